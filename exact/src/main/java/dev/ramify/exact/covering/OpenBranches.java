package dev.ramify.exact.covering;

import dev.ramify.exact.context.Context;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The branches of one search that are not closed. One that a thread has taken counts towards the bound until its
 * children replace it. Thread-safe.
 */
final class OpenBranches {
    private final PriorityQueue<Branch> waiting = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
    private final Set<Branch> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private volatile long changes;
    private volatile boolean abandoned;

    OpenBranches(Branch top) {
        waiting.add(top);
    }

    /** Returns the least bound of an open branch, or infinity. */
    synchronized double bound() {
        return Stream.concat(taken.stream(), Stream.ofNullable(waiting.peek()))
                .mapToDouble(Branch::bound)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    synchronized int size() {
        return waiting.size();
    }

    /**
     * Takes the waiting branch with the least bound, once there is one within the cutoff. Returns null if there will be
     * none.
     */
    @Nullable
    Branch take(Context context) {
        while (true) {
            long seen = changes;
            double cutoff = context.cutoff();
            synchronized (this) {
                if (abandoned || bound() > cutoff) {
                    return null;
                }
                if (!waiting.isEmpty() && waiting.element().bound() <= cutoff) {
                    taken.add(waiting.element());
                    return waiting.remove();
                }
            }
            context.cpu().await(() -> changes != seen || abandoned);
        }
    }

    /** Puts some branches in the place of one that was taken: none if it is closed, or itself to give it back. */
    synchronized void replace(Branch branch, List<Branch> successors) {
        taken.remove(branch);
        waiting.addAll(successors);
        changes = changes + 1;
    }

    /** Ends the search for all threads. */
    void abandon() {
        abandoned = true;
    }
}
