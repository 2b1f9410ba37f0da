package dev.ramify.exact.covering;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.graph.IntList;
import java.util.Arrays;

/**
 * What branching on each split has gained (Benichou and others 1971). A split that has not been tried is judged by its
 * size, and by what others of its kind have gained for theirs. Thread-safe.
 */
final class PseudoCosts {
    /** The kinds are the edges of the core, the tree arcs, the customers and the balls. */
    private static final int KINDS = 4;

    /** Until more is known, an edge or arc is taken to gain this share of its cost, as most have a detour. */
    private static final double EDGE_PRIOR = 0.05;

    private final CoveringColumns layout;
    private final int columnCount;

    /** By item and answer, no first: how much the bound has risen for each unit that the point moved. */
    private final double[] gains;

    private final int[] trials;

    /** The same by kind and answer, with the sum of the splits' sizes in place of their number. */
    private final double[] kindGains = new double[2 * KINDS];

    private final double[] kindSizes = new double[2 * KINDS];

    PseudoCosts(CoveringColumns layout, int nodeCount) {
        this.layout = layout;
        columnCount = layout.leftOut(nodeCount);
        gains = new double[2 * (columnCount + nodeCount)];
        trials = new int[gains.length];
    }

    /** Returns a number for a split: its column, or one beyond the columns for its centre. */
    int item(Split split) {
        return split.isColumn() ? split.column() : columnCount + split.nodes()[0];
    }

    private int kind(int item) {
        return item < layout.tree(0) ? 0 : item < layout.leftOut(0) ? 1 : item < columnCount ? 2 : 3;
    }

    /** Returns the product of what a split's two branches are likely to gain. */
    synchronized double promise(Split split) {
        return estimate(split, 0) * estimate(split, 1);
    }

    private double estimate(Split split, int answer) {
        int at = 2 * item(split) + answer;
        int kind = 2 * kind(item(split)) + answer;
        double prior = item(split) < layout.leftOut(0) ? EDGE_PRIOR : 1;
        double guess = (kindGains[kind] + prior * split.size()) / (kindSizes[kind] + split.size()) * split.size();
        return (gains[at] + guess) / (trials[at] + 1) * distance(split, answer);
    }

    private static double distance(Split split, int answer) {
        return answer == 1 ? 1 - split.share() : split.share();
    }

    /** Writes what is known of the splits that have been tried. */
    synchronized void pack(Packer out) {
        int[] tried = IntList.where(trials.length, at -> trials[at] > 0);
        out.wholes(tried).wholes(Arrays.stream(tried).map(at -> trials[at]).toArray());
        out.reals(Arrays.stream(tried).mapToDouble(at -> gains[at]).toArray());
        out.reals(kindGains).reals(kindSizes);
    }

    /** Takes over what another process has packed, for each split and kind that it has tried more often. */
    synchronized void adopt(Unpacker in) {
        int[] tried = in.wholes();
        int[] theirTrials = in.wholes();
        double[] theirGains = in.reals();
        for (int i = 0; i < tried.length; i++) {
            if (theirTrials[i] > trials[tried[i]]) {
                trials[tried[i]] = theirTrials[i];
                gains[tried[i]] = theirGains[i];
            }
        }
        double[] theirKindGains = in.reals();
        double[] theirKindSizes = in.reals();
        for (int kind : IntList.where(kindSizes.length, any -> theirKindSizes[any] > kindSizes[any])) {
            kindGains[kind] = theirKindGains[kind];
            kindSizes[kind] = theirKindSizes[kind];
        }
    }

    /** Notes what a branch has added to its parent's bound. */
    synchronized void learn(Split split, boolean yes, double gain) {
        int answer = yes ? 1 : 0;
        double perUnit = gain / distance(split, answer);
        gains[2 * item(split) + answer] += perUnit;
        trials[2 * item(split) + answer]++;
        kindGains[2 * kind(item(split)) + answer] += perUnit;
        kindSizes[2 * kind(item(split)) + answer] += split.size();
    }
}
