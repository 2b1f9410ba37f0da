package dev.ramify.formats.network;

import dev.ramify.formats.table.Column;
import dev.ramify.formats.table.Filter;
import dev.ramify.formats.text.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the directed edges that are a street's second direction, since two directions would pass for two ducts.
 * Opposite edges of the same length are one street. So are the remaining opposite ones, unless one is marked
 * {@code oneway}, as the two carriageways of an avenue are.
 */
final class Directions {
    private static final double TOLERANCE = 1e-6;
    private static final Filter ONE_WAY = new Filter("oneway", List.of("true", "1"));

    private Directions() {}

    /**
     * Turns the dearer or later edge of each pair into a free loop. A loop is never chosen, and every other edge keeps
     * its position in the file. If one of a pair is forbidden, so becomes the other, though edges that agree in this
     * are paired first. Returns the number of pairs.
     */
    static int merge(AttributedGraph graph, int[] ends, double[] costs, BitSet forbidden) {
        if (graph.links().stream().noneMatch(AttributedGraph.Link::directed)) {
            return 0;
        }
        Column oneWay = graph.edgeTable().titled("oneway");
        Column lengths = graph.edgeTable().titled("length");
        BitSet paired = new BitSet();
        for (int pass = 0; pass < 4; pass++) {
            boolean sameLength = pass < 2;
            boolean sameRule = pass % 2 == 0;
            Map<List<Integer>, List<Integer>> waiting = new HashMap<>();
            for (int e = 0; e < costs.length; e++) {
                int source = ends[2 * e];
                int target = ends[2 * e + 1];
                if (!graph.links().get(e).directed()
                        || paired.get(e)
                        || source == target
                        || (!sameLength && ONE_WAY.accepts(oneWay.text(e)))) {
                    continue;
                }
                int rule = sameRule && forbidden.get(e) ? 1 : 0;
                List<Integer> opposite = waiting.getOrDefault(List.of(target, source, rule), List.of());
                int at = 0;
                while (at < opposite.size() && sameLength && !alike(lengths, costs, e, opposite.get(at))) {
                    at++;
                }
                if (at == opposite.size()) {
                    waiting.computeIfAbsent(List.of(source, target, rule), pair -> new ArrayList<>())
                            .add(e);
                    continue;
                }
                int first = opposite.remove(at);
                int dropped = costs[e] < costs[first] && !close(costs[e], costs[first]) ? first : e;
                ends[2 * dropped + 1] = ends[2 * dropped];
                costs[dropped] = 0;
                if (forbidden.get(first) || forbidden.get(e)) {
                    forbidden.set(first);
                    forbidden.set(e);
                }
                paired.set(first);
                paired.set(e);
            }
        }
        return paired.cardinality() / 2;
    }

    private static boolean alike(Column lengths, double[] costs, int one, int other) {
        double first = Lines.parse(lengths.text(one));
        double second = Lines.parse(lengths.text(other));
        return Double.isNaN(first + second) ? close(costs[one], costs[other]) : close(first, second);
    }

    private static boolean close(double one, double other) {
        return Math.abs(one - other) <= TOLERANCE * Math.abs(one);
    }
}
