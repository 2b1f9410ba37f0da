package dev.ramify.formats.map;

import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.SiteOptions;
import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.layer.Position;
import dev.ramify.formats.site.SiteColumns;
import dev.ramify.formats.site.SiteData;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Column;
import dev.ramify.formats.table.Row;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Names;
import dev.ramify.formats.text.TextFile;
import dev.ramify.graph.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Envelope;

/** Gathers the sites of all layers, and the roots that are given by place, in the coordinates of the map. */
final class SiteCollector {
    private static final List<String> NAMES = List.of("name", "id", "label", "site", "sitename", "address");
    private static final Position NOWHERE = new Position(Double.NaN, Double.NaN);

    private final MapFrame frame;
    private final List<MapSite> sites = new ArrayList<>();

    /** One object of OpenStreetMap can be in two layers: a school among the buildings, for example. */
    private final Set<String> objects = new HashSet<>();

    private SiteCollector(MapFrame frame) {
        this.frame = frame;
    }

    static List<MapSite> collect(List<NamedLayer> layers, Linework lines, MapFrame frame, ReadOptions options) {
        SiteCollector collector = new SiteCollector(frame);
        for (NamedLayer layer : layers) {
            collector.sites.addAll(
                    TextFile.naming(layer.label(), () -> collector.read(layer, options.about(layer.label()))));
        }
        options.sites().roots().stream()
                .map(Names::clean)
                .distinct()
                .forEach(root -> collector.root(root, lines, options));
        return collector.sites;
    }

    private List<MapSite> read(NamedLayer layer, ReadOptions options) {
        AttributeTable table = layer.features().table();
        UnaryOperator<Position> way = frame.from(layer.features(), options);
        List<SiteData> data = SiteColumns.read(table, options);
        List<Column> names =
                NAMES.stream().map(name -> table.column(List.of(name))).toList();
        Column street = table.column(SiteColumns.STREET);
        Column number = table.column(SiteColumns.HOUSE_NUMBER);
        List<MapSite> read = new ArrayList<>();
        Faults split = new Faults();
        for (int row = 0; row < table.size(); row++) {
            if (table.origin() == AttributeTable.Origin.TAGS
                    && !objects.add(table.rows().get(row).place())) {
                continue;
            }
            String name = name(row, names, street, number);
            List<Position> given = layer.features().shapes().get(row).places();
            List<Position> places =
                    given.isEmpty() ? List.of(NOWHERE) : given.stream().map(way).toList();
            SiteData each = data.get(row).sharedBy(places.size());
            places.forEach(place -> read.add(new MapSite(layer.label(), each, name, place, "")));
            if (places.size() > 1) {
                split.add(each.row().place() + " has " + places.size());
            }
        }
        split.note("each point of a feature is a site, with an equal share of any prize or weight", options.notes());
        return read;
    }

    private static String name(int row, List<Column> names, Column street, Column number) {
        for (Column column : names) {
            if (!column.text(row).isEmpty()) {
                return column.text(row);
            }
        }
        return street.text(row).isEmpty() ? "" : (street.text(row) + " " + number.text(row)).strip();
    }

    /**
     * A name that is no site's is left to the graph, where it may be a junction's. A place is a new site, if none is
     * there.
     */
    private void root(String value, Linework lines, ReadOptions options) {
        int[] named = IntList.where(sites.size(), i -> sites.get(i).name().equals(value));
        if (named.length > 1) {
            Faults namesakes = new Faults();
            Arrays.stream(named)
                    .mapToObj(sites::get)
                    .forEach(site -> namesakes.add(
                            site.describe() + (site.isPlaced() ? " at " + site.position() : " with no coordinates")));
            namesakes.refuse("all these could be the root, so give its place as --root @X,Y");
        }
        double[] given = SiteOptions.place(value);
        if (named.length == 0 && given.length > 0) {
            Position place = rootPlace(new Position(given[0], given[1]), lines, options);
            LocalPlane plane = LocalPlane.at(place, frame.system());
            named = IntList.where(
                    sites.size(),
                    i -> plane.metres(place, sites.get(i).position())
                            <= options.map().snap());
            if (named.length == 0) {
                Row row = new Row("root", sites.size(), new String[0], new String[0]);
                SiteData data = new SiteData(row, 0, Double.NaN, Double.NaN, /* root= */ true, null);
                sites.add(new MapSite("", data, "Root " + value, place, value));
            }
        }
        if (named.length > 0) {
            sites.set(named[0], sites.get(named[0]).asRoot(value));
        }
    }

    /** A place is in the system of the lines, unless it is far from them there and could be in degrees. */
    private Position rootPlace(Position given, Linework lines, ReadOptions options) {
        CoordinateSystem system = frame.system();
        Envelope extent = new Envelope();
        lines.positions().forEach(point -> extent.expandToInclude(point.x(), point.y()));
        if (system.isGeographic()
                || !system.isPlaced()
                || !MapFrame.isDegrees(given)
                || extent.intersects(
                        LocalPlane.at(given, system).box(options.sites().maxDrop()))) {
            return frame.own(given);
        }
        options.notes()
                .accept("--root: " + given + " is far from the lines in " + system.name()
                        + ", so it is taken as longitude and latitude");
        return frame.from(CoordinateSystem.WGS84).apply(given);
    }
}
