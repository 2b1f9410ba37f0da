package dev.ramify.formats.solution;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.layer.FeatureLayer;
import dev.ramify.formats.layer.Polyline;
import dev.ramify.formats.layer.Position;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Column;
import dev.ramify.formats.text.Lines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a network from the layers of a GIS file. */
final class LayerSolution {
    private LayerSolution() {}

    /** A line is known by its {@code from} and {@code to}, or else by the nodes that it passes. */
    static void read(List<FeatureLayer> layers, SolutionBuilder builder, Coordinates places) {
        Map<Position, Integer> nodeAt = new HashMap<>();
        for (int v = 0; v < places.x().length; v++) {
            if (places.has(v)) {
                nodeAt.putIfAbsent(new Position(places.x()[v], places.y()[v]), v);
            }
        }
        layers.forEach(layer -> read(layer, builder, nodeAt));
    }

    private static void read(FeatureLayer layer, SolutionBuilder builder, Map<Position, Integer> nodeAt) {
        AttributeTable table = layer.table();
        Column from = table.titled("from");
        Column to = table.titled("to");
        Column edge = table.titled("edge");
        Column cost = table.titled("cost");
        Column served = table.titled("served");
        Column name = table.titled("name");
        for (int row = 0; row < table.size(); row++) {
            String where = table.rows().get(row).place();
            List<Polyline> lines = layer.shapes().get(row).lines();
            if (builder.knows(from.text(row)) && builder.knows(to.text(row))) {
                builder.edge(
                        builder.find(from.text(row), where),
                        builder.find(to.text(row), where),
                        Lines.parse(edge.text(row)),
                        Lines.parse(cost.text(row)),
                        where);
            } else if (lines.isEmpty() && served.isYes(row)) {
                builder.servedSite(name.text(row), where);
            } else {
                lines.forEach(line -> follow(line.positions(), nodeAt, builder, where));
            }
        }
    }

    private static void follow(
            List<Position> line, Map<Position, Integer> nodeAt, SolutionBuilder builder, String where) {
        if (!nodeAt.containsKey(line.get(0)) || !nodeAt.containsKey(line.get(line.size() - 1))) {
            builder.misfit(() -> where + ": the line does not end at nodes of the instance; give the lines and"
                    + " sites that the plan was made for, snap its ends to nodes, or name them in the properties from"
                    + " and to");
        }
        List<Integer> passed =
                line.stream().map(nodeAt::get).filter(Objects::nonNull).toList();
        for (int i = 1; i < passed.size(); i++) {
            if (!passed.get(i - 1).equals(passed.get(i))) {
                builder.edge(passed.get(i - 1), passed.get(i), Double.NaN, Double.NaN, where);
            }
        }
    }
}
