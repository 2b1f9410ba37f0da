package dev.ramify.exact.covering;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;

/**
 * A search for cuts that is divided by district, so that any thread or process can do a part. A district is a run of
 * node numbers, which lie near each other on a graph that is large enough to be renumbered. Where they do not,
 * districts only find more cuts that are alike. Nobody changes the arrays.
 *
 * @param visits the plan for all districts
 * @param levels the LP's {@link CoveringLp#levels}, from which each district starts
 * @param districts their number
 * @param weight that of a thread that helps, against the heuristics on its core
 */
record DistrictRound(Visits visits, int[] levels, int districts, double weight) {
    /** Returns a round that has a point, and nothing to do. */
    static DistrictRound empty(int[] levels) {
        return new DistrictRound(new Visits(new int[0], -1, 0, 0), levels, 0, 1);
    }

    /** The first visits reach furthest and take longest, so the first district begins with the first customer. */
    int districtOf(int node, int nodeCount) {
        return (int) ((long) Math.floorMod(node - visits.order()[0], nodeCount) * districts / nodeCount);
    }

    void pack(Packer out) {
        visits.pack(out);
        out.wholes(levels).whole(districts).real(weight);
    }

    static DistrictRound unpack(Unpacker in) {
        return new DistrictRound(Visits.unpack(in), in.wholes(), in.whole(), in.real());
    }
}
