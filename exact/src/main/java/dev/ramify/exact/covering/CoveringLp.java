package dev.ramify.exact.covering;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.lp.LagrangianBound;
import dev.ramify.graph.IntList;
import dev.ramify.numerics.Tolerance;
import java.util.function.LongConsumer;

/**
 * A covering LP whose rows arrive one by one: minimise c x, where the columns of each row sum to its demand or more.
 * The first columns lie between 0 and a half, the others between 0 and 1. It is solved roughly, by the proximal method
 * of multipliers (Rockafellar 1976).
 *
 * <p>For multipliers with reduced costs r, the point is x = clip(centre - r / stiffness). Relaxing a row moves its
 * multiplier until that point just meets it (Hildreth 1957), at the cost of the row's length. Now and then the centre
 * moves to the point. No step looks at the whole LP, and any multipliers give a valid bound.
 *
 * <p>Values are fixed-point numbers, in which {@link #ONE} is 1, so that the hot loops need no branches. They only
 * steer: the bound is computed afresh from the multipliers. Not thread-safe.
 */
final class CoveringLp {
    static final int ONE = 1 << 14;
    static final int HALF = ONE / 2;

    /** The most that a cost or a multiplier counts for in the iteration, which keeps sums from overflowing. */
    private static final int LARGEST = 1 << 28;

    /** A row that is met this closely is left alone. */
    private static final int CLOSE = 8;

    /** The rows, multipliers and centre at one moment. Nobody changes them. */
    record Saved(RowPool rows, int[] centre, double stiffness) {
        /** Returns about how many numbers it holds. */
        long size() {
            return (long) rows.start(rows.count()) + centre.length;
        }

        void pack(Packer out) {
            rows.pack(out);
            out.wholes(centre).real(stiffness);
        }

        static Saved unpack(Unpacker in) {
            return new Saved(RowPool.unpack(in), in.wholes(), in.real());
        }
    }

    private double[] costs;
    private final int halves;
    private final int[] centre;

    /** Each column's value before it is clipped to its bounds. */
    private final int[] level;

    private RowPool rows = new RowPool();
    private double stiffness;

    /** Makes an LP with no rows, whose first {@code halves} columns are at most a half. */
    CoveringLp(double[] costs, int halves, double stiffness) {
        this.costs = costs;
        this.halves = halves;
        this.stiffness = stiffness;
        centre = new int[costs.length];
        level = new int[costs.length];
        setStiffness(stiffness);
    }

    RowPool rows() {
        return rows;
    }

    int upper(int column) {
        return ONE >> ((column - halves) >>> 31);
    }

    int value(int column) {
        return Math.min(Math.max(level[column], 0), upper(column));
    }

    /** Returns each column's value before it is clipped to its bounds. The array is the LP's own. */
    int[] levels() {
        return level;
    }

    /** Drops all rows and takes another LP's point, for which cuts can then be enforced. It proves nothing after. */
    void startAt(int[] levels) {
        rows = new RowPool();
        System.arraycopy(levels, 0, level, 0, level.length);
    }

    Saved save() {
        return new Saved(rows.copy(), centre.clone(), stiffness);
    }

    /** Goes back to a saved state, with other costs. The point follows with the next {@link #setStiffness}. */
    void restore(Saved saved, double[] newCosts) {
        costs = newCosts;
        rows = saved.rows.copy();
        stiffness = saved.stiffness;
        System.arraycopy(saved.centre, 0, centre, 0, centre.length);
    }

    /** Adds a row unless it is there, and raises its multiplier until the point meets it. */
    void enforce(IntList columns, int demand) {
        int row = rows.add(columns, demand);
        for (int steps = 0; steps < 8 && relax(row) > ONE / 64; ) {
            steps++;
        }
    }

    /** Enforces some rows one after the other, whatever their multipliers were. */
    void enforceAll(RowPool found, LongConsumer work) {
        IntList columns = new IntList();
        for (int row = 0; row < found.count(); row++) {
            columns.clear();
            for (int i = found.start(row); i < found.start(row + 1); i++) {
                columns.add(found.entries()[i]);
            }
            enforce(columns, found.demand(row));
            work.accept(8L * columns.size());
        }
    }

    /** Adds a row with the demand 1, and adds to its multiplier. The point follows with {@link #setStiffness}. */
    void add(IntList columns, double multiplier) {
        int row = rows.add(columns, ONE);
        rows.setLift(row, (int) Math.min(LARGEST, rows.lift(row) + multiplier * ONE / stiffness));
    }

    /** Relaxes each row once, the newest first. Changing the direction between sweeps makes the multipliers swing. */
    void sweep(LongConsumer work) {
        for (int row = rows.count() - 1; row >= 0; row--) {
            var unused = relax(row);
            if (row % 256 == 0) {
                work.accept(2L * (rows.start(Math.min(rows.count(), row + 256)) - rows.start(row)));
            }
        }
    }

    /** Takes a Newton step on one multiplier, cut back if it overshoots. Returns about how much is still missing. */
    private int relax(int row) {
        int from = rows.start(row);
        int to = rows.start(row + 1);
        int[] entries = rows.entries();
        int missing = rows.demand(row);
        int slope = 0;
        for (int i = from; i < to; i++) {
            int own = level[entries[i]];
            int upper = upper(entries[i]);
            missing -= Math.min(Math.max(own, 0), upper);
            slope += (-own & (own - upper)) >>> 31;
        }
        int lift = rows.lift(row);
        if (missing <= CLOSE && (missing >= -CLOSE || lift == 0)) {
            return 0;
        }
        int step = slope > 0
                ? missing / slope
                : missing > 0 ? missing + gapToOpen(from, to) : missing - gapToEmpty(from, to);
        step = Math.min(Math.max(step, -lift), LARGEST - lift);
        int left = rows.demand(row) - shift(from, to, step);
        if ((long) left * missing < 0 && Math.abs(left) > Math.abs(missing) / 4) {
            int back = (int) ((long) step * left / (missing - left));
            left = rows.demand(row) - shift(from, to, back);
            step += back;
        }
        rows.setLift(row, lift + step);
        return left;
    }

    /** Moves the levels of some entries, and returns the sum of their new values. */
    private int shift(int from, int to, int step) {
        int[] entries = rows.entries();
        int sum = 0;
        for (int i = from; i < to; i++) {
            int own = level[entries[i]] + step;
            level[entries[i]] = own;
            sum += Math.min(Math.max(own, 0), upper(entries[i]));
        }
        return sum;
    }

    /** Returns how far the levels must rise until a column at 0 moves. */
    private int gapToOpen(int from, int to) {
        int gap = LARGEST;
        for (int i = from; i < to; i++) {
            int own = level[rows.entries()[i]];
            gap = Math.min(gap, own <= 0 ? -own : LARGEST);
        }
        return gap;
    }

    /** Returns how far the levels must fall until a column at its upper bound moves. */
    private int gapToEmpty(int from, int to) {
        int gap = LARGEST;
        for (int i = from; i < to; i++) {
            int above = level[rows.entries()[i]] - upper(rows.entries()[i]);
            gap = Math.min(gap, above >= 0 ? above : LARGEST);
        }
        return gap;
    }

    /** Moves the centre to the point. */
    void recentre() {
        for (int j = 0; j < level.length; j++) {
            int value = value(j);
            level[j] += value - centre[j];
            centre[j] = value;
        }
    }

    /** Sets the reduced cost that moves a column by 1. The softer the LP, the less its multipliers overshoot. */
    void setStiffness(double wanted) {
        for (int row = 0; row < rows.count(); row++) {
            rows.setLift(row, (int) Math.min(LARGEST, Math.rint(rows.lift(row) * stiffness / wanted)));
        }
        stiffness = wanted;
        long[] loads = rows.loads(costs.length);
        for (int j = 0; j < level.length; j++) {
            double own = centre[j] + (double) loads[j] - Math.min(LARGEST, Math.floor(costs[j] * ONE / stiffness));
            level[j] = (int) Math.min(own, LARGEST);
        }
    }

    /**
     * Returns what the multipliers prove: their demands' worth, less the negative reduced costs at the upper bounds.
     */
    LagrangianBound bound() {
        double unit = stiffness / ONE;
        long demanded = 0;
        for (int row = 0; row < rows.count(); row++) {
            demanded += (long) rows.lift(row) * (rows.demand(row) / HALF);
        }
        double worth = unit * (double) demanded / 2;
        double overdrawn = 0;
        long[] loads = rows.loads(costs.length);
        double[] reducedCosts = new double[costs.length];
        for (int j = 0; j < costs.length; j++) {
            reducedCosts[j] = (costs[j] - unit * (double) loads[j]) * upper(j) / ONE;
            overdrawn -= Math.min(0, reducedCosts[j]);
            reducedCosts[j] *= 1 - Tolerance.RELATIVE_GAP;
        }
        // No column's load is above twice the worth, so neither is the size of any term that is rounded.
        return new LagrangianBound(
                worth - overdrawn - Tolerance.sumError(2 * worth + overdrawn, 2L * costs.length), reducedCosts);
    }
}
