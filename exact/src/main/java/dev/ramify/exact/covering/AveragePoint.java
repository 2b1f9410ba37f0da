package dev.ramify.exact.covering;

import static dev.ramify.graph.Arcs.backwardArc;
import static dev.ramify.graph.Arcs.forwardArc;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.model.NormalForm;

/** A moving average of a {@link CoveringLp}'s points for the heuristics, since one round's swings about. */
final class AveragePoint {
    /** The weight of the latest point. */
    private static final float NEWEST_SHARE = 0.8f;

    private final Kernel kernel;
    private final CoveringColumns layout;
    private final Context context;
    private final float[] average;

    AveragePoint(Kernel kernel, CoveringColumns layout, Context context) {
        this.kernel = kernel;
        this.layout = layout;
        this.context = context;
        average = new float[layout.leftOut(kernel.form().graph().nodeCount())];
    }

    /** Takes the point that has these {@link CoveringLp#levels}. */
    void add(int[] levels) {
        for (int j = 0; j < average.length; j++) {
            float upper = j < layout.tree(0) ? CoveringLp.HALF : CoveringLp.ONE;
            average[j] += NEWEST_SHARE * (Math.min(Math.max(levels[j], 0) / upper, 1) - average[j]);
        }
        context.spend(20L * average.length);
    }

    /** Passes the average on to the heuristics. */
    void share() {
        NormalForm form = kernel.form();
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
