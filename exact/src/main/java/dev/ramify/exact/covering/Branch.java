package dev.ramify.exact.covering;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open node of the search on the covering LP.
 *
 * @param latest the last decision on the way to it; null at the top
 * @param bound no network of the branch is cheaper
 * @param start the cuts and multipliers to start from, which are an ancestor's
 */
record Branch(@Nullable Decision latest, double bound, CoveringLp.Saved start) {
    /** One answer on the way to a branch, after those before it. */
    record Decision(@Nullable Decision earlier, Split split, boolean yes) {}

    /** Returns the two branches that together hold all networks of this one. */
    List<Branch> children(Split split, double newBound, CoveringLp.Saved newStart) {
        return List.of(
                new Branch(new Decision(latest, split, /* yes= */ true), newBound, newStart),
                new Branch(new Decision(latest, split, /* yes= */ false), newBound, newStart));
    }
}
