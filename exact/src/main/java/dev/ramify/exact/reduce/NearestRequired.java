package dev.ramify.exact.reduce;

import dev.ramify.exact.context.Context;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.graph.UnionFind;
import dev.ramify.model.NormalForm;

/**
 * In a tree problem, contracts the cheapest edge out of a group of required nodes if it leads to a required node.
 *
 * <p>Both ends are in every tree. Adding the edge to a tree without it closes a cycle, which leaves the group by a
 * second edge that is no cheaper. Exchanging the two keeps the nodes, so also the quota and the node costs. Groups
 * start as single nodes and grow by these contractions, in the order of Kruskal's algorithm; one whose cheapest edge
 * leads to an optional node is stuck, and can only be joined from outside.
 */
final class NearestRequired implements Reduction {
    @Override
    public String name() {
        return "nearest-required";
    }

    @Override
    public void find(NormalForm form, Edit edit, Context context) {
        Graph graph = form.graph();
        boolean[] required = form.required();
        int[] edges = IntList.where(graph.edgeCount(), e -> required[graph.source(e)] || required[graph.target(e)]);
        int[] joiningFirst = Order.by(edges, e -> required[graph.source(e)] && required[graph.target(e)] ? 0 : 1);
        UnionFind groups = new UnionFind(graph.nodeCount());
        boolean[] stuck = new boolean[graph.nodeCount()];
        for (int e : Order.by(joiningFirst, graph::cost)) {
            int one = groups.find(graph.source(e));
            int other = groups.find(graph.target(e));
            if (!required[one] || !required[other]) {
                stuck[one] = true;
                stuck[other] = true;
            } else if (one != other && !(stuck[one] && stuck[other])) {
                edit.contract(e);
                groups.union(one, other);
                stuck[groups.find(one)] = stuck[one] || stuck[other];
            }
        }
    }
}
