package dev.ramify.exact.steiner;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.exact.ascent.PathBounds;
import dev.ramify.exact.ascent.ReducedCosts;
import dev.ramify.exact.ascent.TreeAscent;
import dev.ramify.exact.context.Context;
import dev.ramify.graph.Forest;
import dev.ramify.graph.IntList;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A dual ascent from one of the required nodes. Each root gives other reduced costs, and so deletes other edges.
 *
 * @param form the problem, with that root
 * @param costs the bound and the reduced costs
 * @param paths the bounds on the trees that hold a node or arc
 */
record RootedAscent(NormalForm form, ReducedCosts costs, PathBounds paths) {
    /** The most that terminals times the size of a raised set may be, so that an ascent ends on huge graphs. */
    private static final double VOLUME = 5e7;

    private static final int LEAST_SET = 64;

    /** Ascends from a random root. The graph must be connected. */
    static RootedAscent of(NormalForm form, Context context) {
        return guided(form, null, context);
    }

    /** Does the same with a good tree of the problem as a guide, if there is one. */
    static RootedAscent guided(NormalForm form, @Nullable Solution guide, Context context) {
        int[] required = IntList.where(form.required().length, v -> form.required()[v]);
        NormalForm rooted = form.withRoot(required[context.cpu().random().nextInt(required.length)]);
        TreeAscent ascent = new TreeAscent(rooted, context);
        ascent.engine().limitSets((int) Math.max(
                LEAST_SET,
                Math.min(Integer.MAX_VALUE, VOLUME / IntList.where(form.required().length, form::attracts).length)));
        if (guide != null) {
            ascent.engine().guideBy(Forest.from(form.graph(), arc -> guide.hasEdge(edgeOf(arc)), rooted.root()));
        }
        ReducedCosts costs = ascent.at(0);
        return new RootedAscent(rooted, costs, new PathBounds(rooted, costs, context));
    }

    double bound() {
        return costs.bound();
    }

    /** Tells whether a node is on a path of reduced cost 0 from the root to a node that can be a leaf. */
    boolean supports(int node) {
        return paths.withNode(node) <= costs.bound();
    }
}
