package dev.ramify.exact.steiner;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.exact.context.Context;
import dev.ramify.graph.Forest;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Kruskal;
import dev.ramify.graph.MinHeap;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.shrink.TreePruning;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The shortest path heuristic (Takahashi and Matsuyama 1980) on the arcs that a dual ascent has saturated: the nearest
 * target joins the tree along its path, and distances restart from there.
 */
final class GuidedTree {
    /** The weight of an arc's reduced cost beside its cost. Other arcs are used only where the ascent was cut short. */
    private static final double PENALTY = 100;

    private GuidedTree() {}

    /** Returns a solution: the best part of a minimum spanning tree on the nodes joined. */
    static Solution of(RootedAscent ascent, Context context) {
        Graph graph = ascent.form().graph();
        context.spend(10L * graph.edgeCount());
        return bestPart(ascent.form(), Kruskal.among(graph, joinTargets(ascent, context)));
    }

    /** Returns the best solution within a tree that holds the required nodes. */
    static Solution bestPart(NormalForm form, int[] edges) {
        Graph graph = form.graph();
        boolean[] spans = new boolean[graph.edgeCount()];
        for (int e : edges) {
            spans[e] = true;
        }
        return TreePruning.best(form, Forest.from(graph, arc -> spans[edgeOf(arc)], form.root()));
    }

    private static int[] joinTargets(RootedAscent ascent, Context context) {
        NormalForm form = ascent.form();
        Graph graph = form.graph();
        int n = graph.nodeCount();
        double[] reducedCosts = ascent.costs().arcs();
        double[] distance = new double[n];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        int[] from = new int[n];
        boolean[] joined = new boolean[n];
        IntPredicate target = v -> form.required()[v] || (form.attracts(v) && ascent.supports(v));
        int missing = IntList.where(n, target).length - 1;
        MinHeap heap = new MinHeap(n);
        joined[form.root()] = true;
        distance[form.root()] = 0;
        heap.offer(form.root(), 0);
        while (missing > 0) {
            int v = heap.poll();
            context.spend(10L + graph.degree(v));
            if (!joined[v] && target.test(v)) {
                for (int u = v; !joined[u]; u = from[u]) {
                    missing -= target.test(u) ? 1 : 0;
                    joined[u] = true;
                    distance[u] = 0;
                    heap.offer(u, 0);
                }
                continue;
            }
            for (int i = graph.begin(v); i < graph.end(v); i++) {
                int arc = graph.arc(i);
                int w = graph.head(arc);
                double label = distance[v] + graph.cost(edgeOf(arc)) + PENALTY * reducedCosts[arc];
                if (label < distance[w]) {
                    distance[w] = label;
                    from[w] = v;
                    heap.offer(w, label);
                }
            }
        }
        return IntList.where(n, v -> joined[v]);
    }
}
