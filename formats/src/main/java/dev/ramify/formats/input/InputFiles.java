package dev.ramify.formats.input;

import dev.ramify.formats.Dataset;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.SiteOptions;
import dev.ramify.formats.Source;
import dev.ramify.formats.cost.RateTable;
import dev.ramify.formats.layer.FeatureLayer;
import dev.ramify.formats.site.CutOffSites;
import dev.ramify.formats.site.NodeTable;
import dev.ramify.formats.site.Nodes;
import dev.ramify.formats.site.ParsedFile;
import dev.ramify.formats.site.RootChoice;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.text.TextFile;
import dev.ramify.graph.IntList;
import dev.ramify.model.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads an input of any known format. */
public final class InputFiles {
    /** An input whose files have been parsed. */
    @FunctionalInterface
    public interface Opened {
        /**
         * Makes the dataset, with a choice of further rows of a map's lines to forbid. A map without a node table can
         * be asked again, and then reads no file; any other input only once.
         */
        Dataset dataset(Function<FeatureLayer, BitSet> forbidden);
    }

    private InputFiles() {}

    /** Reads a file; a refusal starts with the file's name. */
    public static Dataset read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    /** Reads a file with its sites, rates and node table; a refusal starts with the name of the file at fault. */
    public static Dataset read(Path file, ReadOptions options) {
        return open(file, options).dataset(lines -> new BitSet());
    }

    /** Does the first half of {@link #read}. */
    public static Opened open(Path file, ReadOptions options) {
        RateTable rates = RateTable.read(options);
        Function<Function<FeatureLayer, BitSet>, ParsedFile> parsed = parse(file, rates, options);
        return forbidden -> finish(file, parsed.apply(forbidden), rates, options);
    }

    private static Dataset finish(Path file, ParsedFile parsed, RateTable rates, ReadOptions options) {
        SiteOptions sites = options.sites();
        int[] requirements = parsed.nodes().sites().requirements();
        int[] important = IntList.where(requirements.length, v -> requirements[v] == 2);
        if (sites.requireAll() > 0 && sites.important().isEmpty()) {
            Arrays.fill(requirements, sites.requireAll());
        }
        Source table = sites.nodes();
        if (table != null) {
            TextFile.naming(table, () -> NodeTable.apply(table, parsed.nodes(), options.about(table)));
        }
        Arrays.setAll(requirements, v -> Math.max(sites.requireAll(), requirements[v]));
        int lowered = IntList.where(important, v -> requirements[v] < 2).length;
        if (sites.requireAll() > 0 && lowered > 0) {
            options.notes().accept("important nodes that are plain customers under --require-all 1: " + lowered);
        }
        RootChoice.apply(parsed.nodes(), options);
        Dataset data = TextFile.naming(file, () -> parsed.finish(rates, options.about(file)));
        options.tables().columns().checkAllFound();
        if (!sites.important().isEmpty()) {
            noteImportant(parsed.nodes(), data, options);
        }
        return sites.skipUnreachable() ? CutOffSites.leaveOut(data, options.notes()) : data;
    }

    /** A filter may be meant for any one of several tables, so it is held against the important rows of all. */
    private static void noteImportant(Nodes nodes, Dataset data, ReadOptions options) {
        long count = Arrays.stream(data.sites().requirements())
                .filter(requirement -> requirement == 2)
                .count();
        if (count == 0) {
            options.notes().accept("--important matches no site; check the column and its values");
            return;
        }
        options.notes().accept("important sites: " + count);
        AttributeTable rows = new AttributeTable(AttributeTable.Origin.TYPED, options.tables());
        nodes.importantRows().forEach(rows::add);
        data.features().sites().stream()
                .filter(site -> site.node() == InputFeatures.NONE)
                .forEach(site -> rows.add(site.source()));
        options.sites().important().forEach(filter -> filter.noteDoubts("--important", rows, options.notes()));
    }

    /** Returns all layers of a file's content if it is a GeoPackage, a Shapefile or a KMZ archive. */
    public static Optional<List<FeatureLayer>> binaryLayers(Path file, byte[] bytes, ReadOptions options) {
        Request request = new Request(new Source(file, null), Request.Purpose.NETWORK, options);
        return Stream.of(BinaryFormat.GEOPACKAGE, BinaryFormat.SHAPEFILE, BinaryFormat.ZIP)
                .filter(format -> format.fits(bytes))
                .findFirst()
                .map(format -> format.read(bytes, request) instanceof Content.Layers read ? read.layers() : null);
    }

    private static Function<Function<FeatureLayer, BitSet>, ParsedFile> parse(
            Path file, RateTable rates, ReadOptions options) {
        Request request =
                new Request(new Source(file, options.map().layer()), Request.Purpose.NETWORK, options.about(file));
        Content content = TextFile.naming(file, () -> {
            Content read = request.read();
            return read instanceof Content.Sheets sheets ? TableInput.network(sheets.sheets(), request) : read;
        });
        if (content instanceof Content.Layers map) {
            return MapInput.open(file, map.layers(), rates, options);
        }
        if (!options.sites().layers().isEmpty() || options.sites().buildings()) {
            throw new BadInputException(
                    file + ": this is a graph, which has no lines for --sites or --buildings to tap;"
                            + " name its customers with --nodes, or export its edges as a layer of lines");
        }
        return forbidden -> ((Content.Network) content).file();
    }
}
