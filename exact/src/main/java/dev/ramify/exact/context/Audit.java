package dev.ramify.exact.context;

import dev.ramify.model.Solution;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The debug mode: holds every reduction, row, fixing and bound against a witness, the instance's only optimal solution.
 * For as long as the witness is within the cutoff, none of them may exclude it. With several optima a dominance test
 * may rightly drop one, so those instances are checked by their final value instead. Thread-safe.
 */
public final class Audit {
    /** Checks and counts nothing. */
    public static final Audit OFF = new Audit(null, Double.POSITIVE_INFINITY);

    private final @Nullable Solution witness;
    private final double value;
    private final Map<String, Integer> counts = new ConcurrentHashMap<>();

    /** Makes an audit for a witness and its objective. Without a witness it only counts. */
    public Audit(@Nullable Solution witness, double value) {
        this.witness = witness;
        this.value = value;
    }

    /** Returns the witness if it is still wanted. */
    public @Nullable Solution witness(double cutoff) {
        return value <= cutoff ? witness : null;
    }

    /** Counts one use of a reduction or cut family. */
    public void fired(String step) {
        if (!equals(OFF)) {
            counts.merge(step, 1, Integer::sum);
        }
    }

    /** Returns how often each step was used. */
    public Map<String, Integer> counts() {
        return Map.copyOf(counts);
    }

    /** Fails unless a step has kept the witness. */
    public void require(boolean kept, String step) {
        if (!kept) {
            throw new IllegalStateException("audit: " + step + " excludes the optimum " + value + ": " + witness);
        }
    }

    /** Fails if a bound on a subproblem that holds the witness exceeds its value. */
    public void requireBound(double bound, String step) {
        require(bound <= value + 1e-6 + 1e-9 * Math.abs(value), step + " with the bound " + bound);
    }
}
