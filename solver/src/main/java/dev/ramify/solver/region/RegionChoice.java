package dev.ramify.solver.region;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.ShortestPaths;
import dev.ramify.graph.StampedSet;
import dev.ramify.model.NormalForm;
import java.util.function.IntPredicate;

/** Chooses the nodes of regions, so that a pass over a network covers each part about once. Not thread-safe. */
final class RegionChoice {
    private final NormalForm form;
    private final Graph graph;
    private final IntPredicate inNetwork;
    private final ShortestPaths paths;
    private final StampedSet chosen;
    private final StampedSet covered;
    private final IntList nodes = new IntList();

    RegionChoice(NormalForm form, IntPredicate inNetwork) {
        this.form = form;
        this.inNetwork = inNetwork;
        graph = form.graph();
        paths = new ShortestPaths(graph);
        chosen = new StampedSet(graph.nodeCount());
        covered = new StampedSet(graph.nodeCount());
    }

    void beginPass() {
        covered.clear();
    }

    /** Tells whether a node has been in the inner half of a region during this pass. */
    boolean isCovered(int node) {
        return covered.has(node);
    }

    /** Counts the edges at a node that pass a test. */
    int degree(int node, IntPredicate edge) {
        int degree = 0;
        for (int i = graph.begin(node); i < graph.end(node); i++) {
            degree += edge.test(edgeOf(graph.arc(i))) ? 1 : 0;
        }
        return degree;
    }

    /**
     * Returns the root and the nodes nearest to a centre, by the network's edges and the usable ones.
     *
     * @param size how many customers and branching nodes to take
     * @param countsJunctions whether the usable edges make a node a branching one too, and not only the network's
     */
    int[] around(int centre, int size, IntPredicate usable, boolean countsJunctions) {
        IntPredicate open = inNetwork.or(usable);
        nodes.clear();
        chosen.clear();
        take(form.root());
        paths.clear();
        paths.reach(centre, 0, -1);
        for (int left = size; left > 0 && paths.hasNext(); ) {
            int v = paths.next();
            take(v);
            if (left > size / 2) {
                covered.add(v);
            }
            left -= form.attracts(v) || degree(v, countsJunctions ? open : inNetwork) > 2 ? 1 : 0;
            paths.scan(v, arc -> open.test(edgeOf(arc)) ? graph.cost(edgeOf(arc)) : Double.POSITIVE_INFINITY);
        }
        completeKeyPaths();
        return nodes.toArray();
    }

    /**
     * Follows the network out of the region to its next customer or branching, so that dropping a path pays in full.
     */
    private void completeKeyPaths() {
        int ball = nodes.size();
        for (int at = 1; at < nodes.size(); at++) {
            int v = nodes.get(at);
            if (at < ball || (degree(v, inNetwork) == 2 && !form.attracts(v))) {
                for (int i = graph.begin(v); i < graph.end(v); i++) {
                    if (inNetwork.test(edgeOf(graph.arc(i)))) {
                        take(graph.head(graph.arc(i)));
                    }
                }
            }
        }
    }

    private void take(int node) {
        if (chosen.add(node)) {
            nodes.add(node);
        }
    }
}
