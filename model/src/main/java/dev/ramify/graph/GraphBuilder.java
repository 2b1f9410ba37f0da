package dev.ramify.graph;

import java.util.Arrays;

/** Collects edges one at a time. */
public final class GraphBuilder {
    private final IntList ends = new IntList();
    private double[] costs = new double[16];

    /** Adds an edge and returns its number. */
    public int add(int source, int target, double cost) {
        int edge = edgeCount();
        if (edge == costs.length) {
            costs = Arrays.copyOf(costs, 2 * edge);
        }
        costs[edge] = cost;
        ends.add(source);
        ends.add(target);
        return edge;
    }

    public int edgeCount() {
        return ends.size() / 2;
    }

    public Graph build(int nodeCount) {
        return new Graph(nodeCount, ends.toArray(), Arrays.copyOf(costs, edgeCount()));
    }
}
