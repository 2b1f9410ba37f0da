package dev.ramify.solver.region;

import dev.ramify.race.FractionalSolution;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One way of improving regions, with its record. The ways share the work by what each has lately gained for it, as in
 * adaptive large-neighbourhood search (Ropke and Pisinger 2006).
 */
final class Neighbourhood {
    /** Which edges a region may use beside the network's own. */
    enum Edges {
        ALL,
        /** Those that the latest fractional point uses, which are few and the likeliest. */
        SUPPORT
    }

    /** How a region is searched. */
    enum Method {
        ANNEALING(22),
        /** Along the latest fractional point. Unlike a rounding of the whole, this loses no gain made elsewhere. */
        ROUNDING(40),
        EXACT(50);

        private final int firstSize;

        Method(int firstSize) {
            this.firstSize = firstSize;
        }
    }

    /** How much of its record a way keeps at each region. */
    private static final double MEMORY = 0.97;

    /** The part of the best way's rate that every way is credited with, so that none is forgotten. */
    private static final double LEAST_RATE = 0.05;

    /** At first. Most of a region's gain comes in its first steps, so many quick passes beat a thorough one. */
    private static final double STEPS_PER_NODE = 0.25;

    /** The most work for an exact region at first: about ten milliseconds. */
    private static final long EXACT_WORK = 2_000_000;

    private final Edges edges;
    private final Method method;
    private double size;
    private double gained;
    private double spent = 1;

    /** The work so far, divided by the shares that the way had at the time. The way with the least goes next. */
    private double pass;

    /** Returns every way, each with a blank record. */
    static List<Neighbourhood> all() {
        return List.of(
                new Neighbourhood(Edges.ALL, Method.ANNEALING),
                new Neighbourhood(Edges.SUPPORT, Method.ROUNDING),
                new Neighbourhood(Edges.SUPPORT, Method.ANNEALING),
                new Neighbourhood(Edges.SUPPORT, Method.EXACT),
                new Neighbourhood(Edges.ALL, Method.EXACT));
    }

    private Neighbourhood(Edges edges, Method method) {
        this.edges = edges;
        this.method = method;
        size = method.firstSize;
    }

    Edges edges() {
        return edges;
    }

    /**
     * Tells whether each junction of the usable edges counts towards a region's size, as each burdens an LP. Else only
     * the network's own do, so that a region holds as much of the network where customers are far apart.
     */
    boolean countsJunctions() {
        return method == Method.EXACT;
    }

    String name() {
        return (method + " regions, " + edges).toLowerCase(Locale.ROOT);
    }

    double pass() {
        return pass;
    }

    double rate() {
        return gained / spent;
    }

    /** Returns the size of the next region, which grows with the effort that the search has come to. */
    int size(double effort, RandomGenerator random) {
        return (int) (size * (method == Method.EXACT ? 1 : effort) * (0.7 + 0.6 * random.nextDouble()));
    }

    /** Searches a region of the given size. Exact regions grow for as long as most are solved to the end. */
    void search(RegionSolver solver, int regionSize, double effort, @Nullable FractionalSolution point) {
        if (method == Method.EXACT) {
            boolean solved = solver.solveExactly((long) (EXACT_WORK * effort * effort));
            size = Math.max(10, Math.min(10_000, size * (solved ? 1.05 : 0.8)));
        } else if (method == Method.ROUNDING && point != null) {
            solver.round(point);
        } else {
            solver.anneal((int) (STEPS_PER_NODE * regionSize * effort));
        }
    }

    /** Notes a region's outcome, given the best rate of any way. */
    void record(double gain, long work, double bestRate) {
        pass += (double) work / (bestRate > 0 ? Math.max(LEAST_RATE, rate() / bestRate) : 1);
        gained = MEMORY * gained + gain;
        spent = MEMORY * spent + (double) work;
    }
}
