package dev.ramify.exact.covering;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.lp.LagrangianBound;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.graph.Graph;
import dev.ramify.model.NormalForm;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** A kernel's covering LP with its cuts, solved one round at a time. Not thread-safe. */
final class CoveringSolver {
    private static final int CENTRES_PER_ROUND = 8;

    private final Kernel kernel;
    private final Context context;
    private final CoveringColumns layout;
    private final double constant;
    private final double typicalCost;
    private final CoveringLp lp;
    private final CoveringCuts cuts;
    private final LayeredNetwork network;
    private final AveragePoint average;
    private int found;

    CoveringSolver(Kernel kernel, CoveringColumns layout, Context context) {
        this.kernel = kernel;
        this.layout = layout;
        this.context = context;
        NormalForm form = kernel.form();
        constant = layout.constant();
        typicalCost = typicalCost(form.graph());
        lp = new CoveringLp(layout.costs(), form.graph().edgeCount(), typicalCost);
        network = new LayeredNetwork(form, layout);
        cuts = new CoveringCuts(form, layout, network, lp, context);
        average = new AveragePoint(kernel, layout, context);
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
        return round(slack, setSize, stiffness, visits -> {
            try (var phase = context.phase("covering cuts")) {
                return cuts.separate(visits, customer -> true, () -> true);
            }
        });
    }

    /** Does a round with another search, which enforces its cuts in this LP and returns their number. */
    LagrangianBound round(double slack, double setSize, double stiffness, ToIntFunction<Visits> search) {
        context.count("covering rounds");
        lp.rows().purge();
        lp.setStiffness(stiffness * typicalCost);
        found = search.applyAsInt(cuts.plan((int) (slack * CoveringLp.ONE), (int) setSize));
        return sweep();
    }

    /** Returns a search for this LP's cuts that is divided into so many districts. */
    DistrictLeader divide(int districts) {
        return new DistrictLeader(kernel, layout, network, lp, districts, context);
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
            average.add(lp.levels());
            LagrangianBound own = lp.bound();
            return new LagrangianBound(Math.nextDown(constant + own.bound()), own.reducedCosts());
        }
    }

    /** Passes the point on to the heuristics. */
    void sharePoint() {
        average.share();
    }
}
