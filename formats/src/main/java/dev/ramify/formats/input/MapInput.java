package dev.ramify.formats.input;

import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.Source;
import dev.ramify.formats.cost.RateTable;
import dev.ramify.formats.layer.FeatureLayer;
import dev.ramify.formats.layer.Shape;
import dev.ramify.formats.map.MapFile;
import dev.ramify.formats.map.NamedLayer;
import dev.ramify.formats.site.ParsedFile;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Synonyms;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.FileBytes;
import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.TextFile;
import dev.ramify.model.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Chooses the layer of lines and the layers of sites, and has the map prepared. */
final class MapInput {
    private MapInput() {}

    /**
     * Reads the files of sites, and returns what prepares a map of them and of a file's lines, given a choice of lines
     * to forbid. A refusal starts with the name of the file at fault.
     */
    static Function<Function<FeatureLayer, BitSet>, ParsedFile> open(
            Path file, List<FeatureLayer> layers, RateTable rates, ReadOptions options) {
        ReadOptions own = options.about(file);
        FeatureLayer lines = TextFile.naming(file, () -> lines(layers));
        boolean osm = lines.table().origin() == AttributeTable.Origin.TAGS;
        List<NamedLayer> given = new ArrayList<>();
        for (Source source : options.sites().layers().stream().distinct().toList()) {
            given.add(TextFile.naming(source.file(), () -> sites(source, options.about(source.file()))));
        }
        if (options.sites().buildings()
                && !osm
                && given.stream().noneMatch(layer -> layer.features().table().origin() == AttributeTable.Origin.TAGS)) {
            throw new BadInputException(
                    "--buildings needs an OpenStreetMap file; name a layer of buildings with --sites");
        }
        List<NamedLayer> sites = new ArrayList<>();
        for (FeatureLayer layer : layers) {
            boolean named = !osm && given.stream().anyMatch(other -> isSame(other, file, layer));
            if (layer.hasPlaces() && !named) {
                if (osm || layer.hasLines() || given.isEmpty()) {
                    sites.add(named(file, layer.where(shape -> !shape.places().isEmpty()), layers));
                }
                if (!osm && layer.hasLines()) {
                    note(
                            layer.where(shape -> !shape.places().isEmpty()),
                            "points and polygons among the lines are sites, so remove any that is none",
                            own.notes());
                } else if (!osm) {
                    own.notes()
                            .accept("the layer " + Lines.quote(layer.name())
                                    + (given.isEmpty()
                                            ? " is read as sites; --sites chooses others"
                                            : " is not used; add it with --sites FILE:LAYER"));
                }
            }
            note(
                    layer.where(
                            shape -> shape.lines().isEmpty() && shape.places().isEmpty()),
                    "features with no geometry are left out",
                    own.notes());
        }
        sites.addAll(given);
        FeatureLayer streets = lines.where(shape -> !shape.lines().isEmpty());
        return forbidden -> new MapFile(named(file, streets, layers), forbidden.apply(streets), sites, rates, options);
    }

    private static FeatureLayer lines(List<FeatureLayer> layers) {
        List<FeatureLayer> found =
                layers.stream().filter(FeatureLayer::hasLines).toList();
        if (found.isEmpty()) {
            throw new BadInputException("there is no feature with a LineString; name the file of the streets or ducts"
                    + " first, and a file of sites with --sites");
        }
        if (found.size() > 1) {
            throw new BadInputException("the layers " + names(found) + " all have lines; choose one with --layer");
        }
        return found.get(0);
    }

    /** Every feature of such a layer that is no line counts, so that one without coordinates is not lost unseen. */
    private static NamedLayer sites(Source source, ReadOptions options) {
        Request request = new Request(source, Request.Purpose.SITES, options);
        Content content = request.read();
        List<FeatureLayer> layers = content instanceof Content.Sheets sheets
                ? TableInput.layers(sheets.sheets(), request)
                : content instanceof Content.Layers read ? read.layers() : List.of();
        List<FeatureLayer> found =
                layers.stream().filter(FeatureLayer::hasPlaces).toList();
        if (found.isEmpty()) {
            throw new BadInputException(
                    "it holds no sites; use points, polygons, or a table with the columns x and y, lon"
                            + " and lat or WKT, which --columns x=A,y=B can name"
                            + " (--nodes takes a table without coordinates)");
        }
        if (found.size() > 1) {
            throw new BadInputException(
                    "the layers " + names(found) + " all have sites; name each that is meant as --sites FILE:LAYER");
        }
        if (layers.size() > 1) {
            options.notes().accept("the layer " + names(found) + " is read as sites");
        }
        Predicate<Shape> isLine =
                shape -> !shape.lines().isEmpty() && shape.places().isEmpty();
        note(
                found.get(0).where(isLine),
                "lines are not read as sites, so make a polygon of any that outlines a building",
                options.notes());
        return new NamedLayer(source.file(), source.toString(), found.get(0).where(isLine.negate()));
    }

    private static boolean isSame(NamedLayer given, Path file, FeatureLayer layer) {
        return FileBytes.isSameFile(given.file(), file)
                && (layer.name().isEmpty() || given.features().name().equalsIgnoreCase(layer.name()));
    }

    /** Lists some features, if there are any. */
    private static void note(FeatureLayer features, String introduction, Consumer<String> notes) {
        Synonyms name = new Synonyms("name");
        Faults list = new Faults();
        features.table()
                .rows()
                .forEach(row ->
                        list.add(() -> row.place() + (name.in(row).isEmpty() ? "" : " " + Lines.quote(name.in(row)))));
        list.note(introduction, notes);
    }

    private static NamedLayer named(Path file, FeatureLayer layer, List<FeatureLayer> all) {
        boolean several = all.size() > 1 && layer.table().origin() != AttributeTable.Origin.TAGS;
        return new NamedLayer(file, several ? file + ":" + layer.name() : file.toString(), layer);
    }

    private static String names(List<FeatureLayer> layers) {
        return Faults.quoted(layers.stream().map(FeatureLayer::name).toList());
    }
}
