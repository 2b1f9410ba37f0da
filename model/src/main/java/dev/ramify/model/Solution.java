package dev.ramify.model;

import dev.ramify.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A subgraph, feasible or not. Nobody changes the arrays.
 *
 * @param nodes its nodes, ascending
 * @param edges its edges, ascending
 */
public record Solution(int[] nodes, int[] edges) {
    /** The network without nodes. */
    public static final Solution EMPTY = new Solution(new int[0], new int[0]);

    /** Returns the subgraph of some edges, their ends and some more nodes. */
    public static Solution of(Graph graph, int[] edges, int... moreNodes) {
        BitSet touched = new BitSet();
        for (int v : moreNodes) {
            touched.set(v);
        }
        for (int e : edges) {
            touched.set(graph.source(e));
            touched.set(graph.target(e));
        }
        int[] nodes = new int[touched.cardinality()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = touched.nextSetBit(i == 0 ? 0 : nodes[i - 1] + 1);
        }
        int[] sorted = edges.clone();
        Arrays.sort(sorted);
        return new Solution(nodes, sorted);
    }

    public boolean hasNode(int node) {
        return Arrays.binarySearch(nodes, node) >= 0;
    }

    public boolean hasEdge(int edge) {
        return Arrays.binarySearch(edges, edge) >= 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Solution that && Arrays.equals(nodes, that.nodes) && Arrays.equals(edges, that.edges);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(nodes) + Arrays.hashCode(edges);
    }

    @Override
    public String toString() {
        return "nodes " + Arrays.toString(nodes) + ", edges " + Arrays.toString(edges);
    }
}
