package dev.ramify.heuristics.survivable;

import static dev.ramify.graph.Arcs.edgeOf;
import static dev.ramify.graph.Arcs.reverse;

import dev.ramify.graph.Blocks;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.graph.ShortestPaths;
import dev.ramify.graph.Subgraph;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Tears a few neighbouring key paths out of a network, for a ruin-and-recreate search (Schrimpf and others 2000). A key
 * path runs between customers and branchings. Now and then the loose ends are then joined in new pairs, which on a ring
 * is a 2-opt or or-opt move. Not thread-safe.
 */
final class Ruin {
    /** The share of the ruins whose loose ends are joined in new pairs. */
    private static final double REWIRED = 0.2;

    /** The others tear out at least so many paths, since fewer nearly always grow back as they were. */
    private static final int LEAST_PATHS = 3;

    private static final int MOST_PATHS = 14;

    private final NormalForm form;
    private final Graph graph;
    private final PartialNetwork partial;
    private final RandomGenerator random;
    private final Subgraph.Cutter cutter;
    private final IntList nearbyCustomers = new IntList();

    Ruin(NormalForm form, PartialNetwork partial, RandomGenerator random) {
        this.form = form;
        this.partial = partial;
        this.random = random;
        graph = form.graph();
        cutter = new Subgraph.Cutter(graph);
    }

    /** Returns the customers outside the network that the latest ruin came near. */
    int[] nearbyCustomers() {
        return nearbyCustomers.toArray();
    }

    /** Resets the draft to what is left of a network, with the given lengths. */
    void ruin(Solution network, IntToDoubleFunction edgeLength) {
        Subgraph part = cutter.cut(network.edges(), form.root());
        Graph local = part.graph();
        boolean rewire = random.nextDouble() < REWIRED;
        int count = rewire ? 2 + random.nextInt(3) : LEAST_PATHS + random.nextInt(MOST_PATHS - LEAST_PATHS + 1);
        Blocks blocks = new Blocks(local, 0);
        boolean[] removed = new boolean[local.edgeCount()];
        IntList looseEnds = new IntList();
        for (int v : nearbyNodes(network, 2 + count / 2 + random.nextInt(2 * count))) {
            if (count == 0 || local.degree(v) == 0) {
                break;
            }
            int arc = local.arc(local.begin(v) + random.nextInt(local.degree(v)));
            boolean inCore = blocks.bridgeless(v) && blocks.bridgeless(local.head(arc));
            if (!removed[edgeOf(arc)] && (inCore || !rewire)) {
                count--;
                looseEnds.add(removeOnwards(part, arc, removed));
                looseEnds.add(removeOnwards(part, reverse(arc), removed));
            }
        }
        int[] kept = IntList.where(removed.length, e -> !removed[e]);
        Arrays.setAll(kept, i -> part.edges()[kept[i]]);
        partial.reset(kept, edgeLength);
        if (rewire) {
            rewire(part, blocks, removed, looseEnds);
        }
    }

    /** Returns, in random order and in the network's own numbers, nodes of it around a random one. */
    private int[] nearbyNodes(Solution network, int keyNodes) {
        nearbyCustomers.clear();
        IntList found = new IntList();
        ShortestPaths paths = partial.searchFrom(network.nodes()[random.nextInt(network.nodes().length)]);
        // Sparse customers would spread the search over the whole graph.
        for (int left = keyNodes, budget = 60 * keyNodes; left > 0 && budget > 0 && paths.hasNext(); budget--) {
            int v = paths.next();
            if (cutter.local(v) >= 0) {
                found.add(cutter.local(v));
                left -= form.attracts(v) ? 1 : 0;
            } else if (form.attracts(v)) {
                nearbyCustomers.add(v);
            }
            paths.scan(v, arc -> graph.cost(edgeOf(arc)));
        }
        return Order.shuffled(found.toArray(), random);
    }

    /** Removes an arc and its continuation up to the next key node, and returns that node. */
    private int removeOnwards(Subgraph part, int start, boolean[] removed) {
        Graph local = part.graph();
        int arc = start;
        while (true) {
            removed[edgeOf(arc)] = true;
            int v = local.head(arc);
            if (local.degree(v) != 2 || form.attracts(part.nodes()[v])) {
                return v;
            }
            arc = local.arc(local.begin(v)) ^ local.arc(local.begin(v) + 1) ^ reverse(arc);
        }
    }

    /** Joins loose ends to near ones, never to their old partner, by paths that keep off what is left of the core. */
    private void rewire(Subgraph part, Blocks blocks, boolean[] removed, IntList looseEnds) {
        Graph local = part.graph();
        boolean[] standing = new boolean[local.nodeCount()];
        for (int arc = 0; arc < local.arcCount(); arc++) {
            standing[local.tail(arc)] |=
                    !removed[edgeOf(arc)] && blocks.bridgeless(local.tail(arc)) && blocks.bridgeless(local.head(arc));
        }
        boolean[] done = new boolean[looseEnds.size()];
        for (int from : Order.shuffled(IntList.where(done.length, any -> true), random)) {
            if (done[from]) {
                continue;
            }
            done[from] = true;
            int start = looseEnds.get(from);
            int oldPartner = looseEnds.get(from ^ 1);
            IntPredicate open = i -> !done[i] && looseEnds.get(i) != start && looseEnds.get(i) != oldPartner;
            int[] partners = IntList.where(done.length, open);
            int choices = partners.length;
            ShortestPaths paths = partial.searchFrom(part.nodes()[start]);
            for (int budget = 2000; choices > 0 && budget > 0 && paths.hasNext(); budget--) {
                int v = paths.next();
                int at = cutter.local(v);
                int[] here = at < 0 ? new int[0] : IntList.where(partners, i -> looseEnds.get(i) == at);
                choices -= here.length;
                if (here.length > 0 && (choices == 0 || random.nextInt(4) > 0)) {
                    done[here[0]] = true;
                    partial.buyPathTo(v);
                    break;
                }
                if (at < 0 || at == start || !standing[at]) {
                    paths.scan(
                            v, arc -> leadsAlongCore(arc, standing) ? Double.POSITIVE_INFINITY : partial.length(arc));
                }
            }
        }
    }

    private boolean leadsAlongCore(int arc, boolean[] standing) {
        return partial.has(edgeOf(arc))
                && isStanding(graph.tail(arc), standing)
                && isStanding(graph.head(arc), standing);
    }

    private boolean isStanding(int node, boolean[] standing) {
        return cutter.local(node) >= 0 && standing[cutter.local(node)];
    }
}
