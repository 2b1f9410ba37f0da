package dev.ramify.exact.quota;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.LocalCallback;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.steiner.SteinerReducer;
import dev.ramify.graph.Forest;
import dev.ramify.graph.Graph;
import dev.ramify.graph.ShortestPaths;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.numerics.Tolerance;
import dev.ramify.race.Audit;
import dev.ramify.race.Statistics;
import dev.ramify.shrink.QuotaDp;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The priced problem with a root, which the Steiner reductions solve or nearly so. */
final class RootedPricing implements PricedProblem {
    /** The most that nodes times the width of the window may be for a tree to be cut to the quota. */
    private static final long AFFORDABLE = 60_000_000;

    private static final int SPARE_COUNTS = 50;

    private final NormalForm form;
    private final Fixings fixings;
    private final Effort effort;
    private final Context context;

    private enum Effort {
        ROUGH,
        THOROUGH
    }

    private RootedPricing(NormalForm form, Fixings fixings, Effort effort, Context context) {
        this.form = form;
        this.fixings = fixings;
        this.effort = effort;
        this.context = context;
    }

    /** Returns the whole problem, to be solved by the quick reductions and one dual ascent. */
    static RootedPricing rough(NormalForm form, Context context) {
        return new RootedPricing(form, Fixings.NONE, Effort.ROUGH, context);
    }

    /**
     * Returns a branch's problem, to be solved by every reduction, of which only trees within the cutoff are wanted.
     */
    static RootedPricing thorough(NormalForm form, Fixings fixings, Context context) {
        return new RootedPricing(form, fixings, Effort.THOROUGH, context);
    }

    @Override
    public Trial solveAt(double price) {
        double scale = SCALE;
        NormalForm priced = priced(price, scale);
        while (magnitude(priced, price, scale) > Tolerance.LARGEST_MAGNITUDE) {
            scale /= 4;
            priced = priced(price, scale);
        }
        Trial trial = solveScaled(priced, price, scale);
        if (trial.tree() != null) {
            offerNearby(trial.tree());
        }
        return trial;
    }

    /**
     * Returns the priced problem with all costs multiplied by a power of two. Below 1 they are rounded down, so a
     * solution's objective there is still at most the scale times its own.
     */
    private NormalForm priced(double price, double scale) {
        Graph graph = form.graph();
        int n = graph.nodeCount();
        double whole = Math.rint(scale * price);
        double[] edges = graph.costs();
        double[] nodes = new double[n];
        Arrays.setAll(edges, e -> Math.floor(scale * edges[e]));
        Arrays.setAll(nodes, v -> Math.floor(scale * form.nodeCosts()[v]) - whole * form.counts()[v]);
        // A tree has one node more than edges, so a toll can move from nodes to edges until the signs suit.
        double toll = Math.max(
                -Math.min(0, Arrays.stream(edges).min().orElse(0)),
                IntStream.range(0, n)
                        .mapToDouble(v -> form.required()[v] ? 0 : nodes[v])
                        .max()
                        .orElse(0));
        Arrays.setAll(edges, e -> edges[e] + toll);
        Arrays.setAll(nodes, v -> nodes[v] - toll);
        double offset = Math.floor(scale * form.offset()) + whole * form.quota() + toll;
        return new NormalForm(
                graph.withCosts(edges),
                nodes,
                form.required(),
                form.important(),
                new int[n],
                0,
                form.root(),
                form.redundancy(),
                offset);
    }

    /** Returns the size that the priced problem's sums can reach. */
    private double magnitude(NormalForm priced, double price, double scale) {
        double nodes = Arrays.stream(priced.nodeCosts()).map(Math::abs).sum();
        return scale * (context.tolerance().magnitude() + Math.abs(price) * form.quota())
                + Math.abs(priced.offset())
                + 2 * nodes;
    }

    private Trial solveScaled(NormalForm priced, double price, double scale) {
        Tolerance tolerance = new Tolerance(magnitude(priced, price, scale), 1);
        double cutoff = effort == Effort.ROUGH
                ? Double.POSITIVE_INFINITY
                : Math.floor(scale * context.cutoff()) + tolerance.margin();
        LocalCallback found = new LocalCallback(priced, tolerance, cutoff);
        Context side = new Context(
                found, context.cpu(), tolerance, context.settings(), context.interrupts(), Audit.OFF, new Statistics());
        Kernel start = fixings.applyTo(priced);
        Kernel rest =
                effort == Effort.ROUGH ? SteinerReducer.roughly(start, side) : SteinerReducer.thoroughly(start, side);
        if (rest == null) {
            found.bound(Double.POSITIVE_INFINITY);
        }
        boolean empty = rest == null && found.best() == null;
        return new Trial(empty ? Double.POSITIVE_INFINITY : found.bound() / scale, found.best(), rest == null);
    }

    /** Submits the best solution near a tree, within that tree and the shortest paths out of it. */
    private void offerNearby(Solution tree) {
        int excess = form.excess(tree);
        Graph graph = form.graph();
        boolean[] usable = new boolean[graph.edgeCount()];
        Arrays.stream(tree.edges()).forEach(e -> usable[e] = true);
        ShortestPaths paths = new ShortestPaths(graph);
        Arrays.stream(tree.nodes()).forEach(v -> paths.reach(v, 0, -1));
        for (long missing = SPARE_COUNTS + 3L * Math.max(0, -excess); missing > 0 && paths.hasNext(); ) {
            int v = paths.next();
            if (paths.via(v) >= 0) {
                usable[edgeOf(paths.via(v))] = true;
                missing -= form.counts()[v];
            }
            paths.scan(v, arc -> Math.max(0, graph.cost(edgeOf(arc)) + form.nodeCosts()[graph.head(arc)]));
            context.spend(paths.takeWork());
        }
        Forest forest = Forest.from(graph, arc -> usable[edgeOf(arc)], form.root());
        int width = Math.min(form.quota(), Math.abs(excess) + SPARE_COUNTS);
        if ((long) width * forest.order().length <= AFFORDABLE) {
            QuotaDp program =
                    new QuotaDp(form, forest, width == form.quota() ? Solution.EMPTY : tree, width, context::spend);
            if (program.isFeasible()) {
                context.callback().offer(program.solution());
            }
        }
    }
}
