package dev.ramify.daemon.worker;

import dev.ramify.daemon.wire.Findings;
import dev.ramify.race.SharedResponse;
import dev.ramify.solver.team.Participant;
import dev.ramify.solver.team.Reply;
import dev.ramify.solver.team.Report;
import dev.ramify.v1.Event;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A worker's side of the talk with its job's ledger: when to report, and what to do with the answers. */
final class LedgerTalk {
    private final Participant participant;
    private final Queue<Frame.Received> inbox = new ConcurrentLinkedQueue<>();

    // Only the assignment's thread touches these.
    private boolean awaitsReply;
    private boolean hasHeard;
    private long due = System.nanoTime();
    private final ReportPace pace = new ReportPace();

    LedgerTalk(boolean leads) {
        participant = new Participant(leads);
    }

    Participant participant() {
        return participant;
    }

    /** Tells whether the first reply has been taken. */
    boolean hasHeard() {
        return hasHeard;
    }

    /** Takes a solution or a reply, on any thread. */
    void deliver(Frame.Received order) {
        inbox.add(order);
    }

    /** Returns how long nothing needs doing, unless something is delivered. */
    Duration quietTime() {
        return awaitsReply ? ReportPace.ALONE : Duration.ofNanos(Math.max(0, due - System.nanoTime()));
    }

    /** Acts on what has been delivered, and returns a report if one is due. It must follow the solutions so far. */
    Optional<byte[]> step(SharedResponse response) throws IOException {
        for (Frame.Received order = inbox.poll(); order != null; order = inbox.poll()) {
            if (order.kind() == Frame.SOLUTION) {
                Findings.take(Event.parseFrom(order.body()), response);
                participant.noteSolution();
            } else {
                Reply reply = Reply.of(order.body());
                participant.accept(reply);
                awaitsReply = false;
                hasHeard = true;
                due = System.nanoTime() + pace.after(reply).toNanos();
            }
        }
        long start = System.nanoTime();
        if (awaitsReply || start - due < 0) {
            return Optional.empty();
        }
        Report report = participant.report();
        byte[] bytes = report.toBytes();
        pace.sent(report, Duration.ofNanos(System.nanoTime() - start));
        awaitsReply = true;
        // A response that has stopped may have turned down a solution by which subtrees were closed.
        return response.isRunning() ? Optional.of(bytes) : Optional.empty();
    }
}
