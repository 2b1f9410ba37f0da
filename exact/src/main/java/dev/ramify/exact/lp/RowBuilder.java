package dev.ramify.exact.lp;

import dev.ramify.graph.IntList;
import java.util.Arrays;

/** Sums up one row at a time. Fixed columns become constants. Not thread-safe. */
public final class RowBuilder {
    private final Columns columns;
    private final double[] sums;
    private final IntList used = new IntList();
    private double constant;

    public RowBuilder(Columns columns) {
        this.columns = columns;
        sums = new double[columns.count()];
    }

    @com.google.errorprone.annotations.CanIgnoreReturnValue
    public RowBuilder add(int column, double coefficient) {
        if (columns.isFree(column)) {
            if (sums[column] == 0) {
                used.add(column);
            }
            sums[column] += coefficient;
        } else {
            constant += coefficient * columns.lower()[column];
        }
        return this;
    }

    public Row atLeast(double side, String family) {
        return finish(side, Double.POSITIVE_INFINITY, family);
    }

    public Row atMost(double side, String family) {
        return finish(Double.NEGATIVE_INFINITY, side, family);
    }

    public Row exactly(double side, String family) {
        return finish(side, side, family);
    }

    private Row finish(double lower, double upper, String family) {
        int[] indices = new int[used.size()];
        double[] values = new double[used.size()];
        int size = 0;
        for (int i = 0; i < used.size(); i++) {
            int column = used.get(i);
            if (sums[column] != 0) {
                indices[size] = column;
                values[size++] = sums[column];
                sums[column] = 0;
            }
        }
        Row row = new Row(
                family, Arrays.copyOf(indices, size), Arrays.copyOf(values, size), lower - constant, upper - constant);
        used.clear();
        constant = 0;
        return row;
    }
}
