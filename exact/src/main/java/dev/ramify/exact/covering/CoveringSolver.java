package dev.ramify.exact.covering;

import static dev.ramify.graph.Arcs.backwardArc;
import static dev.ramify.graph.Arcs.forwardArc;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.lp.LagrangianBound;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.graph.Graph;
import dev.ramify.model.NormalForm;
import java.util.Arrays;
import java.util.List;

/** A kernel's covering LP with its cuts, solved one round at a time. Not thread-safe. */
final class CoveringSolver {
    private static final int CENTRES_PER_ROUND = 8;

    /** The weight of the latest point in the moving average. */
    private static final float NEWEST_SHARE = 0.8f;

    private final Kernel kernel;
    private final NormalForm form;
    private final Context context;
    private final CoveringColumns layout;
    private final double constant;
    private final double typicalCost;
    private final CoveringLp lp;
    private final CoveringCuts cuts;

    /** One round's point swings about, so the heuristics get a moving average. */
    private final float[] average;

    private int found;

    CoveringSolver(Kernel kernel, CoveringColumns layout, Context context) {
        this.kernel = kernel;
        this.layout = layout;
        this.context = context;
        form = kernel.form();
        constant = layout.constant();
        typicalCost = typicalCost(form.graph());
        lp = new CoveringLp(layout.costs(), form.graph().edgeCount(), typicalCost);

        cuts = new CoveringCuts(form, layout, lp, context);
        average = new float[layout.leftOut(form.graph().nodeCount())];
    }

    /** Returns the mean of the positive costs, less the dearest tenth, which may be forbidding. */
    private static double typicalCost(Graph graph) {
        double[] costs =
                Arrays.stream(graph.costs()).filter(cost -> cost > 0).sorted().toArray();
        return Arrays.stream(costs, 0, costs.length - costs.length / 10)
                .average()
                .orElse(1);
    }

    CoveringLp lp() {
        return lp;
    }

    /** Returns the number of cuts that the latest round found. */
    int cutsFound() {
        return found;
    }

    /**
     * Looks for cuts, sweeps over all that there are, and returns the bound on the kernel's objective.
     *
     * @param slack the violation that is let pass
     * @param setSize the size beyond which sets are left for a later round
     * @param stiffness the LP's stiffness, in typical edge costs
     */
    LagrangianBound round(double slack, double setSize, double stiffness) {
        context.count("covering rounds");
        lp.rows().purge();
        lp.setStiffness(stiffness * typicalCost);
        try (var phase = context.phase("covering cuts")) {
            found = cuts.separate((int) (slack * CoveringLp.ONE), (int) setSize);
        }
        return sweep();
    }

    /** From now on looks also for the cuts of networks whose core meets each of these sets of nodes. */
    void requireInCore(List<int[]> sets) {
        cuts.requireInCore(sets);
    }

    private LagrangianBound sweep() {
        try (var phase = context.phase("covering sweeps")) {
            for (int i = 0; i < CENTRES_PER_ROUND; i++) {
                lp.sweep(context::spend);
                lp.recentre();
            }
            lp.sweep(context::spend);
            lp.sweep(context::spend);
            for (int j = 0; j < average.length; j++) {
                average[j] += NEWEST_SHARE * ((float) lp.value(j) / lp.upper(j) - average[j]);
            }
            context.spend(20L * average.length);
            LagrangianBound own = lp.bound();
            return new LagrangianBound(Math.nextDown(constant + own.bound()), own.reducedCosts());
        }
    }

    /** Passes the point on to the heuristics. */
    void sharePoint() {
        context.callback()
                .fractional(() -> kernel.fractional(
                        e -> Math.min(
                                1,
                                average[layout.core(e)]
                                        + average[layout.tree(forwardArc(e))]
                                        + average[layout.tree(backwardArc(e))]),
                        v -> form.required()[v] ? 1 : form.attracts(v) ? 1 - average[layout.leftOut(v)] : 0));
    }
}
