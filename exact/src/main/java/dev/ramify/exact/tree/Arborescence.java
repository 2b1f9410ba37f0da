package dev.ramify.exact.tree;

import static dev.ramify.graph.Arcs.backwardArc;
import static dev.ramify.graph.Arcs.edgeOf;
import static dev.ramify.graph.Arcs.forwardArc;
import static dev.ramify.graph.Arcs.reverse;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.ascent.PathBounds;
import dev.ramify.exact.ascent.ReducedCosts;
import dev.ramify.exact.ascent.TreeAscent;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.lp.Columns;
import dev.ramify.exact.lp.Formulation;
import dev.ramify.exact.lp.InitialLp;
import dev.ramify.exact.lp.OrientationRow;
import dev.ramify.exact.lp.Row;
import dev.ramify.exact.lp.RowBuilder;
import dev.ramify.exact.lp.Separator;
import dev.ramify.graph.Forest;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.graph.StampedSet;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.numerics.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * DCUT for trees (Kandyba-Chimani 2011, chapter 5): a tree is an arborescence, with a column x for each arc and y for
 * each node. Without a root, a column z for each node stands for the arc from an artificial root.
 *
 * <p>The model's own rows say that a chosen node is entered exactly once, that there is one root, and that the counts
 * sum to the quota. Only a node that attracts may be the root, since every solution worth finding holds one.
 */
public final class Arborescence implements Formulation {
    private final NormalForm form;
    private final Graph graph;
    private final Columns columns;
    private final double price;
    private final ReducedCosts ascent;
    /** The order of the nodes: a tree's root is its first node that attracts. All equal if asymmetry is off. */
    private final int[] rank;

    /** Builds the model with the quota priced as in a dual ascent, whose most promising roots come first. */
    public Arborescence(NormalForm form, double wantedPrice, ReducedCosts ascent, Context context) {
        this.form = form;
        // Every price gives the same objective, provided that each coefficient is exact.
        double added = Math.abs(wantedPrice) * form.quota();
        double grid = context.tolerance().grid(added);
        price = added <= 2 * Tolerance.LARGEST_MAGNITUDE ? grid * Math.rint(wantedPrice / grid) : 0;
        this.ascent = ascent;
        graph = form.graph();
        int n = graph.nodeCount();
        columns = Columns.closed(graph.arcCount() + 2 * n, form.offset() + price * form.quota());
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (graph.head(arc) != form.root()) {
                columns.open(arc, graph.cost(edgeOf(arc)), 0);
            }
        }
        for (int v = 0; v < n; v++) {
            columns.open(y(v), form.nodeCosts()[v] - price * form.counts()[v], 1);
            columns.lower()[y(v)] = form.required()[v] ? 1 : 0;
            if (!form.rooted() && form.attracts(v)) {
                columns.open(z(v), 0, 0);
            }
        }
        rank = new int[n];
        if (!form.rooted() && context.uses(Technique.ASYMMETRY)) {
            int[] order = Order.by(IntList.where(n, v -> true), v -> ascent.roots()[v]);
            for (int i = 0; i < n; i++) {
                rank[order[i]] = i;
            }
        }
    }

    /** Writes what its costs and its order of roots depend on. */
    public void pack(Packer out) {
        out.real(price).reals(ascent.roots());
    }

    /** Reads a model that can separate and decode, but has no first LP to {@link #start} from. */
    public static Arborescence unpack(Unpacker in, NormalForm form, Context context) {
        double[] none = {};
        return new Arborescence(
                form, in.real(), new ReducedCosts(Double.NEGATIVE_INFINITY, none, in.reals(), none, none), context);
    }

    NormalForm form() {
        return form;
    }

    int y(int node) {
        return graph.arcCount() + node;
    }

    int z(int node) {
        return graph.arcCount() + graph.nodeCount() + node;
    }

    int rank(int node) {
        return rank[node];
    }

    /** Tells whether a tree that holds the terminal can have this node as its root. */
    boolean mayRoot(int node, int terminal) {
        return rank[node] <= rank[terminal] || !form.attracts(terminal);
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public InitialLp start(Context context) {
        InitialLp start = new InitialLp();
        RowBuilder row = new RowBuilder(columns);
        boolean warm = context.uses(Technique.ASCENT_CUTS);
        int n = graph.nodeCount();
        for (int v = 0; v < n; v++) {
            context.spend(20);
            start.markLikely(y(v));
            if (v != form.root()) {
                addDegreeRows(v, row, start, warm);
            }
        }
        if (form.hasQuota()) {
            IntStream.range(0, n).forEach(v -> row.add(y(v), form.counts()[v]));
            start.addModelRow(row.exactly(form.quota(), "quota"));
        }
        // Without the ascent's cuts, the orientation rows are the best start, unless the graph is too dense for them.
        for (int arc = 0; arc < graph.arcCount() && !warm && graph.edgeCount() <= 5 * n; arc++) {
            start.addCut(OrientationRow.of(row, arc, y(graph.tail(arc))));
        }
        ReducedCosts seeded = warm ? addAscentCuts(start, context) : ascent;
        if (!form.rooted()) {
            IntStream.range(0, n).forEach(v -> row.add(z(v), 1));
            Row oneRoot = start.addModelRow(row.exactly(1, "one-root"));
            int[] roots = Order.by(IntList.where(n, form::attracts), v -> seeded.roots()[v]);
            Arrays.stream(roots).limit(3).forEach(v -> start.markLikely(z(v)));
            if (warm && roots.length > 0) {
                start.pivot(oneRoot, z(roots[0]));
            }
        }
        int[] arcs = Order.by(IntList.where(graph.arcCount(), columns::isFree), arc -> seeded.arcs()[arc]);
        for (int i = 0; i < arcs.length && (i < 2 * n || seeded.arcs()[arcs[i]] <= 0); i++) {
            start.markLikely(arcs[i]);
        }
        return start;
    }

    private void addDegreeRows(int v, RowBuilder row, InitialLp start, boolean warm) {
        int cheapest = -1;
        for (int i = graph.begin(v); i < graph.end(v); i++) {
            int arc = reverse(graph.arc(i));
            row.add(arc, 1);
            cheapest = cheapest < 0 || columns.costs()[arc] < columns.costs()[cheapest] ? arc : cheapest;
        }
        Row entered = start.addModelRow(row.add(z(v), 1).add(y(v), -1).exactly(0, "in-degree"));
        if (warm && cheapest >= 0) {
            boolean wanted = form.required()[v] || columns.costs()[cheapest] + columns.costs()[y(v)] < 0;
            start.pivot(entered, wanted ? cheapest : y(v));
        }
    }

    /** Seeds the LP with a dual ascent's cuts. Each cut and the column that stopped it are a pivot of a dual basis. */
    private ReducedCosts addAscentCuts(InitialLp start, Context context) {
        TreeAscent seeding = new TreeAscent(form, context);
        DirectedCuts cuts = new DirectedCuts(this);
        StampedSet inside = new StampedSet(graph.nodeCount());
        long[] room = {InitialLp.MOST_ENTRIES};

        seeding.engine().listen((members, size, terminal, arc, value) -> {
            if (room[0] > 0) {
                inside.clear();
                IntStream.range(0, size).forEach(i -> inside.add(members.get(i)));
                Row cut = start.addCut(cuts.row(members, size, inside::has, terminal));
                if (arc >= 0 || columns.isFree(y(terminal))) {
                    start.pivot(cut, arc >= 0 ? arc : y(terminal));
                }
                room[0] -= cut.columns().length + size / 8;
                context.spend(10L * size);
            }
        });
        ReducedCosts seeded = seeding.at(price);
        for (int v = 0; v < graph.nodeCount(); v++) {
            if (seeded.leaving()[v] > 0) {
                start.startAtUpper(y(v));
            }
        }
        return seeded;
    }

    @Override
    public Separator separator(Context context) {
        List<Separator> families =
                new ArrayList<>(List.of(new NodeRows(this, context.uses(Technique.FLOW_PRESERVATION))));
        if (!form.rooted() && context.uses(Technique.ASYMMETRY)) {
            families.add(new AsymmetryRows(this));
        }
        if (context.uses(Technique.FOUR_CYCLES)) {
            families.add(new FourCycleRows(this));
        }
        families.add(new DirectedCuts(this).separator(context));
        return (point, cuts) -> families.forEach(family -> family.separate(point, cuts));
    }

    @Override
    public double[] encode(Solution tree) {
        double[] point = new double[columns.count()];
        int root = form.root();
        if (!form.rooted()) {
            root = Order.by(tree.nodes(), v -> form.attracts(v) ? rank[v] : Double.POSITIVE_INFINITY)[0];
            point[z(root)] = 1;
        }
        Forest oriented = Forest.from(graph, arc -> tree.hasEdge(edgeOf(arc)), root);
        for (int v : oriented.order()) {
            point[y(v)] = 1;
            if (v != root) {
                point[oriented.parentArc()[v]] = 1;
            }
        }
        return point;
    }

    @Override
    public double edgeValue(double[] point, int edge) {
        return point[forwardArc(edge)] + point[backwardArc(edge)];
    }

    @Override
    public double nodeValue(double[] point, int node) {
        return point[y(node)];
    }

    @Override
    public void companions(int column, IntConsumer companion) {
        // Every node's column is in the first LP already.
    }

    /** Closes the nodes and arcs that {@link PathBounds} put beyond the cutoff. */
    @Override
    public boolean tighten(double bound, double[] reducedCosts, Context context) {
        IntToDoubleFunction value = j -> {
            if (columns.isFree(j)) {
                return Math.max(0, reducedCosts[j]);
            }
            return columns.upper()[j] == 0 ? Double.POSITIVE_INFINITY : 0;
        };
        int n = graph.nodeCount();
        double[] arcs = new double[graph.arcCount()];
        double[] roots = new double[n];
        double[] taking = new double[n];
        Arrays.setAll(arcs, value);
        Arrays.setAll(roots, v -> v == form.root() ? 0 : value.applyAsDouble(z(v)));
        Arrays.setAll(taking, v -> value.applyAsDouble(y(v)));
        PathBounds paths = new PathBounds(form, new ReducedCosts(bound, arcs, roots, taking, new double[n]), context);
        double cutoff = context.cutoff();
        boolean feasible = true;
        for (int j = 0; j < arcs.length + n; j++) {
            if ((j < arcs.length ? paths.withArc(j) : paths.withNode(j - arcs.length)) > cutoff) {
                columns.upper()[j] = 0;
                feasible &= columns.lower()[j] == 0;
            }
        }
        return feasible;
    }
}
