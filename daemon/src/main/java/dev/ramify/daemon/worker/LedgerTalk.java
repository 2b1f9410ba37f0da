package dev.ramify.daemon.worker;

import com.google.common.primitives.Longs;
import dev.ramify.daemon.wire.Findings;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.SharedSearch;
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
    /**
     * While others take part, the pause between reports is shortest when work is short. It grows by a factor with each
     * quiet report, since each takes the daemons at both ends a few milliseconds.
     */
    private static final Duration SHORTEST = Duration.ofMillis(50);

    private static final Duration LONGEST = Duration.ofMillis(250);
    private static final double SLOWING = 1.1;

    /** The pause while the reports serve only to save the search. */
    private static final Duration ALONE = Duration.ofMillis(500);

    /**
     * The pause is at least so many times as long as a report took to make, as a search may grow large. A report that a
     * garbage collection held up must not silence the worker, so that has a limit.
     */
    private static final int LEAST_PAUSE_FACTOR = 30;

    private static final Duration LONGEST_FOR_EFFORT = Duration.ofSeconds(2);

    private final Participant participant;
    private final Queue<Frame.Received> inbox = new ConcurrentLinkedQueue<>();

    // Only the assignment's thread touches these.
    private boolean awaitsReply;
    private boolean hasHeard;
    private boolean wantsWork;
    private long due = System.nanoTime();
    private long effort;
    private long pause = SHORTEST.toNanos();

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
        return awaitsReply ? ALONE : Duration.ofNanos(Math.max(0, due - System.nanoTime()));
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
                long rest = Math.min(LEAST_PAUSE_FACTOR * effort, LONGEST_FOR_EFFORT.toNanos());
                due = System.nanoTime() + Math.max(pauseAfter(reply), rest);
            }
        }
        long start = System.nanoTime();
        if (awaitsReply || start - due < 0) {
            return Optional.empty();
        }
        Report report = participant.report();
        byte[] bytes = report.toBytes();
        effort = report.description().length > 0 ? 0 : System.nanoTime() - start;
        awaitsReply = true;
        wantsWork = report.holding() != null && report.holding().wanted() > 0;
        // A response that has stopped may have turned down a solution by which subtrees were closed.
        return response.isRunning() ? Optional.of(bytes) : Optional.empty();
    }

    private long pauseAfter(Reply reply) {
        if (!reply.hasCompany()) {
            return ALONE.toNanos();
        }
        SharedSearch.Grant grant = reply.grant();
        boolean workMoves =
                grant != null && (grant.demand() > 0 || !grant.subtrees().isEmpty());
        long wanted = wantsWork ? 0 : workMoves ? pause / 2 : (long) (SLOWING * (double) pause);
        pause = Longs.constrainToRange(wanted, SHORTEST.toNanos(), LONGEST.toNanos());
        return workMoves ? SHORTEST.toNanos() / 2 : pause;
    }
}
