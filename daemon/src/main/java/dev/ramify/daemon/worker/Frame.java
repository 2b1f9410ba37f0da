package dev.ramify.daemon.worker;

import com.google.protobuf.Message;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * The kinds of message between daemon and worker. Each is its name, a length and that many bytes. Orders go down the
 * worker's standard input, whose end also tells it that the daemon is gone. Reports come back over a private socket,
 * since native code may write to standard output. Both sides are always of one release.
 */
enum Frame {
    /** Order: a Progress with the bound that is already proved. RACE follows. */
    BOUND,
    /** Order: a SolveRequest, whose threads are settled. */
    RACE,
    /** Order: the same as RACE, for a job that another daemon leads. */
    ASSIST,
    /** Order: an Event with a solution that was found elsewhere. */
    SOLUTION,
    /** Order: the ledger's Reply to the latest HOLDING. */
    REPLY,
    /** Order: the number of cores that the race may use from now on, in four bytes. It starts with none. */
    CORES,
    /** Order: stop the race, if there is one. */
    STOP,
    /** Report: an Event with a solution or a bound. */
    EVENT,
    /** Report: a Result that holds just the new warnings, the relaxation and the statistics. */
    NOTES,
    /** Report: a Report for the job's ledger. */
    HOLDING,
    /** Report: the race is over, for the StopReason of this name. */
    STOPPED,
    /** Report: the process is not frozen. */
    ALIVE,
    /** Report: no thread of any race is left. The body says why SCIP is missing, if it is. */
    IDLE;

    /** A frame that was read. */
    record Received(Frame kind, byte[] body) {}

    void write(DataOutputStream out) throws IOException {
        write(out, new byte[0]);
    }

    void write(DataOutputStream out, Message body) throws IOException {
        write(out, body.toByteArray());
    }

    void write(DataOutputStream out, byte[] body) throws IOException {
        synchronized (out) {
            out.writeUTF(name());
            out.writeInt(body.length);
            out.write(body);
            out.flush();
        }
    }

    static Received read(DataInputStream in) throws IOException {
        Frame kind = valueOf(in.readUTF());
        byte[] body = new byte[in.readInt()];
        in.readFully(body);
        return new Received(kind, body);
    }
}
