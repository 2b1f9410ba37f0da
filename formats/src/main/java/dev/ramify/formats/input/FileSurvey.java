package dev.ramify.formats.input;

import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.Source;
import dev.ramify.formats.cost.RateTable;
import dev.ramify.formats.layer.FeatureLayer;
import dev.ramify.formats.layer.TableLayer;
import dev.ramify.formats.network.EdgeTable;
import dev.ramify.formats.osm.PbfReader;
import dev.ramify.formats.site.NodeTable;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Sheet;
import dev.ramify.formats.text.Archive;
import dev.ramify.formats.text.FileBytes;
import dev.ramify.model.BadInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a file seems to be, for whoever has some files and has not said which is which.
 *
 * @param kind what it holds
 * @param layers the names of its layers or sheets
 * @param rates its rules, if it is a table of rates
 */
public record FileSurvey(Kind kind, List<String> layers, List<RateTable.Rule> rates) {
    /** The extensions of the files that are read only beside another. */
    public static final List<String> SIDECARS = List.of("dbf", "prj", "cpg", "shx", "gpkg-wal");

    private static final int TELLING_BYTES = 4096;

    /** What a file holds. */
    public enum Kind {
        /** An extract of OpenStreetMap, which has both streets and buildings. */
        OSM,
        LINES,
        GRAPH,
        SITES,
        NODES,
        RATES,
        /** It cannot be read without further options, or not at all. */
        UNKNOWN
    }

    /** Returns how many bytes a file's content unpacks to, and refuses one that is beyond a limit. */
    public static long unpackedSize(byte[] content, int limit) {
        byte[] bytes = FileBytes.unpack(content, limit);
        long size = Math.max(
                bytes.length,
                Archive.isZip(bytes)
                        ? Archive.unpackedSize(bytes)
                        : BinaryFormat.PBF.fits(bytes) ? PbfReader.unpackedSize(bytes) : 0);
        FileBytes.checkSize(size, limit);
        return size;
    }

    /** Looks at a file with the default options. */
    public static FileSurvey of(Path file) {
        try {
            if (isOsm(FileBytes.read(file))) {
                return of(Kind.OSM, List.of());
            }
            Request request = new Request(new Source(file, null), Request.Purpose.NETWORK, ReadOptions.DEFAULT);
            Content content = request.read();
            if (content instanceof Content.Sheets table) {
                return of(table.sheets(), request);
            }
            return content instanceof Content.Layers map ? of(map.layers()) : of(Kind.GRAPH, List.of());
        } catch (BadInputException toldWhenItIsRead) {
            return of(Kind.UNKNOWN, List.of());
        }
    }

    private static boolean isOsm(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, TELLING_BYTES), StandardCharsets.ISO_8859_1);
        return BinaryFormat.PBF.fits(bytes) || head.matches("(?s)[^<]{0,9}(<[?!][^>]*>\\s*)*<osm\\s.*");
    }

    private static FileSurvey of(Kind kind, List<String> layers) {
        return new FileSurvey(kind, layers, List.of());
    }

    private static FileSurvey of(List<FeatureLayer> layers) {
        return of(
                layers.stream().anyMatch(FeatureLayer::hasLines) ? Kind.LINES : Kind.SITES,
                layers.stream().map(FeatureLayer::name).toList());
    }

    private static FileSurvey of(List<Sheet> sheets, Request request) {
        List<String> names = sheets.stream().map(Sheet::name).toList();
        if (has(sheets, header -> EdgeTable.fits(header) && !TableLayer.hasGeometry(header))) {
            return of(Kind.GRAPH, names);
        }
        List<FeatureLayer> layers = TableInput.layers(sheets, request);
        if (!layers.isEmpty()) {
            return of(layers);
        }
        if (has(sheets, RateTable::isHeader)) {
            return new FileSurvey(Kind.RATES, names, RateTable.rules(request.source(), request.options()));
        }
        if (has(sheets, header -> NodeTable.isHeader(header, request.options()))) {
            return of(Kind.NODES, names);
        }
        try {
            var unused = TableInput.network(sheets, request);
            return of(Kind.GRAPH, names);
        } catch (BadInputException noListOfEdges) {
            return of(Kind.UNKNOWN, names);
        }
    }

    private static boolean has(List<Sheet> sheets, Predicate<AttributeTable> isHeader) {
        return sheets.stream().anyMatch(sheet -> sheet.table(isHeader).isPresent());
    }
}
