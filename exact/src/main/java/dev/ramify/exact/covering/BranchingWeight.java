package dev.ramify.exact.covering;

import dev.ramify.exact.context.Context;

/**
 * The weight of one branching thread against the heuristics that share its core. The longer they find nothing, the
 * likelier it is that only the proof is missing, so the weight grows with each node until the cutoff falls.
 */
final class BranchingWeight {
    /** The exact search's usual weight on a core that it shares. */
    static final double FIRST = 3;

    private static final double GROWTH = 1.05;
    private static final double MOST = 100;

    private final Context context;
    private double cutoff = Double.POSITIVE_INFINITY;
    private double weight = FIRST;

    BranchingWeight(Context context) {
        this.context = context;
    }

    /** Sets the thread's weight for its next node. */
    void advance() {
        double latest = context.cutoff();
        weight = latest < cutoff ? FIRST : Math.min(MOST, weight * GROWTH);
        cutoff = latest;
        context.cpu().setWeight(weight);
    }
}
