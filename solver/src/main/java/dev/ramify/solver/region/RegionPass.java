package dev.ramify.solver.region;

import dev.ramify.exact.context.Context;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.graph.StampedSet;
import dev.ramify.model.Solution;
import dev.ramify.race.Candidate;
import dev.ramify.race.FractionalSolution;
import dev.ramify.race.SearchState;
import dev.ramify.race.WorkLimit;
import dev.ramify.shrink.Shrinker;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Goes over a problem's best network once, region by region, and where there is a fractional point, only where the two
 * disagree. Cutting a region out costs as much as the network is large, so a large network is first cut into districts,
 * each of which gets a pass of its own. Not thread-safe.
 */
final class RegionPass {
    /** The least number of customers and branching nodes of a district, in a network with three times as many. */
    private static final int DISTRICT = 300;

    /** In a huge network districts are larger, so that about this many cover it. */
    private static final int MOST_DISTRICTS = 25;

    /** A network is shrunk, verified and published after this much work for each edge of the graph. */
    private static final long WORK_PER_PUBLICATION = 150;

    /** An edge is in a point's support from this value on. */
    private static final double SUPPORT = 0.02;

    /** An edge is used in full from this value on. */
    private static final double FULL = 0.9;

    private final SearchState state;
    private final Graph graph;
    private final Context context;
    private final WorkLimit meter;
    private final List<Neighbourhood> ways;
    private final Region.Cutter cutter;
    private final RegionChoice choice;
    private final Shrinker shrinker;
    private final StampedSet inNetwork;
    private final RecentChanges changes;

    /** The network may be ahead of the published one, and may have useless edges. */
    private int[] network = {};

    private double objective = Double.POSITIVE_INFINITY;
    private long publishedAt;

    /** Makes passes over a problem that has a solution. The meter is the context's share. */
    RegionPass(SearchState state, Context context, WorkLimit meter, List<Neighbourhood> ways) {
        this.state = state;
        this.context = context;
        this.meter = meter;
        this.ways = ways;
        graph = state.form().graph();
        cutter = new Region.Cutter(state.form());
        inNetwork = new StampedSet(graph.edgeCount());
        choice = new RegionChoice(state.form(), inNetwork::has);
        shrinker = new Shrinker(state.form(), meter::spend);
        changes = new RecentChanges(state.form(), meter::spend);
    }

    /** Makes one pass, with regions that are larger by a factor than at first, and returns what it has gained. */
    double run(double effort) {
        // A network has about one branching node for two customers.
        int size = IntList.where(Objects.requireNonNull(state.best()).nodes(), state.form()::attracts).length * 3 / 2;
        int district = Math.max(DISTRICT, size / MOST_DISTRICTS);
        return size >= 3 * DISTRICT
                ? run(centre -> improveDistrict(centre, district, effort))
                : run(centre -> improveRegion(centre, effort));
    }

    /** Makes a pass by a step that improves the network around a node, and returns the gain. */
    private double run(IntToDoubleFunction step) {
        double gain = 0;
        choice.beginPass();
        for (int centre : Order.shuffled(Objects.requireNonNull(state.best()).nodes(), meter.random())) {
            Candidate best = state.elite().get(0);
            if (best.objective() < objective) {
                catchUpWith(best);
            }
            gain += choice.isCovered(centre) || isSettled(centre) ? 0 : step.applyAsDouble(centre);
            if (meter.spent() - publishedAt > WORK_PER_PUBLICATION * graph.edgeCount()) {
                publish();
            }
            meter.spend(20);
        }
        publish();
        return gain;
    }

    private void catchUpWith(Candidate best) {
        adopt(best.solution().edges(), best.objective());
        int[] merged = changes.replayOn(network);
        if (!Arrays.equals(merged, network)) {
            Solution shrunk = shrinker.shrinkSurvivable(merged);
            double value = state.form().value(shrunk);
            if (value < objective) {
                context.count("merged networks");
                adopt(shrunk.edges(), value);
            } else {
                // Some no longer pay, and would spoil each later merge too.
                changes.clear();
            }
        }
    }

    private void adopt(int[] edges, double value) {
        network = edges;
        objective = value;
        inNetwork.reset(edges);
    }

    private void publish() {
        if (objective < state.elite().get(0).objective()) {
            Solution shrunk = shrinker.shrinkSurvivable(network);
            adopt(shrunk.edges(), state.form().value(shrunk));
            state.offer(shrunk, meter.name());
            publishedAt = meter.spent();
        }
    }

    /** Tells whether the latest fractional point uses all the network's edges at a node in full. */
    private boolean isSettled(int node) {
        FractionalSolution point = state.fractional();
        return point != null && choice.degree(node, e -> inNetwork.has(e) && point.edges()[e] < FULL) == 0;
    }

    private double improveDistrict(int centre, int size, double effort) {
        Region district = cut(centre, size, e -> true, /* countsJunctions= */ false);
        RegionSolver solver = new RegionSolver(district, context);
        FractionalSolution point = state.fractional();
        if (point != null) {
            solver.state().setFractional(district.restrict(point));
        }
        RegionPass inner = new RegionPass(solver.state(), context, meter, ways);
        var unused = inner.run(innerCentre -> inner.improveRegion(innerCentre, effort));
        inner.changes.all().forEach(change -> changes.add(district.lift(change)));
        return take(district, solver);
    }

    private double improveRegion(int centre, double effort) {
        long before = meter.spent();
        Neighbourhood way = Collections.min(ways, Comparator.comparingDouble(Neighbourhood::pass));
        FractionalSolution point = state.fractional();
        int size = way.size(effort, meter.random());
        Region region = cut(
                centre,
                size,
                point == null || way.edges() == Neighbourhood.Edges.ALL ? e -> true : e -> point.edges()[e] >= SUPPORT,
                way.countsJunctions());
        RegionSolver solver = new RegionSolver(region, context);
        way.search(solver, size, effort, point);
        double gain = take(region, solver);
        if (gain > 0) {
            changes.add(region.lift(region.changeTo(solver.best())));
        }
        context.count(way.name());
        way.record(
                gain,
                meter.spent() - before,
                ways.stream().mapToDouble(Neighbourhood::rate).max().orElse(0));
        return gain;
    }

    private Region cut(int centre, int size, IntPredicate usable, boolean countsJunctions) {
        try (var phase = meter.phase("cutting regions out")) {
            meter.spend(30L * network.length);
            return cutter.cut(choice.around(centre, size, usable, countsJunctions), network, inNetwork::has, usable);
        }
    }

    /** Puts a region's best solution into the network if that gains, and returns the gain. */
    private double take(Region region, RegionSolver solver) {
        double gain = solver.gain();
        if (gain > 0) {
            adopt(region.lift(solver.best()), objective - gain);
        }
        return gain;
    }
}
