package dev.ramify.formats.site;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.Source;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Column;
import dev.ramify.formats.table.Row;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.Names;
import dev.ramify.model.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Reads a table of node data, which adds to or overrides what the network's own file says. */
public final class NodeTable {
    private static final List<String> ID =
            List.of("id", "node", "nodeid", "osmid", "name", "nodename", "site", "label");

    private NodeTable() {}

    /** Changes the nodes as the table says, and returns them. */
    public static Nodes apply(Source source, Nodes nodes, ReadOptions options) {
        AttributeTable table = source.table(header -> isHeader(header, options), options)
                .orElseThrow(() -> new BadInputException("there is no header row with a column id and one of"
                        + " requirement, prize, weight, root, must serve, x and y, or lon and lat; add one,"
                        + " or name the columns as in --columns id=gene,prize=score"));
        if (table.size() == 0) {
            throw new BadInputException("no row follows the header; add one for each customer");
        }
        Map<String, Integer> index = Names.index(nodes.sites().names());
        Column id = idColumn(table, index, options);
        noteUnused(table, id, options);
        int[] nodeOf = findNodes(table, id, index, nodes.sites().names(), options);
        List<SiteData> data = SiteColumns.read(table, options);
        IntStream.range(0, table.size())
                .filter(row -> nodeOf[row] >= 0)
                .forEach(row -> nodes.describe(nodeOf[row], data.get(row)));
        boolean lonLat = table.has(SiteColumns.LONGITUDE) || table.has(SiteColumns.LATITUDE);
        if (lonLat || table.has(SiteColumns.X)) {
            chooseSystem(table, nodes, Objects.requireNonNullElse(options.map().geographic(), lonLat), options);
        }
        nodes.place(
                table,
                lonLat ? SiteColumns.LONGITUDE : SiteColumns.X,
                lonLat ? SiteColumns.LATITUDE : SiteColumns.Y,
                row -> nodeOf[row]);
        return nodes;
    }

    /** Tells whether a header is that of such a table. */
    public static boolean isHeader(AttributeTable header, ReadOptions options) {
        return header.has(ID)
                && (SiteColumns.ALL.stream().anyMatch(header::has)
                        || options.sites().important().stream()
                                .anyMatch(filter -> header.titled(filter.key()).exists()));
    }

    /** Of a running number and a name, the column that holds more of the network's own names is the id. */
    private static Column idColumn(AttributeTable table, Map<String, Integer> index, ReadOptions options) {
        if (options.tables().columns().title("id") != null) {
            return table.column(ID);
        }
        return ID.stream()
                .map(table::titled)
                .filter(Column::exists)
                .min(Comparator.comparingLong(column -> IntStream.range(0, table.size())
                        .filter(row -> !index.containsKey(column.text(row)))
                        .count()))
                .orElseThrow();
    }

    /** Returns each row's node, or -1 for an unknown name that may be skipped. */
    private static int[] findNodes(
            AttributeTable table, Column id, Map<String, Integer> index, List<String> names, ReadOptions options) {
        int[] nodeOf = new int[table.size()];
        Map<Integer, Row> listed = new HashMap<>();
        Faults unknown = new Faults();
        Faults twice = new Faults();
        for (int i = 0; i < nodeOf.length; i++) {
            Row row = table.rows().get(i);
            String name = id.text(i);
            nodeOf[i] = index.getOrDefault(name, -1);
            Row earlier = nodeOf[i] < 0 ? null : listed.putIfAbsent(nodeOf[i], row);
            if (nodeOf[i] < 0) {
                unknown.add(() -> row.place() + ": " + Names.missing(name, names));
            } else if (earlier != null) {
                twice.add(row.place() + ": node " + name + " is on " + earlier.place() + " too");
            }
        }
        if (!options.sites().skipUnreachable()) {
            unknown.refuse("spell names as the network's file does, which has " + Lines.quote(names.get(0))
                    + " for example, or give --skip-unreachable");
        }
        twice.refuse("keep one row for each node");
        unknown.note("left out as unknown", options.notes());
        return nodeOf;
    }

    /** Degrees and metres must not mix: a table in the other system has to replace all places. */
    private static void chooseSystem(AttributeTable table, Nodes nodes, boolean geographic, ReadOptions options) {
        Coordinates old = nodes.coordinates(options.map().geographic());
        int n = old.x().length;
        if (old.geographic() == geographic) {
            nodes.setCoordinates(old);
        } else if (table.size() >= n || IntStream.range(0, n).noneMatch(old::has)) {
            nodes.setCoordinates(Coordinates.unknown(n, geographic));
        } else {
            throw new BadInputException("the network is placed by " + (geographic ? "x and y" : "lon and lat")
                    + ", and this table is not; use the same, or remove the table's coordinates");
        }
    }

    private static void noteUnused(AttributeTable table, Column id, ReadOptions options) {
        List<String> unused = new ArrayList<>(table.titles());
        unused.remove(id.title());
        SiteColumns.ALL.forEach(names -> unused.remove(table.column(names).title()));
        options.sites()
                .important()
                .forEach(filter -> unused.remove(table.titled(filter.key()).title()));
        if (!unused.isEmpty()) {
            options.notes().accept("these columns are not used: " + Faults.quoted(unused));
        }
    }
}
