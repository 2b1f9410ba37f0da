package dev.ramify.graph;

import java.util.Arrays;

/** Disjoint sets of small numbers, with path halving and union by size. */
public final class UnionFind {
    /** The parent, or minus the size at a representative. */
    private final int[] parent;

    public UnionFind(int size) {
        parent = new int[size];
        Arrays.fill(parent, -1);
    }

    public int find(int item) {
        int at = item;
        while (parent[at] >= 0) {
            if (parent[parent[at]] >= 0) {
                parent[at] = parent[parent[at]];
            }
            at = parent[at];
        }
        return at;
    }

    /** Joins two sets and tells whether they were apart. */
    public boolean union(int one, int other) {
        int a = find(one);
        int b = find(other);
        if (a == b) {
            return false;
        }
        int large = parent[a] <= parent[b] ? a : b;
        int small = a + b - large;
        parent[large] += parent[small];
        parent[small] = large;
        return true;
    }

    /** Returns the connected components of a graph. */
    public static UnionFind components(Graph graph) {
        UnionFind components = new UnionFind(graph.nodeCount());
        for (int e = 0; e < graph.edgeCount(); e++) {
            components.union(graph.source(e), graph.target(e));
        }
        return components;
    }
}
