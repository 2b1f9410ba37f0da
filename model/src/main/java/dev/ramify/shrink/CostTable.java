package dev.ramify.shrink;

import java.util.Arrays;

/**
 * The least cost of a subtree for each count from {@code low} to {@code high}. Entries are stored backwards and with a
 * common addend, so that putting a node on top takes constant time, and a path costs no more than its length.
 */
final class CostTable {
    private double[] entries;
    /** Where the entry for count 0 is, or would be. */
    private int zero;

    private double addend;
    private int low;
    private int high;

    /** Makes a table of infinite costs. */
    CostTable(int low, int high) {
        this.low = low;
        this.high = high;
        entries = new double[high - low + 2];
        Arrays.fill(entries, Double.POSITIVE_INFINITY);
        zero = high;
    }

    int low() {
        return low;
    }

    int high() {
        return high;
    }

    double cost(int count) {
        return entries[zero - count] + addend;
    }

    /** Sets the cost for a count in the range, or just below it. */
    void set(int count, double cost) {
        if (zero - count >= entries.length) {
            int from = zero - high;
            entries = Arrays.copyOfRange(entries, from, from + 2 * (high - count + 2));
            zero = high;
        }
        entries[zero - count] = cost - addend;
        low = Math.min(low, count);
    }

    /** Adds a count and a cost to every subtree. */
    void shift(int count, double cost) {
        zero += count;
        low += count;
        high += count;
        addend += cost;
    }

    void clip(int least, int most) {
        low = Math.max(low, least);
        high = Math.min(high, most);
    }

    /** Returns the cheapest ways of taking one subtree from each table, and notes the other table's part in each. */
    CostTable combine(CostTable other, int least, int most, int[] otherCounts) {
        CostTable sum = new CostTable(least, most);
        boolean shorter = high - low < other.high - other.low;
        CostTable outer = shorter ? this : other;
        CostTable inner = shorter ? other : this;
        double[] sums = sum.entries;
        for (int i = outer.low; i <= outer.high; i++) {
            double base = outer.cost(i) + inner.addend;
            int last = Math.min(inner.high, most - i);
            for (int j = Math.max(inner.low, least - i); j <= last; j++) {
                double cost = base + inner.entries[inner.zero - j];
                if (cost < sums[most - i - j]) {
                    sums[most - i - j] = cost;
                    otherCounts[i + j - least] = shorter ? j : i;
                }
            }
        }
        return sum;
    }
}
