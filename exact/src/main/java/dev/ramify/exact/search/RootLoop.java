package dev.ramify.exact.search;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.lp.Columns;
import dev.ramify.exact.lp.Cuts;
import dev.ramify.exact.lp.InitialLp;
import dev.ramify.exact.lp.LagrangianBound;
import dev.ramify.exact.lp.Program;
import dev.ramify.exact.lp.Row;
import dev.ramify.exact.lp.Separator;
import dev.ramify.exact.reduce.Edit;
import dev.ramify.exact.scip.Subtree;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.numerics.Tolerance;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The cutting-plane loop before any branching. It starts from the likely columns and prices the others in, and after
 * every LP it fixes the columns whose reduced cost alone passes the cutoff. A better incumbent so takes effect at once.
 */
final class RootLoop {
    /** Why the loop ended. */
    sealed interface Ending {}

    /** Nothing within the cutoff is left. */
    record Closed() implements Ending {}

    /** So much is fixed that reducing and starting again will pay. */
    record Shrunk(Edit fixings) implements Ending {}

    /** The rest needs branching. */
    record Open(Subtree rest) implements Ending {}

    /** The loop gives up when this many rounds close less than {@link #STALL_SHARE} of the gap. */
    private static final int STALL_ROUNDS = 12;

    private static final double STALL_SHARE = 0.02;

    /** Columns are priced in only on graphs with more edges a node than this. */
    private static final int DENSE = 3;
    /** The share of the edges that must be gone for a restart: in mid-loop, and when the loop is over anyway. */
    private static final double RESTART_SHARE = 0.75;

    private static final double FINAL_RESTART_SHARE = 0.5;

    private final Program program;
    private final Columns columns;
    private final Context context;
    private final DoubleConsumer bounds;
    private final InitialLp start;
    private final Separator separator;
    private final Deque<Double> history = new ArrayDeque<>();
    private double bound;

    RootLoop(Program program, double bound, DoubleConsumer bounds, Context context) {
        this.program = program;
        this.bound = bound;
        this.bounds = bounds;
        this.context = context;
        columns = program.formulation().columns();
        start = program.formulation().start(context);
        separator = program.formulation().separator(context);
        program.audit(start.modelRows(), context);
        program.audit(start.cuts(), context);
    }

    Ending run() {
        if (!context.uses(Technique.ROOT_LOOP)) {
            return open(start.cuts());
        }
        try (PartialLp lp = new PartialLp(program.formulation(), context)) {
            lp.load(start, firstColumns());
            while (true) {

                Ending ending = switch (lp.solve()) {
                    case OPTIMAL -> round(lp);
                    case INFEASIBLE -> repair(lp);
                    case FAILED -> open(lp.liveCuts());
                };
                if (ending != null) {
                    return ending;
                }
            }
        }
    }

    /** The columns of the best known solution come too, where the kernel still has them: they keep the LP feasible. */
    private int[] firstColumns() {
        double[] known = program.encode(context.callback().best());
        Graph graph = program.kernel().form().graph();
        boolean prices = context.uses(Technique.PRICING) && graph.edgeCount() > DENSE * graph.nodeCount();
        return IntList.where(
                columns.count(),
                j -> !prices || start.isLikely(j) || columns.costs()[j] < 0 || (known != null && known[j] > 0));
    }

    private Ending open(List<Row> cuts) {
        return new Open(new Subtree(program, columns, start.modelRows(), cuts, bound));
    }

    private @Nullable Ending repair(PartialLp lp) {
        LagrangianBound dual = lp.infeasibility();
        if (dual.bound() > Tolerance.LP_FEASIBILITY) {
            return new Closed();
        }
        int[] helpful =
                IntList.where(columns.count(), j -> lp.isOutside(j) && dual.reducedCosts()[j] < -Tolerance.LP_ZERO);
        int[] cheapest = Order.by(helpful, j -> columns.costs()[j]);
        lp.addColumns(Arrays.copyOf(cheapest, Math.min(cheapest.length, batch(lp))));
        return helpful.length == 0 ? open(lp.liveCuts()) : null;
    }

    private static int batch(PartialLp lp) {
        return 50 + lp.columnCount() / 4;
    }

    private @Nullable Ending round(PartialLp lp) {
        double[] point = lp.point();
        LagrangianBound dual = lp.optimality();
        if (program.witness(columns, context) != null) {
            context.audit().requireBound(dual.bound(), "the root LP");
        }
        bound = Math.max(bound, dual.bound());
        bounds.accept(bound);
        program.share(point, context);
        Cuts cuts = new Cuts(point);
        try (var phase = context.phase("separation")) {
            separator.separate(point, cuts);
        }
        context.count("cut rounds");
        program.audit(cuts.rows(), context);
        if (cuts.size() == 0
                && Arrays.stream(point)
                        .allMatch(value -> Math.abs(value - Math.rint(value)) < Tolerance.LP_FEASIBILITY)) {
            program.offer(point, context);
        }
        if (bound > context.cutoff() || !fix(dual)) {
            return new Closed();
        }
        double[] reducedCosts = dual.reducedCosts();
        int[] entering = Order.by(
                IntList.where(columns.count(), j -> lp.isOutside(j) && reducedCosts[j] < -lp.tolerance()),
                j -> reducedCosts[j]);
        boolean finished = entering.length == 0 && (cuts.size() == 0 || hasStalled(dual.bound()));
        Edit fixings = program.fixings();
        int edges = program.kernel().form().graph().edgeCount();
        if (context.uses(Technique.RESTARTS)
                && fixings.deletedEdgeCount() > (finished ? FINAL_RESTART_SHARE : RESTART_SHARE) * edges) {
            return new Shrunk(fixings);
        }
        lp.dropSlackCuts(point);
        if (finished) {
            return open(lp.liveCuts());
        }
        lp.applyFixings();
        lp.addColumns(Arrays.copyOf(entering, Math.min(entering.length, batch(lp))));
        lp.addColumns(IntList.where(columns.count(), j -> lp.isOutside(j) && columns.lower()[j] > 0));
        lp.addRows(cuts.rows(), Row.Role.CUT);
        return null;
    }

    /** Fixes each column whose other value would put the bound beyond the cutoff. Returns false if nothing is left. */
    private boolean fix(LagrangianBound dual) {
        if (!context.uses(Technique.BOUND_DELETION)) {
            return true;
        }
        double[] witness = program.witness(columns, context);
        double slack = context.cutoff() - dual.bound();
        double[] reducedCosts = dual.reducedCosts();
        for (int j = 0; j < reducedCosts.length; j++) {
            if (columns.isFree(j) && Math.abs(reducedCosts[j]) > slack) {
                columns.lower()[j] = reducedCosts[j] < 0 ? 1 : 0;
                columns.upper()[j] = columns.lower()[j];
                context.count("reduced-cost-fixing");
            }
        }
        boolean feasible = program.formulation().tighten(dual.bound(), reducedCosts, context);
        context.audit().require(witness == null || (feasible && columns.admit(witness)), "reduced-cost fixing");
        return feasible;
    }

    private boolean hasStalled(double latest) {
        history.addLast(latest);
        return history.size() > STALL_ROUNDS
                && latest - history.removeFirst()
                        <= STALL_SHARE * Math.min(context.cutoff() - latest, 0.01 * Math.abs(latest));
    }
}
