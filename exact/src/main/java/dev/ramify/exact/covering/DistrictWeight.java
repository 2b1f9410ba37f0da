package dev.ramify.exact.covering;

/**
 * The weight of a thread that helps to find cuts, against the heuristics that share its core. It follows how much the
 * bound has lately risen for what the cutoff has fallen, so the cores go to the side that narrows the gap.
 */
final class DistrictWeight {
    /** The weight when both sides gain the same. A fresh search of regions has 12. */
    private static final double EVEN = 8;

    private static final double LEAST = 0.1;
    private static final double MOST = 50;

    /** What is left of a gain after each round. */
    private static final double MEMORY = 0.6;

    private double bound = Double.NaN;
    private double cutoff = Double.NaN;
    private double risen;
    private double fallen;

    /** Returns the weight for the next round. */
    double after(double latestBound, double latestCutoff) {
        risen = MEMORY * risen + gain(latestBound - bound);
        fallen = MEMORY * fallen + gain(cutoff - latestCutoff);
        bound = latestBound;
        cutoff = latestCutoff;
        return risen == 0 ? LEAST : Math.max(LEAST, Math.min(MOST, EVEN * risen / fallen));
    }

    private static double gain(double change) {
        return Double.isFinite(change) ? Math.max(0, change) : 0;
    }
}
