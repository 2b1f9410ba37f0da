package dev.ramify.exact.lp;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.numerics.Tolerance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The variables of a program, binary unless opened as continuous. Bounds are tightened in place, by one thread, before
 * the program is shared.
 *
 * @param costs each column's objective coefficient
 * @param lower 1 for a column that is fixed to 1, else 0
 * @param upper 0 for a column that is fixed to 0, else 1
 * @param priorities which columns to branch on first; higher is earlier
 * @param offset a constant in the objective
 */
public record Columns(double[] costs, double[] lower, double[] upper, int[] priorities, double offset) {

    /** The priority of a column that is never branched on. */
    private static final int CONTINUOUS = Integer.MIN_VALUE;

    /** Returns columns that cost nothing and are all fixed to 0, for a formulation to open. */
    public static Columns closed(int count, double offset) {
        return new Columns(new double[count], new double[count], new double[count], new int[count], offset);
    }

    /** Lets a column take both values. */
    public void open(int column, double cost, int priority) {
        costs[column] = cost;
        upper[column] = 1;
        priorities[column] = priority;
    }

    /** Lets a column take any value from 0 to 1, at no cost. */
    public void openContinuous(int column) {
        open(column, 0, CONTINUOUS);
    }

    public boolean isContinuous(int column) {
        return priorities[column] == CONTINUOUS;
    }

    public int count() {
        return costs.length;
    }

    public boolean isFree(int column) {
        return lower[column] < upper[column];
    }

    /** Returns the same columns with bounds of their own. */
    public Columns copy() {
        return new Columns(costs, lower.clone(), upper.clone(), priorities, offset);
    }

    public void packBounds(Packer out) {
        out.marks(count(), j -> lower[j] > 0).marks(count(), j -> upper[j] == 0);
    }

    /** Replaces the bounds by those that were packed. */
    public void unpackBounds(Unpacker in) {
        BitSet ones = in.bits();
        BitSet zeros = in.bits();
        Arrays.setAll(lower, j -> ones.get(j) ? 1 : 0);
        Arrays.setAll(upper, j -> zeros.get(j) ? 0 : 1);
    }

    /** Tells whether a point is within the bounds. */
    public boolean admit(double[] point) {
        return IntStream.range(0, count()).allMatch(j -> lower[j] <= point[j] && point[j] <= upper[j]);
    }

    /**
     * Returns the power of two by which to multiply the costs for the LP solver, whose tolerances are absolute. Typical
     * costs come to lie near 16, unless that would drown the smallest difference that matters or overflow the largest.
     */
    public double scale(Tolerance tolerance) {
        double[] sizes = IntStream.range(0, count())
                .filter(j -> isFree(j) && costs[j] != 0)
                .mapToDouble(j -> Math.abs(costs[j]))
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return 1;
        }
        double typical = sizes[sizes.length / 2];
        // The resolution comes to lie at 1, or as low as a hundredth where costs are many millions of times as large.
        double resolved = Math.min(1 / tolerance.resolution(), Math.max(0.01 / tolerance.resolution(), 1e7 / typical));
        double scale = Math.min(Math.max(16 / typical, resolved), 1e11 / sizes[sizes.length - 1]);
        return Math.scalb(1.0, Math.getExponent(scale));
    }
}
