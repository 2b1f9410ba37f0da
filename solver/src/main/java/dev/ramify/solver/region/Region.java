package dev.ramify.solver.region;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.graph.Graph;
import dev.ramify.graph.GraphBuilder;
import dev.ramify.graph.IntList;
import dev.ramify.graph.StampedSet;
import dev.ramify.graph.Subgraph;
import dev.ramify.graph.UnionFind;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.race.FractionalSolution;
import dev.ramify.solver.region.RecentChanges.Change;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A part of a survivable problem as a small problem of its own, given a network that stays as it is elsewhere. Any
 * solution of it, together with the edges that stay, is a feasible network whose objective differs by a constant. It is
 * plain arrays and refers to nothing else, so any thread or process can solve it.
 *
 * @param form the problem: first the region's nodes and edges, then a {@link Skeleton} of the rest
 * @param nodes each of the region's own nodes in the whole problem
 * @param edges each of the region's own edges in the whole problem
 * @param present the solution that the network is
 * @param kept the network's edges outside the region
 */
record Region(NormalForm form, int[] nodes, int[] edges, Solution present, int[] kept) {
    /** Cuts regions out of one problem, each at the cost of its own size and the network's. Not thread-safe. */
    static final class Cutter {
        private final NormalForm whole;
        private final Graph graph;
        private final Subgraph.Cutter outside;
        private final StampedSet inside;
        private final int[] local;

        Cutter(NormalForm whole) {
            this.whole = whole;
            graph = whole.graph();
            outside = new Subgraph.Cutter(graph);
            inside = new StampedSet(graph.nodeCount());
            local = new int[graph.nodeCount()];
        }

        /**
         * Returns the region of some distinct nodes, the first of which is the root.
         *
         * @param network the edges of a feasible network
         * @param inNetwork tells the same edges
         * @param usable tells which other edges between the nodes the region may use
         */
        Region cut(int[] nodes, int[] network, IntPredicate inNetwork, IntPredicate usable) {
            SmallProblem problem = new SmallProblem();
            inside.reset(nodes);
            for (int v : nodes) {
                local[v] = problem.addNode((whole.required()[v] ? SmallProblem.REQUIRED : 0)
                        | (whole.important()[v] ? SmallProblem.IMPORTANT : 0));
            }
            IntList own = new IntList();
            for (int v : nodes) {
                for (int i = graph.begin(v); i < graph.end(v); i++) {
                    int edge = edgeOf(graph.arc(i));
                    int w = graph.head(graph.arc(i));
                    if (w > v && inside.has(w) && (inNetwork.test(edge) || usable.test(edge))) {
                        problem.addEdge(local[v], local[w], graph.cost(edge));
                        own.add(edge);
                    }
                }
            }
            int[] kept = IntList.where(network, e -> !inside.has(graph.source(e)) || !inside.has(graph.target(e)));
            skeleton(kept).addTo(problem);
            NormalForm form = problem.build(
                    Arrays.stream(nodes).mapToDouble(v -> whole.nodeCosts()[v]).toArray(), whole.redundancy());
            int[] edges = own.toArray();
            int[] present = IntList.where(form.graph().edgeCount(), e -> e >= edges.length || inNetwork.test(edges[e]));
            return new Region(form, nodes, edges, Solution.of(form.graph(), present, 0), kept);
        }

        private Skeleton skeleton(int[] kept) {
            Subgraph part = outside.cut(kept, whole.root());
            Graph rest = part.graph();
            UnionFind components = new UnionFind(rest.nodeCount() + 1);
            GraphBuilder joined = new GraphBuilder();
            for (int e = 0; e < kept.length; e++) {
                joined.add(rest.source(e) + 1, rest.target(e) + 1, 0);
                components.union(rest.source(e) + 1, rest.target(e) + 1);
            }
            int[] images = new int[rest.nodeCount() + 1];
            int[] flags = new int[images.length];
            images[0] = -1;
            for (int v = 1; v < images.length; v++) {
                int node = part.nodes()[v - 1];
                images[v] = inside.has(node) ? local[node] : -1;
                flags[v] = SmallProblem.flagsIfKept(whole, node);
                if (images[v] >= 0 && components.union(0, v)) {
                    joined.add(0, v, 0);
                }
            }
            return new Skeleton(joined.build(images.length), images, flags);
        }
    }

    /** Returns what a point of the whole problem says of the nodes and edges here. The skeleton is used in full. */
    FractionalSolution restrict(FractionalSolution point) {
        return new FractionalSolution(
                restrict(point.edges(), edges, form.graph().edgeCount()),
                restrict(point.nodes(), nodes, form.graph().nodeCount()));
    }

    private static float[] restrict(float[] whole, int[] own, int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = i < own.length ? whole[own[i]] : 1;
        }
        return values;
    }

    /** Returns how a solution of this problem differs from the network, in this problem's edges. */
    Change changeTo(Solution solution) {
        return new Change(
                IntList.where(present.edges(), e -> !solution.hasEdge(e)),
                IntList.where(solution.edges(), e -> !present.hasEdge(e)));
    }

    /** Returns a change of this problem's edges as one of the whole problem's. */
    Change lift(Change change) {
        return new Change(inWhole(change.removed()), inWhole(change.added()));
    }

    private int[] inWhole(int[] some) {
        return Arrays.stream(some)
                .filter(e -> e < edges.length)
                .map(e -> edges[e])
                .toArray();
    }

    /** Returns the edges of the whole network in which a solution of this problem has taken the region's place. */
    int[] lift(Solution solution) {
        IntList network = new IntList();
        network.addAll(kept);
        network.addAll(inWhole(solution.edges()));
        return network.toArray();
    }
}
