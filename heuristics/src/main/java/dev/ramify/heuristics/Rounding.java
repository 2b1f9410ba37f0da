package dev.ramify.heuristics;

import dev.ramify.race.Guide;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * One way of reading a fractional point (Kandyba-Chimani 2011, section 11.3.2).
 *
 * @param guide the point
 * @param byCost whether an edge's length is (1 - x) times its cost, which is W2, or just 1 - x, which is W1
 * @param chosen the nodes to serve
 */
public record Rounding(Guide guide, boolean byCost, boolean[] chosen) {
    /** Keeps the order of costs among edges that the point uses in full. */
    private static final double FLOOR = 1e-3;

    /** Chooses the nodes with y of a half or more, or else each node with probability y. */
    public static Rounding of(Guide guide, boolean byCost, boolean atRandom, RandomGenerator random) {
        boolean[] chosen = new boolean[guide.nodes().length];
        for (int v = 0; v < chosen.length; v++) {
            chosen[v] = guide.nodes()[v] > 0 && guide.nodes()[v] >= (atRandom ? random.nextDouble() : 0.5);
        }
        return new Rounding(guide, byCost, chosen);
    }

    /** Returns an edge's length, given a cost for it that is not negative. */
    public double length(int edge, double cost) {
        return Math.max(FLOOR, 1 - guide.edges()[edge]) * (byCost ? cost : 1);
    }
}
