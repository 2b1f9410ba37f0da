package dev.ramify.model;

import dev.ramify.graph.Blocks;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Finds the nodes of a graph that enjoy the redundancy promised to important customers. */
public final class Core {
    private Core() {}

    /** Marks the nodes that can be in the core of some solution of a survivable problem. */
    public static boolean[] possible(NormalForm form) {
        IntPredicate sure = v -> form.important()[v] && form.required()[v];
        boolean oneBlock = IntList.where(form.graph().nodeCount(), sure).length > 1;
        Redundancy redundancy =
                form.redundancy() == Redundancy.NODE && !oneBlock ? Redundancy.ROOT_NODE : form.redundancy();
        return of(form.graph(), new Blocks(form.graph(), form.root()), redundancy, v -> sure.test(v) ? 1 : 0);
    }

    /**
     * Marks the root and every node with two disjoint paths to it. Under {@link Redundancy#NODE} only one block at the
     * root can count, and it is the one whose nodes have the most weight.
     */
    public static boolean[] of(Graph graph, Blocks blocks, Redundancy redundancy, IntToDoubleFunction weight) {
        int[] order = blocks.order();
        int chosen = -1;
        if (redundancy == Redundancy.NODE) {
            double[] total = new double[graph.nodeCount()];
            for (int v : order) {
                int petal = blocks.petal(v);
                if (petal >= 0) {
                    total[petal] += weight.applyAsDouble(v);
                    if (total[petal] > (chosen < 0 ? 0 : total[chosen])) {
                        chosen = petal;
                    }
                }
            }
        }
        boolean[] core = new boolean[graph.nodeCount()];
        for (int v : order) {
            core[v] = switch (redundancy) {
                case NONE -> false;
                case EDGE -> blocks.bridgeless(v);
                case ROOT_NODE -> blocks.petal(v) >= 0;
                case NODE -> chosen >= 0 && blocks.petal(v) == chosen;
            };
        }
        core[order[0]] = true;
        return core;
    }
}
