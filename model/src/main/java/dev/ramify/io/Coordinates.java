package dev.ramify.io;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where the nodes are; NaN for a node whose place is not known.
 *
 * @param x each node's easting, or longitude in degrees
 * @param y each node's northing, or latitude in degrees
 * @param geographic whether these are longitudes and latitudes
 */
public record Coordinates(double[] x, double[] y, boolean geographic) {

    /** Returns coordinates that are all unknown, to be filled in. */
    public static Coordinates unknown(int nodeCount, boolean geographic) {
        double[] x = new double[nodeCount];
        Arrays.fill(x, Double.NaN);
        return new Coordinates(x, x.clone(), geographic);
    }

    public boolean has(int node) {
        return !Double.isNaN(x[node]) && !Double.isNaN(y[node]);
    }

    public boolean isComplete() {
        return IntStream.range(0, x.length).allMatch(this::has);
    }
}
