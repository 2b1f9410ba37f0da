package dev.ramify.cli.solve;

import dev.ramify.formats.AtomicFile;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.solution.GeoPackageSolution;
import dev.ramify.formats.solution.SearchRecord;
import dev.ramify.model.BadInputException;
import dev.ramify.v1.Result;
import dev.ramify.web.report.HtmlReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name files to write, and the writing. */
final class Outputs {
    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the plan as .gpkg, .geojson, .kml, .xlsx, .csv, .json, .graphml or .sol (DIMACS 11)."
                    + " May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a page with a map, the progress and the costs.")
    private @Nullable Path report;

    /** Refuses before the search what could not be written after it. */
    void check(Dataset data, List<Path> inputs, Consumer<String> notes) throws IOException {
        for (Path file : files) {
            OutputFormat format = OutputFormat.of(file.toString());
            AtomicFile.checkWritable(file, inputs);
            try {
                format.check(file.toString(), data, notes);
                if (format == OutputFormat.GPKG) {
                    GeoPackageSolution.check(file);
                }
            } catch (BadInputException e) {
                throw new BadInputException("--output " + file + ": " + e.getMessage(), e);
            }
        }
        if (report != null) {
            if (!report.toString().matches("(?is).*\\.html?")) {
                throw new BadInputException("--report: '" + report + "' will be a web page; end the name in .html");
            }
            AtomicFile.checkWritable(report, inputs);
        }
    }

    boolean wanted() {
        return report != null || !files.isEmpty();
    }

    /** Writes every file that can be written, and then throws the first failure. */
    void write(Plan plan, SearchRecord search, Result result, Consumer<String> notes) throws IOException {
        Map<Path, AtomicFile.Bytes> contents = new LinkedHashMap<>();
        for (Path file : files) {
            OutputFormat format = OutputFormat.of(file.toString());
            if (format.holds(result)) {
                contents.put(file, format.content(plan, search, result));
            } else {
                notes.accept("there is no solution, so " + file + " is not written");
            }
        }
        if (report != null) {
            contents.put(report, AtomicFile.utf8(out -> HtmlReport.write(plan, search, result, out)));
        }
        IOException failure = null;
        for (Map.Entry<Path, AtomicFile.Bytes> entry : contents.entrySet()) {
            try {
                AtomicFile.writeBytes(entry.getKey(), entry.getValue());
                notes.accept("wrote " + entry.getKey());
            } catch (IOException e) {
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
