package dev.ramify.daemon.job;

import dev.ramify.solver.team.SubtreeLedger;
import java.util.Optional;

/** One worker's line to its job's {@link SubtreeLedger}, wherever that is. */
public interface LedgerLine extends AutoCloseable {
    /** Tells whether the job is this daemon's own, so that its worker opens the searches. */
    boolean leads();

    /**
     * Sends a packed report, and waits for the packed reply; nothing once the job is over. The response must have the
     * worker's solutions before, and has those on which the reply rests after.
     */
    Optional<byte[]> exchange(byte[] report);

    /** Says that the worker is done or gone, so that others take over its subtrees. */
    @Override
    void close();
}
