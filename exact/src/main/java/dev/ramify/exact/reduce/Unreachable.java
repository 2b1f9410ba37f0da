package dev.ramify.exact.reduce;

import dev.ramify.exact.context.Context;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.UnionFind;
import dev.ramify.model.Core;
import dev.ramify.model.NormalForm;

/**
 * Deletes the nodes that no solution can touch, by a block decomposition.
 *
 * <p>A solution is connected. So it lies in the root's component or, without a root, in one whose counts reach the
 * quota. An important node that it touches has two disjoint paths to the root in the solution, hence in the graph.
 * Where all pairs need node-disjoint paths, all those nodes share one block with the required important ones.
 */
final class Unreachable implements Reduction {
    @Override
    public String name() {
        return "unreachable";
    }

    @Override
    public void find(NormalForm form, Edit edit, Context context) {
        Graph graph = form.graph();
        int n = graph.nodeCount();
        UnionFind components = UnionFind.components(graph);
        int[] counts = new int[n];

        for (int v = 0; v < n; v++) {
            counts[components.find(v)] += form.counts()[v];
        }
        if (form.openQuota() < 0) {
            edit.giveUp();
        }
        for (int v = 0; v < n; v++) {
            int component = components.find(v);
            if (counts[component] < form.quota() || (form.rooted() && component != components.find(form.root()))) {
                edit.deleteNode(v);
            }
        }
        if (form.survivable()) {
            boolean[] core = Core.possible(form);
            for (int v : IntList.where(n, node -> form.important()[node] && !core[node])) {
                edit.deleteNode(v);
            }
        }
    }
}
