package dev.ramify.model;

import java.util.Arrays;

/**
 * How finely an instance's objective values can differ, and so when a bound proves a solution optimal.
 *
 * <p>The step is the greatest common divisor of all costs, which divides every objective. The least difference between
 * two costs would be no valid step: with costs 0, 3 and 5, the sums 3 + 3 and 5 + 0 differ by 1.
 *
 * @param step a number of which every objective is a multiple; 0 if none is known
 * @param integral whether all costs are whole numbers, so that optimality is exact
 * @param noise the rounding error to allow for in any bound. Bounds start from the sum of all prizes and cancel down,
 *     so huge prizes blur even a small result
 */
public record Precision(double step, boolean integral, double noise) {
    private static final int MOST_DECIMALS = 6;

    public static Precision of(NormalForm form) {
        double[] costs = form.graph().costs();
        double terms = (double) form.graph().nodeCount() + costs.length;
        double noise = 2
                * Math.ulp(1.0)
                * Math.sqrt(terms)
                * Arrays.stream(form.nodeCosts()).map(Math::abs).sum();
        long scale = 1;
        for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
            long divisor = divisor(form.nodeCosts(), scale, divisor(costs, scale, 0));
            if (divisor >= 0) {
                return new Precision(Math.max(divisor, 1) / (double) scale, decimals == 0, noise);
            }
            scale *= 10;
        }
        return new Precision(0, false, noise);
    }

    /** Folds scaled values into a common divisor; -1 once a value is not the nearest double to such a decimal. */
    private static long divisor(double[] values, long scale, long start) {
        long divisor = start;
        for (int i = 0; i < values.length && divisor >= 0; i++) {
            double whole = Math.rint(values[i] * scale);
            if (whole / scale != values[i] || Math.abs(whole) > 1e15) {
                return -1;
            }
            if (divisor != 1) {
                divisor = org.apache.commons.math3.util.ArithmeticUtils.gcd(divisor, (long) whole);
            }
        }
        return divisor;
    }

    /**
     * Returns the value that a solution must not exceed to count as better than this objective. It lies a margin above
     * the next multiple of the step, so rounding errors in a bound cannot cut off that multiple.
     */
    public double cutoff(double objective) {
        double below = step - margin(objective);
        return objective + noise - (integral ? below : Math.max(below, (1e-6 + 1e-9 * Math.abs(objective)) / 2));
    }

    /** Rounds a bound up to the step, allowing for its own rounding errors. */
    public double roundUp(double bound) {
        if (step == 0 || Double.isInfinite(bound)) {
            return bound - noise;
        }
        double steps = Math.ceil((bound - noise - margin(bound)) / step) + 0.0;
        return integral ? steps * step : steps * Math.rint(step * 1e6) / 1e6;
    }

    /** Returns a cutoff that admits this value, rounded up to the step. */
    public double justAbove(double value) {
        return roundUp(value + noise) + margin(value) + noise;
    }

    /** Returns the bound that follows once nothing is left within a cutoff from {@link #justAbove}. */
    public double justBeyond(double cutoff) {
        return Double.isInfinite(cutoff) ? cutoff : cutoff - noise - margin(cutoff) + step;
    }

    private double margin(double value) {
        return Math.min(step / 2, Math.max(step / 100, 1e-9 * Math.abs(value)));
    }
}
