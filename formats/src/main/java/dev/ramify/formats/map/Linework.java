package dev.ramify.formats.map;

import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.layer.FeatureLayer;
import dev.ramify.formats.layer.Polyline;
import dev.ramify.formats.layer.Position;
import dev.ramify.graph.IntList;
import dev.ramify.graph.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lines that share numbered vertices.
 *
 * @param system what the coordinates mean
 * @param positions each vertex's place; the steps of a preparation share this list, and add to it
 * @param lines the lines, in the order of the file
 */
record Linework(CoordinateSystem system, List<Position> positions, List<Line> lines) {
    /**
     * A line, or a piece of one.
     *
     * @param row its feature
     * @param vertices its vertices, two or more
     */
    record Line(int row, int[] vertices) {
        int first() {
            return vertices[0];
        }

        int last() {
            return vertices[vertices.length - 1];
        }
    }

    /** Numbers the vertices of all features but the skipped: by their ids if they have any, else by place. */
    static Linework of(FeatureLayer layer, BitSet skipped, MapFrame frame) {
        Linework work = new Linework(frame.system(), new ArrayList<>(), new ArrayList<>());
        Map<Object, Integer> numbers = new HashMap<>();
        for (int row : IntList.where(layer.shapes().size(), any -> !skipped.get(any))) {
            for (Polyline line : layer.shapes().get(row).lines()) {
                IntList vertices = new IntList();
                for (int i = 0; i < line.positions().size(); i++) {
                    Position position = frame.own(line.positions().get(i));
                    Object key = line.nodeIds().length > 0 ? Long.valueOf(line.nodeIds()[i]) : position;
                    vertices.add(numbers.computeIfAbsent(key, first -> work.addVertex(position)));
                }
                work.addLine(row, vertices.toArray());
            }
        }
        return work;
    }

    /** Returns other lines over the same vertices. */
    Linework with(List<Line> others) {
        return new Linework(system, positions, others);
    }

    int addVertex(Position position) {
        positions.add(position);
        return positions.size() - 1;
    }

    /** Adds a line without the vertices that repeat their predecessor, unless only one is left. */
    void addLine(int row, int[] vertices) {
        int[] kept = IntList.where(vertices.length, i -> i == 0 || vertices[i] != vertices[i - 1]);
        Arrays.setAll(kept, i -> vertices[kept[i]]);
        if (kept.length > 1) {
            lines.add(new Line(row, kept));
        }
    }

    /** Returns x and y of each of some vertices. */
    double[] course(int... vertices) {
        double[] course = new double[2 * vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            course[2 * i] = positions.get(vertices[i]).x();
            course[2 * i + 1] = positions.get(vertices[i]).y();
        }
        return course;
    }

    /** Returns the length along some vertices, as the system measures it. */
    double length(int... vertices) {
        return system.length(course(vertices));
    }

    /** Returns the connected parts, as sets of vertices. */
    UnionFind parts() {
        UnionFind parts = new UnionFind(positions.size());
        for (Line line : lines) {
            for (int vertex : line.vertices()) {
                parts.union(line.first(), vertex);
            }
        }
        return parts;
    }

    /** Cuts the lines at every vertex that they pass twice or more, and at some further vertices. */
    Linework splitAtNodes(BitSet moreNodes) {
        BitSet seen = new BitSet();
        BitSet nodes = (BitSet) moreNodes.clone();
        for (Line line : lines) {
            for (int vertex : line.vertices()) {
                (seen.get(vertex) ? nodes : seen).set(vertex);
            }
        }
        List<Line> pieces = new ArrayList<>();
        for (Line line : lines) {
            int start = 0;
            for (int i = 1; i < line.vertices().length; i++) {
                if (i == line.vertices().length - 1 || nodes.get(line.vertices()[i])) {
                    pieces.add(new Line(line.row(), Arrays.copyOfRange(line.vertices(), start, i + 1)));
                    start = i;
                }
            }
        }
        return with(pieces);
    }
}
