package dev.ramify.exact.lp;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;

/**
 * A linear constraint: {@code lower <= sum <= upper}, where either side may be infinite.
 *
 * @param family the kind of row, for the audit
 * @param columns the columns with a coefficient, each once
 * @param coefficients their coefficients
 * @param lower the least sum
 * @param upper the greatest sum
 */
public record Row(String family, int[] columns, double[] coefficients, double lower, double upper) {

    /** Why a row is in an LP. */
    public enum Role {
        /** No separator finds it, so it must stay. */
        MODEL,
        /** It may be dropped once it is slack. */
        CUT
    }

    /** Returns how far a point is outside the row; negative if it has slack. */
    public double violation(double[] point) {
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            sum += coefficients[i] * point[columns[i]];
        }
        return Math.max(lower - sum, sum - upper);
    }

    public void pack(Packer out) {
        out.text(family).wholes(columns).reals(coefficients).real(lower).real(upper);
    }

    public static Row unpack(Unpacker in) {
        return new Row(in.text(), in.wholes(), in.reals(), in.real(), in.real());
    }

    /** Returns a hash that ignores the order of the columns. */
    long fingerprint() {
        long sum = Double.doubleToLongBits(lower + 0.0) * 31 + Double.doubleToLongBits(upper + 0.0);
        for (int i = 0; i < columns.length; i++) {
            sum += mix(columns[i] + (Double.doubleToLongBits(coefficients[i]) >> 8));
        }
        return sum;
    }

    /** Spreads an entry's bits, so that the sum over a row's entries is a good hash. */
    public static long mix(long entry) {
        long bits = (entry + 1) * 0x9E3779B97F4A7C15L;
        return (bits ^ (bits >>> 29)) * 0xD6E8FEB86659FD93L;
    }
}
