package dev.ramify.exact.ascent;

import dev.ramify.exact.reduce.Kernel;
import dev.ramify.model.NormalForm;
import dev.ramify.race.Guide;

/** Reads a dual ascent as a fractional point: a good tree mostly uses arcs whose reduced cost has fallen to 0. */
public final class AscentGuide {
    private AscentGuide() {}

    public static Guide of(Kernel kernel, ReducedCosts costs) {
        NormalForm form = kernel.form();
        return kernel.guide(
                e -> Math.min(costs.arcs()[2 * e], costs.arcs()[2 * e + 1]) <= 0 ? 0.9 : 0,
                v -> costs.roots()[v] == 0 ? 1 : costs.leaving()[v] > 0 && form.attracts(v) ? 0.7 : 0);
    }
}
