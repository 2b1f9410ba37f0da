package dev.ramify.exact.covering;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An open node of the search on the covering LP.
 *
 * @param latest the last decision on the way to it; null at the top
 * @param start the cuts and multipliers to start from, which are an ancestor's
 */
record Branch(@Nullable Decision latest, CoveringLp.Saved start) {
    /** One answer on the way to a branch, after those before it. */
    record Decision(@Nullable Decision earlier, Split split, boolean yes) {}

    /** Returns the decisions, the latest first. */
    List<Decision> decisions() {
        return Stream.iterate(latest, Objects::nonNull, Decision::earlier).toList();
    }
}
