package dev.ramify.formats.map;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.InputFeatures.Duct;
import dev.ramify.formats.InputFeatures.Kind;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.cost.DropPrice;
import dev.ramify.formats.cost.RateTable;
import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.layer.Position;
import dev.ramify.formats.site.Nodes;
import dev.ramify.formats.site.ParsedFile;
import dev.ramify.formats.table.Row;
import dev.ramify.formats.text.TextFile;
import dev.ramify.graph.GraphBuilder;
import dev.ramify.graph.IntList;
import dev.ramify.model.Instance;
import dev.ramify.model.Sites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A map as a graph. Its edges are the ducts in the order of their lines, and then the drops in that of their sites. */
public final class MapFile implements ParsedFile {
    private final StreetNetwork streets;
    private final List<MapSite> sites;
    private final Taps taps;
    private final MapNodes numbering;
    private final Nodes nodes;

    private final GraphBuilder edges = new GraphBuilder();
    private final List<Duct> ducts = new ArrayList<>();

    /**
     * Prepares a map. A refusal or a note starts with the name of the layer that it is about.
     *
     * @param lines a layer in which every feature has lines
     * @param forbidden its features that cannot be used, besides those that the options and columns name
     * @param siteLayers the layers in which every feature is a site
     */
    public MapFile(
            NamedLayer lines, BitSet forbidden, List<NamedLayer> siteLayers, RateTable rates, ReadOptions options) {
        ReadOptions own = options.about(lines.label());
        MapFrame frame = TextFile.naming(lines.label(), () -> new MapFrame(lines, siteLayers, own));
        streets =
                TextFile.naming(lines.label(), () -> StreetNetwork.of(lines.features(), forbidden, frame, rates, own));
        sites = SiteCollector.collect(siteLayers, streets.ducts(), frame, options);
        taps = Taps.find(streets.ducts(), sites, options);
        NarrowestGap.note(taps, own.notes());
        numbering = new MapNodes(taps, sites, options);
        List<Position> positions = numbering.positions();
        Coordinates places = new Coordinates(
                positions.stream().mapToDouble(Position::x).toArray(),
                positions.stream().mapToDouble(Position::y).toArray(),
                frame.system().isGeographic());
        nodes = new Nodes(Sites.blank(positions.size()).withNames(numbering.names()), places, List.of());
        for (int i : IntList.where(sites.size(), site -> numbering.ofSite(site) >= 0)) {
            nodes.sites().requirements()[numbering.ofSite(i)] = 1;
            nodes.describe(numbering.ofSite(i), sites.get(i).data());
            if (!sites.get(i).rootedBy().isEmpty()) {
                nodes.alias(sites.get(i).rootedBy(), numbering.ofSite(i));
            }
        }
    }

    @Override
    public Nodes nodes() {
        return nodes;
    }

    @Override
    public Dataset finish(RateTable rates, ReadOptions options) {
        CoordinateSystem system = taps.ducts().system();
        Map<Integer, double[]> bends = addDucts(system);
        int ductCount = edges.edgeCount();
        DropPrice price = DropPrice.of(streets.prices(), system, options.costs());
        List<InputFeatures.Site> described = new ArrayList<>();
        for (int i = 0; i < sites.size(); i++) {
            described.add(addSite(i, price, system));
        }
        double[] drops = ducts.stream()
                .skip(ductCount)
                .mapToDouble(Duct::metres)
                .filter(metres -> metres > 0)
                .toArray();
        options.notes()
                .accept("ducts: " + ductCount + "; sites: "
                        + Arrays.stream(taps.vertices()).filter(tap -> tap >= 0).count()
                        + (drops.length == 0
                                ? ""
                                : "; drops: " + drops.length + ", the longest of "
                                        + Math.round(Arrays.stream(drops).max().orElseThrow()) + " m; "
                                        + price.description()));
        Coordinates points = nodes.coordinates(null);
        return nodes.dataset(
                edges.build(numbering.positions().size()),
                new Coordinates(points.x(), points.y(), points.geographic(), bends),
                Instance.NONE,
                new InputFeatures(system, ducts, described, /* drawn= */ true));
    }

    /** Adds the pieces of the lines, and returns the bends of those that have any. */
    private Map<Integer, double[]> addDucts(CoordinateSystem system) {
        Map<Integer, double[]> bends = new HashMap<>();
        for (Linework.Line piece : taps.ducts().lines()) {
            double[] course = taps.ducts().course(piece.vertices());
            double length = system.length(course);
            int edge = edges.add(
                    numbering.ofVertex(piece.first()),
                    numbering.ofVertex(piece.last()),
                    streets.prices().cost(piece.row(), length));
            if (course.length > 4) {
                bends.put(edge, Arrays.copyOfRange(course, 2, course.length - 2));
            }
            ducts.add(new Duct(
                    streets.table().rows().get(piece.row()),
                    streets.restrictions().existing().get(piece.row()) ? Kind.EXISTING : Kind.NEW,
                    length * system.metresPerLength(),
                    streets.prices().rate(piece.row())));
        }
        return bends;
    }

    /** Adds a site's drop if it needs one, and returns its description. */
    private InputFeatures.Site addSite(int number, DropPrice price, CoordinateSystem system) {
        MapSite site = sites.get(number);
        Row row = site.data().row();
        Position place = site.position();
        int node = numbering.ofSite(number);
        if (node < 0) {
            int requirement = site.data().requirementOver(1);
            String name = numbering.uniqueName(site.name(), place);
            return new InputFeatures.Site(name, row, place.x(), place.y(), requirement, node, node, node).leftOut();
        }
        int tap = numbering.ofVertex(taps.vertices()[number]);
        int drop = InputFeatures.NONE;
        if (tap != node) {
            Position from = numbering.positions().get(tap);
            Position to = numbering.positions().get(node);
            double length = system.length(new double[] {from.x(), from.y(), to.x(), to.y()});
            drop = edges.add(tap, node, price.factor() * length);
            ducts.add(new Duct(row, Kind.DROP, length * system.metresPerLength(), price.rate()));
        }
        Sites data = nodes.sites();
        return new InputFeatures.Site(
                data.name(node), row, place.x(), place.y(), data.requirements()[node], node, tap, drop);
    }
}
