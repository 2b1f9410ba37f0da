package dev.ramify.formats.map;

import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.cost.Ducts;
import dev.ramify.formats.cost.Prices;
import dev.ramify.formats.cost.Pricing;
import dev.ramify.formats.cost.RateTable;
import dev.ramify.formats.cost.Restrictions;
import dev.ramify.formats.layer.FeatureLayer;
import dev.ramify.formats.map.Linework.Line;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.graph.UnionFind;
import dev.ramify.model.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The ducts that a layer of lines offers, before any site is attached.
 *
 * @param ducts the lines, cut at each junction, with no two on the same course
 * @param table the attributes of the lines' features
 * @param restrictions which features exist already
 * @param prices what each feature costs
 */
record StreetNetwork(Linework ducts, AttributeTable table, Restrictions restrictions, Prices prices) {
    /**
     * Joins, prices and cuts the lines of a layer in which every feature has some. Forbidden lines go last, so that
     * they decide neither which part is the largest nor which lines have one course.
     *
     * @param closed features that are forbidden besides those that the options and columns name
     */
    static StreetNetwork of(FeatureLayer layer, BitSet closed, MapFrame frame, RateTable rates, ReadOptions options) {
        AttributeTable table = layer.table();
        Restrictions restrictions = Restrictions.of(table, options);
        restrictions.forbidden().or(closed);
        Linework lines =
                Linework.of(layer, options.map().forbidsFirst() ? restrictions.forbidden() : new BitSet(), frame);
        if (options.map().joinCrossings()) {
            lines = Crossings.join(lines, options.map().snap());
        }
        lines = table.origin() == AttributeTable.Origin.TAGS
                ? largestPart(lines, options.notes())
                : Snapping.join(lines, options.map().snap(), options.notes());
        double[] lengths = new double[table.size()];
        for (Line line : lines.lines()) {
            lengths[line.row()] += lines.length(line.vertices());
        }
        lines = withoutForbidden(lines, restrictions.forbidden(), options.notes());
        if (lines.lines().isEmpty()) {
            throw new BadInputException("no line is left that has a length and is not forbidden; give ducts as lines");
        }
        BitSet unusable = new BitSet();
        unusable.set(0, table.size());
        lines.lines().forEach(line -> unusable.clear(line.row()));
        Ducts rows = new Ducts(
                table,
                lengths,
                frame.system(),
                /* drawn= */ true,
                new Restrictions(restrictions.existing(), unusable),
                row -> table.rows().get(row).place() + ": the line");
        Prices prices = Pricing.price(rows, rates, options);
        return new StreetNetwork(
                withoutDuplicates(lines.splitAtNodes(new BitSet()), prices, options.notes()),
                table,
                restrictions,
                prices);
    }

    private static Linework largestPart(Linework work, Consumer<String> notes) {
        UnionFind parts = work.parts();
        double[] lengths = new double[work.positions().size()];
        int largest = 0;
        for (Line line : work.lines()) {
            int part = parts.find(line.first());
            lengths[part] += work.length(line.vertices());
            largest = lengths[part] > lengths[largest] ? part : largest;
        }
        int kept = largest;
        List<Line> lines = work.lines().stream()
                .filter(line -> parts.find(line.first()) == kept)
                .toList();
        if (lines.size() < work.lines().size()) {
            double lost = (Arrays.stream(lengths).sum() - lengths[kept])
                    * work.system().metresPerLength();
            notes.accept("only the largest connected part is kept; ways left out: "
                    + (work.lines().size() - lines.size()) + ", with " + Math.round(lost) + " m");
        }
        return work.with(lines);
    }

    /** Removes the forbidden lines, and each segment of another line that has the course of one. */
    private static Linework withoutForbidden(Linework work, BitSet forbidden, Consumer<String> notes) {
        Set<List<Integer>> closed = new HashSet<>();
        for (Line line : work.lines()) {
            for (int i = 1; forbidden.get(line.row()) && i < line.vertices().length; i++) {
                closed.add(ends(line.vertices()[i - 1], line.vertices()[i]));
            }
        }
        if (closed.isEmpty()) {
            return work;
        }
        Linework rest = work.with(new ArrayList<>());
        int twins = 0;
        for (Line line : work.lines()) {
            int[] vertices = line.vertices();
            int start = 0;
            for (int i = 1; i < vertices.length; i++) {
                if (closed.contains(ends(vertices[i - 1], vertices[i]))) {
                    rest.addLine(line.row(), Arrays.copyOfRange(vertices, start, i));
                    start = i;
                    twins += forbidden.get(line.row()) ? 0 : 1;
                }
            }
            rest.addLine(line.row(), Arrays.copyOfRange(vertices, start, vertices.length));
        }
        if (twins > 0) {
            notes.accept("segments that have the course of a forbidden line, and so are forbidden too: " + twins);
        }
        return rest;
    }

    private static List<Integer> ends(int one, int other) {
        return List.of(Math.min(one, other), Math.max(one, other));
    }

    /**
     * Keeps the cheapest of the pieces that have one course. Every vertex that two lines share is a node, so such
     * pieces are single segments with the same ends.
     */
    private static Linework withoutDuplicates(Linework pieces, Prices prices, Consumer<String> notes) {
        List<Line> kept = new ArrayList<>();
        Map<List<Integer>, Integer> positionByEnds = new HashMap<>();
        for (Line piece : pieces.lines()) {
            List<Integer> ends = ends(piece.first(), piece.last());
            Integer earlier = piece.vertices().length == 2 ? positionByEnds.putIfAbsent(ends, kept.size()) : null;
            if (earlier == null) {
                kept.add(piece);
            } else {
                double length = pieces.length(piece.vertices());
                if (prices.cost(piece.row(), length)
                        < prices.cost(kept.get(earlier).row(), length)) {
                    kept.set(earlier, piece);
                }
            }
        }
        if (kept.size() < pieces.lines().size()) {
            notes.accept("lines with the same course are one duct, at the lower cost; segments that are there twice: "
                    + (pieces.lines().size() - kept.size()));
        }
        return pieces.with(kept);
    }
}
