package dev.ramify.solver.region;

import dev.ramify.graph.Subgraph;
import dev.ramify.model.Core;
import dev.ramify.model.NormalForm;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * What one search has lately changed in a network. When another thread or machine gets ahead, these changes are made in
 * its network too, so that gains in different regions add up. Not thread-safe.
 */
final class RecentChanges {
    /** More than a search makes between two publications. */
    private static final int KEPT = 300;

    /** The edges that an improvement has taken out of a network, and those that it has put in. */
    record Change(int[] removed, int[] added) {
        /** Makes the change, if its edges are still as it found them. */
        private void makeIn(BitSet network) {
            if (Arrays.stream(removed).allMatch(network::get)
                    && Arrays.stream(added).noneMatch(network::get)) {
                Arrays.stream(removed).forEach(network::clear);
                Arrays.stream(added).forEach(network::set);
            }
        }
    }

    private final NormalForm form;
    private final LongConsumer work;
    private final Subgraph.Cutter cutter;
    private final Deque<Change> changes = new ArrayDeque<>();

    RecentChanges(NormalForm form, LongConsumer work) {
        this.form = form;
        this.work = work;
        cutter = new Subgraph.Cutter(form.graph());
    }

    void add(Change change) {
        if (changes.size() == KEPT) {
            changes.removeFirst();
        }
        changes.addLast(change);
    }

    void clear() {
        changes.clear();
    }

    List<Change> all() {
        return List.copyOf(changes);
    }

    /** Returns a feasible network with as many of the changes as fit into it, and forgets those that break it. */
    int[] replayOn(int[] network) {
        BitSet edges = new BitSet();
        Arrays.stream(network).forEach(edges::set);
        return replay(all(), edges).stream().toArray();
    }

    /**
     * Two changes far apart can each open the same ring. That is rare, so all are tried at once, and then by halves.
     */
    private BitSet replay(List<Change> some, BitSet network) {
        BitSet changed = (BitSet) network.clone();
        some.forEach(change -> change.makeIn(changed));
        if (changed.equals(network) || isFeasible(changed.stream().toArray())) {
            return changed;
        }
        if (some.size() == 1) {
            changes.remove(some.get(0));
            return network;
        }
        int half = some.size() / 2;
        return replay(some.subList(half, some.size()), replay(some.subList(0, half), network));
    }

    private boolean isFeasible(int[] edges) {
        work.accept(30L * edges.length);
        return Core.isFeasibleAtRoot(form, cutter.cut(edges, form.root()));
    }
}
