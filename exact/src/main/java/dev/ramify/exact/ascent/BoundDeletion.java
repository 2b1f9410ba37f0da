package dev.ramify.exact.ascent;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.reduce.Edit;
import dev.ramify.exact.reduce.Reduction;
import dev.ramify.graph.Graph;
import dev.ramify.model.NormalForm;

/**
 * Deletes each node and edge that only trees beyond the cutoff hold, and requires each node that only such trees leave
 * out, by the reduced costs of a dual ascent.
 *
 * <p>With a root, the bounds are {@link PathBounds}. Without one, a tree may be rooted at any of its nodes, and the
 * bound holds for each choice. So a node is judged as the root, and an edge by the worse of its ends as the root.
 */
public final class BoundDeletion implements Reduction {
    private final ReducedCosts costs;

    public BoundDeletion(ReducedCosts costs) {
        this.costs = costs;
    }

    @Override
    public String name() {
        return "bound-deletion";
    }

    @Override
    public void find(NormalForm form, Edit edit, Context context) {
        Graph graph = form.graph();
        double cutoff = context.cutoff();
        PathBounds paths = form.rooted() ? new PathBounds(form, costs, context) : null;
        for (int v = 0; v < graph.nodeCount(); v++) {
            if ((paths == null ? costs.bound() + costs.roots()[v] : paths.withNode(v)) > cutoff) {
                edit.deleteNode(v);
            }
            if (costs.bound() + costs.leaving()[v] > cutoff) {
                edit.require(v);
            }
        }
        for (int arc = 0; arc < graph.arcCount(); arc += 2) {
            double bound = paths == null
                    ? Math.max(fromTail(graph, arc), fromTail(graph, arc + 1))
                    : Math.min(paths.withArc(arc), paths.withArc(arc + 1));
            if (bound > cutoff) {
                edit.deleteEdge(arc >> 1);
            }
        }
    }

    private double fromTail(Graph graph, int arc) {
        return costs.bound() + costs.roots()[graph.tail(arc)] + costs.arcs()[arc];
    }
}
