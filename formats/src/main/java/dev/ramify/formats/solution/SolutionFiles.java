package dev.ramify.formats.solution;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.input.InputFiles;
import dev.ramify.formats.layer.FeatureLayer;
import dev.ramify.formats.layer.KmlReader;
import dev.ramify.formats.protect.ProtectionModel;
import dev.ramify.formats.table.CsvSheet;
import dev.ramify.formats.table.TableOptions;
import dev.ramify.formats.table.Workbook;
import dev.ramify.formats.text.Archive;
import dev.ramify.formats.text.FileBytes;
import dev.ramify.formats.text.TextFile;
import dev.ramify.formats.text.Xml;
import dev.ramify.model.Solution;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;

/** Reads a network from any file that Ramify writes, or from a planner's own table, GraphML or layer of lines. */
public final class SolutionFiles {
    private static final Pattern DIMACS = Pattern.compile("(?im)^\\h*+section\\h+finalsolution");

    private SolutionFiles() {}

    /** Reads a network of a stated instance, feasible or not; a refusal starts with the file's name. */
    public static Solution read(Path file, ProtectionModel model, Coordinates places, ReadOptions options) {
        return read(file, places, options, new SolutionBuilder(model, null));
    }

    /** Reads what an instance still has of a network that was made for an earlier one, and notes if that is not all. */
    public static Solution readWhatFits(Path file, ProtectionModel model, Coordinates places, ReadOptions options) {
        AtomicBoolean misfits = new AtomicBoolean();
        Solution rest = read(file, places, options, new SolutionBuilder(model, () -> misfits.set(true)));
        if (misfits.get()) {
            options.about(file)
                    .notes()
                    .accept("the input no longer has all of it; edges that are left: " + rest.edges().length);
        }
        return rest;
    }

    private static Solution read(Path file, Coordinates places, ReadOptions options, SolutionBuilder builder) {
        TableOptions tables = options.tables();
        ReadOptions own = options.about(file);
        return TextFile.naming(file, () -> {
            byte[] bytes = FileBytes.read(file);

            if (Archive.isZip(bytes) && Workbook.isWorkbook(Archive.unpack(bytes))) {
                XlsxSolution.read(Workbook.read(bytes, null, tables), builder, own.notes());
                return builder.solution();
            }
            Optional<List<FeatureLayer>> layers = InputFiles.binaryLayers(file, bytes, own);
            if (layers.isPresent()) {
                LayerSolution.read(layers.get(), builder, places);
                return builder.solution();
            }
            return fromText(TextFile.of(bytes, tables.encoding()).text(own.notes()), builder, places, own);
        });
    }

    private static Solution fromText(String text, SolutionBuilder builder, Coordinates places, ReadOptions options) {
        char first = text.stripLeading().charAt(0);
        if (first == '{') {
            return JsonSolution.read(text, builder, places);
        }
        if (first == '<') {
            Xml xml = new Xml(text);
            switch (xml.name()) {
                case "graphml" -> GraphmlSolution.read(xml, builder);
                case "kml" -> LayerSolution.read(List.of(KmlReader.read(List.of(xml), null, options)), builder, places);
                default -> throw xml.error("this XML is not GraphML or KML; use a file that --output wrote");
            }
        } else if (DIMACS.matcher(text).find()) {
            DimacsSolution.read(text, builder);
        } else {
            CsvSolution.read(List.of(new CsvSheet(text, options.tables())), builder, options.notes());
        }
        return builder.solution();
    }
}
