package dev.ramify.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A breadth-first forest.
 *
 * @param order the nodes reached, each after its parent
 * @param parentArc for each node the arc from its parent, {@link #TOP} or {@link #UNREACHED}
 */
public record Forest(int[] order, int[] parentArc) {
    /** The parent arc of a node that a search started from. */
    public static final int TOP = -1;
    /** The parent arc of a node outside the forest. */
    public static final int UNREACHED = -2;

    /** Searches from all the tops at once, along the arcs that pass the test. */
    public static Forest from(Graph graph, IntPredicate usableArc, int... tops) {
        int[] parentArc = new int[graph.nodeCount()];
        Arrays.fill(parentArc, UNREACHED);
        IntList order = new IntList();
        for (int top : tops) {
            parentArc[top] = TOP;
            order.add(top);
        }
        for (int next = 0; next < order.size(); next++) {
            int v = order.get(next);
            for (int i = graph.begin(v); i < graph.end(v); i++) {
                int arc = graph.arc(i);
                if (parentArc[graph.head(arc)] == UNREACHED && usableArc.test(arc)) {
                    parentArc[graph.head(arc)] = arc;
                    order.add(graph.head(arc));
                }
            }
        }
        return new Forest(order.toArray(), parentArc);
    }

    public boolean reaches(int node) {
        return parentArc[node] != UNREACHED;
    }
}
