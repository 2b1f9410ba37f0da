package dev.ramify.daemon.job;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.v1.Event;
import java.util.List;
import java.util.function.Consumer;

/**
 * What passes between a job and another daemon that helps with it.
 *
 * @param findings solutions and bounds, to be taken first
 * @param message a packed report or reply; empty if the sender is done
 */
record Parcel(List<Event> findings, byte[] message) {
    static final byte[] DONE = {};

    /** The message of a parcel that is sent only for its findings, and of the answer to it. */
    static final byte[] NO_REPORT = {0};

    byte[] toBytes() {
        return Packer.bytesOf(out -> out.list(findings, (event, same) -> out.bytes(event.toByteArray()))
                .bytes(message));
    }

    /** Hands on the findings of a parcel, and returns its message. */
    static byte[] open(byte[] bytes, Consumer<Event> findings) {
        Unpacker in = new Unpacker(bytes);
        try {
            for (byte[] event : in.list(Unpacker::bytes)) {
                findings.accept(Event.parseFrom(event));
            }
        } catch (InvalidProtocolBufferException e) {
            throw new IllegalArgumentException("a member has sent something that is no event", e);
        }
        return in.bytes();
    }
}
