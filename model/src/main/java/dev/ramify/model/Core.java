package dev.ramify.model;

import dev.ramify.graph.Blocks;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Subgraph;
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
     * Tells whether the root's component of a part of the graph, with the root as its anchor, is a feasible network.
     */
    public static boolean isFeasibleAtRoot(NormalForm form, Subgraph part) {
        int[] nodes = part.nodes();
        Blocks blocks = new Blocks(part.graph(), 0);
        boolean[] core = of(part.graph(), blocks, form.redundancy(), v -> form.important()[nodes[v]] ? 1 : 0);
        int[] reached = blocks.order();
        return IntList.where(reached, v -> form.important()[nodes[v]] && !core[v]).length == 0
                && IntList.where(reached, v -> form.required()[nodes[v]]).length
                        == IntList.where(form.required().length, v -> form.required()[v]).length;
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
