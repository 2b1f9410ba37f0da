package dev.ramify.exact.ascent;

import dev.ramify.graph.Graph;
import dev.ramify.model.NormalForm;
import java.util.Arrays;

/**
 * A bound on a tree problem, with what each choice adds to it. For every arborescence, the objective is at least the
 * bound plus the values of its arcs, its root, its nodes and the nodes it leaves out. All values are 0 or more.
 *
 * @param bound the lower bound
 * @param arcs the value of each arc
 * @param roots the value of each node as the root; infinite where it cannot be one
 * @param taking the value of taking each node
 * @param leaving the value of leaving each node out
 */
public record ReducedCosts(double bound, double[] arcs, double[] roots, double[] taking, double[] leaving) {

    /** Returns the values that say nothing, except that nodes with cheap edges are the likelier roots. */
    public static ReducedCosts unraised(NormalForm form) {
        Graph graph = form.graph();
        int n = graph.nodeCount();
        double[] roots = new double[n];
        Arrays.setAll(roots, v -> form.nodeCosts()[v] + graph.leastCost(v));
        return new ReducedCosts(
                Double.NEGATIVE_INFINITY, new double[graph.arcCount()], roots, new double[n], new double[n]);
    }
}
