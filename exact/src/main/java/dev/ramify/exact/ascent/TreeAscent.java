package dev.ramify.exact.ascent;

import dev.ramify.exact.context.Context;
import dev.ramify.graph.Graph;
import dev.ramify.model.NormalForm;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;

/**
 * Dual ascent for the tree problems. The quota row is priced: each count earns the price and the quota is charged for,
 * which changes no solution's objective and leaves a prize-collecting problem. Every price gives a valid bound.
 *
 * <p>Each node's in-degree row then moves cost between the node and its entering arcs, until no arc is negative. What
 * an optional node would still earn is its budget. Not thread-safe.
 */
public final class TreeAscent {
    private final NormalForm form;
    private final Graph graph;
    private final Context context;
    private final DualAscent ascent;
    private final double[] cheapestEdge;
    private @Nullable ReducedCosts best;
    private double bestPrice;

    public TreeAscent(NormalForm form, Context context) {
        this.form = form;
        this.context = context;
        graph = form.graph();
        ascent = new DualAscent(graph, context);
        cheapestEdge = new double[graph.nodeCount()];
        for (int v = 0; v < cheapestEdge.length; v++) {
            cheapestEdge[v] = Double.POSITIVE_INFINITY;
            for (int i = graph.begin(v); i < graph.end(v); i++) {
                cheapestEdge[v] = Math.min(cheapestEdge[v], graph.cost(graph.arc(i) >> 1));
            }
        }
    }

    /** Returns the underlying ascent, for its settings. */
    public DualAscent engine() {
        return ascent;
    }

    /** Returns the price of the best bound so far. */
    public double price() {
        return bestPrice;
    }

    /**
     * Searches for the price with the best bound, and tells a listener of each bound on the way.
     *
     * @param hint a price that was good for a similar problem, or NaN
     */
    public ReducedCosts search(double hint, DoubleConsumer bounds) {
        best = null;
        DoubleUnaryOperator trial = price -> {
            double bound = at(price).bound();
            bounds.accept(bound);
            return bound;
        };
        double[] entries = IntStream.range(0, graph.nodeCount())
                .filter(v -> form.counts()[v] > 0 && !form.required()[v] && graph.degree(v) > 0)
                .mapToDouble(v -> cheapestEdge[v] + form.nodeCosts()[v])
                .sorted()
                .toArray();
        if (entries.length == 0) {
            bounds.accept(at(0).bound());
        } else {
            // With no cuts at all, the best price is what the last of the cheapest nodes costs to enter.
            double plain = entries[Math.min(form.quota(), entries.length) - 1];
            double spread = Math.max(Math.abs(plain), entries[entries.length / 2] - entries[0]) + 1e-9;
            boolean hinted = !Double.isNaN(hint);
            climb(trial, hinted ? hint : plain, hinted ? spread / 50 : spread / 3, hinted ? 3 : 6);
        }
        return Objects.requireNonNull(best);
    }

    /** Brackets a maximum with doubling steps, and closes in by Brent's method. */
    private void climb(DoubleUnaryOperator trial, double start, double firstStep, int refinements) {
        double step = firstStep;
        double at = start;
        double value = trial.applyAsDouble(at);
        double behind = Double.NaN;
        for (int i = 0; i < 40 && value <= context.cutoff() && Double.isFinite(value); i++) {
            double ahead = trial.applyAsDouble(at + step);
            if (ahead > value) {
                behind = at;
                at += step;
                value = ahead;
                step *= 1.5;
            } else if (Double.isNaN(behind)) {
                behind = at + step;
                step = -step;
            } else {
                double known = at;
                double knownValue = value;
                try {
                    new BrentOptimizer(1e-9, firstStep / 200)
                            .optimize(
                                    new MaxEval(refinements + 1),
                                    new UnivariateObjectiveFunction(
                                            p -> p == known ? knownValue : trial.applyAsDouble(p)),
                                    GoalType.MAXIMIZE,
                                    new SearchInterval(Math.min(behind, at + step), Math.max(behind, at + step), at));
                } catch (TooManyEvaluationsException usual) {
                    // The best bound seen is kept, which is all that is wanted.
                }
                return;
            }
        }
    }

    /** Ascends at one price. */
    public ReducedCosts at(double price) {
        int n = graph.nodeCount();
        double[] arcs = new double[graph.arcCount()];
        double[] budgets = new double[n];
        double[] loads = new double[n];
        double bound = form.offset() + price * form.quota();
        for (int v = 0; v < n; v++) {
            double own = form.nodeCosts()[v] - price * form.counts()[v];
            if (v == form.root()) {
                bound += own;
                loads[v] = Double.NEGATIVE_INFINITY;
            } else if (form.required()[v]) {
                loads[v] = graph.degree(v) == 0 ? 0 : cheapestEdge[v];
                budgets[v] = Double.POSITIVE_INFINITY;
                bound += own + loads[v];
            } else {
                loads[v] = Math.min(cheapestEdge[v], -own);
                budgets[v] = -own - loads[v];
                bound -= budgets[v];
            }
        }
        for (int arc = 0; arc < arcs.length; arc++) {
            arcs[arc] = graph.cost(arc >> 1) - loads[graph.head(arc)];
        }
        context.spend(arcs.length + 4L * n);
        bound += ascent.ascend(arcs, budgets, form.root(), form.rooted() ? null : loads, false);
        double heaviest = form.rooted() ? 0 : Arrays.stream(loads).max().orElse(0);
        double[] roots = new double[n];
        Arrays.setAll(
                roots, v -> !form.rooted() ? heaviest - loads[v] : v == form.root() ? 0 : Double.POSITIVE_INFINITY);
        ReducedCosts result = new ReducedCosts(bound - heaviest, arcs, roots, new double[n], budgets);
        if (best == null || result.bound() > best.bound()) {
            best = result;
            bestPrice = price;
        }
        return result;
    }
}
