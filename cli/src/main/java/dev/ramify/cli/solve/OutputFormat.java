package dev.ramify.cli.solve;

import dev.ramify.cli.view.JsonView;
import dev.ramify.formats.AtomicFile;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.solution.CsvSolution;
import dev.ramify.formats.solution.DimacsSolution;
import dev.ramify.formats.solution.GeoJsonSolution;
import dev.ramify.formats.solution.GeoPackageSolution;
import dev.ramify.formats.solution.GraphmlSolution;
import dev.ramify.formats.solution.KmlSolution;
import dev.ramify.formats.solution.SearchRecord;
import dev.ramify.formats.solution.XlsxSolution;
import dev.ramify.model.BadInputException;
import dev.ramify.v1.Result;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formats of {@code --output}, each named as its files end. */
enum OutputFormat {
    GPKG,
    GEOJSON,
    KML,
    XLSX,
    CSV,
    JSON,
    GRAPHML,
    SOL;

    static OutputFormat of(String file) {
        for (OutputFormat format : values()) {
            if (file.toUpperCase(Locale.ROOT).endsWith("." + format)) {
                return format;
            }
        }
        throw new BadInputException("--output: the format of '" + file + "' is not known; end the name in one of "
                + Stream.of(values())
                        .map(format -> "." + format.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", ")));
    }

    /** Tells whether there is anything to write of a result. */
    boolean holds(Result result) {
        return result.hasNetwork() || this == JSON;
    }

    /** Refuses data of which the format could not hold a plan. The notes name the file. */
    void check(String file, Dataset data, Consumer<String> notes) {
        CoordinateSystem system = data.features().system();
        switch (this) {
            case GEOJSON -> {
                checkPlaces(data);
                noteIfUnnamed(system.definition(), file, notes);
            }
            case GPKG -> {
                checkPlaces(data);

                noteIfUnnamed(system.epsg() > 0 ? system.name() : system.wkt(), file, notes);
            }
            case KML -> {
                checkPlaces(data);
                KmlSolution.check(system);
            }
            case XLSX -> XlsxSolution.check(data);
            default -> {}
        }
    }

    private static void checkPlaces(Dataset data) {
        for (int v = 0; v < data.graph().nodeCount(); v++) {
            if (!data.coordinates().has(v)) {
                throw new BadInputException("this format needs coordinates, and node "
                        + data.sites().name(v) + " has none; give them with --nodes, or choose another format");
            }
        }
    }

    private static void noteIfUnnamed(String system, String file, Consumer<String> notes) {
        if (system.isEmpty()) {
            notes.accept(file + " will have the input's x and y with no coordinate system; give its EPSG code with"
                    + " --crs, or assign it in your GIS");
        }
    }

    /** Returns the content of a file. */
    AtomicFile.Bytes content(Plan plan, SearchRecord search, Result result) {
        return switch (this) {
            case GPKG -> out -> GeoPackageSolution.write(plan, out);
            case GEOJSON -> AtomicFile.utf8(out -> GeoJsonSolution.write(plan, out));
            case KML -> AtomicFile.utf8(out -> KmlSolution.write(plan, out));
            case XLSX -> out -> XlsxSolution.write(plan, search, out);
            case CSV -> AtomicFile.utf8(out -> CsvSolution.write(plan, out));
            case JSON -> AtomicFile.utf8(out -> out.write(JsonView.document(result, plan) + "\n"));
            case GRAPHML -> AtomicFile.utf8(out -> GraphmlSolution.write(plan, out));
            case SOL -> AtomicFile.utf8(out -> DimacsSolution.write(plan, search, out));
        };
    }
}
