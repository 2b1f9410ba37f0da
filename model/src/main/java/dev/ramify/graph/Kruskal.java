package dev.ramify.graph;

import java.util.function.IntToDoubleFunction;

/** Kruskal's (1956) minimum spanning forest. */
public final class Kruskal {
    private Kruskal() {}

    /** Returns those of the edges that form a forest of least length, shortest first. */
    public static int[] edges(Graph graph, int[] edges, IntToDoubleFunction length) {
        UnionFind joined = new UnionFind(graph.nodeCount());
        return IntList.where(Order.by(edges, length), e -> joined.union(graph.source(e), graph.target(e)));
    }

    /** Returns the cheapest forest on some nodes. */
    public static int[] among(Graph graph, int[] nodes) {
        boolean[] inside = new boolean[graph.nodeCount()];
        for (int v : nodes) {
            inside[v] = true;
        }
        return edges(
                graph,
                IntList.where(graph.edgeCount(), e -> inside[graph.source(e)] && inside[graph.target(e)]),
                graph::cost);
    }
}
