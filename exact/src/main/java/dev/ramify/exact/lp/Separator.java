package dev.ramify.exact.lp;

/** Finds rows that a point violates. It belongs to one thread. */
@FunctionalInterface
public interface Separator {
    /** Finds at least one violated row if the point is integral, meets the model's own rows, and is no solution. */
    void separate(double[] point, Cuts cuts);
}
