package dev.ramify.formats.network;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.cost.Ducts;
import dev.ramify.formats.cost.Prices;
import dev.ramify.formats.cost.Pricing;
import dev.ramify.formats.cost.RateTable;
import dev.ramify.formats.cost.Restrictions;
import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.site.Nodes;
import dev.ramify.formats.site.ParsedFile;
import dev.ramify.formats.site.SiteColumns;
import dev.ramify.formats.site.SiteData;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Column;
import dev.ramify.formats.text.Names;
import dev.ramify.graph.Graph;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.model.Sites;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Interprets what a reader has collected: names and places the nodes, prices the edges, and makes the dataset. */
public final class NetworkFile implements ParsedFile {
    private final AttributedGraph graph;
    private final Nodes nodes;
    private final CoordinateSystem stated;

    public NetworkFile(AttributedGraph graph, ReadOptions options) {
        this.graph = graph;
        AttributeTable table = graph.nodeTable();
        int n = table.size();
        if (n == 0) {
            throw new BadInputException("the file has no nodes or edges");
        }
        stated = Objects.requireNonNullElse(options.map().system(), graph.system());
        boolean lonLat = !table.column(SiteColumns.LONGITUDE).isBlank();
        Coordinates places = Coordinates.unknown(
                n, Objects.requireNonNullElse(options.map().geographic(), lonLat || stated.isGeographic()));
        Column label = table.column(List.of("label"));
        List<String> labels =
                IntStream.range(0, n).mapToObj(v -> Names.clean(label.text(v))).toList();
        nodes = new Nodes(Sites.blank(n).withNames(names(graph, labels)), places, List.of());
        List<SiteData> data = SiteColumns.read(table, options);
        for (int v = 0; v < n; v++) {
            nodes.describe(v, data.get(v));
            if (!labels.get(v).isEmpty()) {
                nodes.alias(labels.get(v), v);
            }
        }
        nodes.place(
                table,
                lonLat ? SiteColumns.LONGITUDE : SiteColumns.X,
                lonLat ? SiteColumns.LATITUDE : SiteColumns.Y,
                v -> v);
    }

    private static List<String> names(AttributedGraph graph, List<String> labels) {
        List<String> ids = graph.ids();
        boolean counting = IntStream.range(0, ids.size())
                .allMatch(v ->
                        ids.get(v).equals(Integer.toString(v)) || ids.get(v).equals("n" + v));
        boolean usable = !labels.contains("") && new HashSet<>(labels).size() == labels.size();
        return usable && (counting || graph.prefersLabels()) ? labels : ids;
    }

    @Override
    public Nodes nodes() {
        return nodes;
    }

    @Override
    public Dataset finish(RateTable rates, ReadOptions options) {
        AttributeTable table = graph.edgeTable();
        int[] ends = new int[2 * table.size()];
        for (int e = 0; e < table.size(); e++) {
            ends[2 * e] = graph.indexOf(graph.links().get(e).source(), e);
            ends[2 * e + 1] = graph.indexOf(graph.links().get(e).target(), e);
        }
        Coordinates places = withBends(nodes.coordinates(options.map().geographic()), ends);
        CoordinateSystem system = places.geographic() == stated.isGeographic()
                ? stated
                : InputFeatures.none(places).system();
        double[] lengths = new double[table.size()];
        Arrays.setAll(lengths, e -> system.length(places.course(e, ends[2 * e], ends[2 * e + 1])));
        Restrictions restrictions = Restrictions.of(table, options);
        IntFunction<String> description = e -> table.rows().get(e).place() + ": edge " + e + " ("
                + nodes.sites().name(ends[2 * e]) + " - " + nodes.sites().name(ends[2 * e + 1]) + ")";
        Prices prices = Pricing.price(
                new Ducts(table, lengths, system, /* drawn= */ false, restrictions, description), rates, options);
        double[] costs =
                IntStream.range(0, table.size()).mapToDouble(prices::cost).toArray();
        BitSet forbidden = (BitSet) restrictions.forbidden().clone();
        int pairs = Directions.merge(graph, ends, costs, forbidden);
        // A loop is never chosen, and every other edge keeps its position in the file.
        forbidden.stream().forEach(e -> ends[2 * e + 1] = ends[2 * e]);
        int twins = forbidden.cardinality() - restrictions.forbidden().cardinality();
        if (twins > 0) {
            options.notes().accept("edges whose other direction is forbidden, and so are forbidden too: " + twins);
        }
        if (pairs > 0) {
            options.notes().accept(pairs + " pairs of edges in opposite directions count as one duct each");
        }
        List<InputFeatures.Duct> ducts = IntStream.range(0, table.size())
                .mapToObj(e -> new InputFeatures.Duct(
                        table.rows().get(e),
                        restrictions.existing().get(e) ? InputFeatures.Kind.EXISTING : InputFeatures.Kind.NEW,
                        prices.metres(e),
                        prices.rate(e)))
                .toList();
        return nodes.dataset(
                new Graph(graph.ids().size(), ends, costs),
                places,
                Instance.NONE,
                new InputFeatures(system, ducts, sites(places), /* drawn= */ false));
    }

    private Coordinates withBends(Coordinates points, int[] ends) {
        Column geometry = graph.edgeTable().titled("geometry");
        Map<Integer, double[]> bends = new HashMap<>();
        for (int e = 0; geometry.exists() && 2 * e < ends.length; e++) {
            double[] line = Polylines.fromWellKnownText(geometry.text(e));
            if (line.length > 4 && Polylines.joins(line, points, ends[2 * e], ends[2 * e + 1])) {
                bends.put(e, Arrays.copyOfRange(line, 2, line.length - 2));
            }
        }
        return new Coordinates(points.x(), points.y(), points.geographic(), bends);
    }

    private List<InputFeatures.Site> sites(Coordinates places) {
        Sites sites = nodes.sites();
        return IntStream.range(0, places.x().length)
                .filter(v -> sites.requirements()[v] > 0 || nodes.roots().contains(v))
                .mapToObj(v -> new InputFeatures.Site(
                        sites.name(v),
                        Objects.requireNonNull(nodes.row(v)),
                        places.x()[v],
                        places.y()[v],
                        sites.requirements()[v],
                        v,
                        v,
                        InputFeatures.NONE))
                .toList();
    }
}
