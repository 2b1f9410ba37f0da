package dev.ramify.cli.options;

import dev.ramify.cli.console.Terminal;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.Source;
import dev.ramify.formats.table.ColumnNames;
import dev.ramify.formats.table.TableOptions;
import dev.ramify.model.BadInputException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say how to read a file, and what to add to it. */
final class InputOptions {
    @Spec
    private @Nullable CommandSpec spec;

    private @Nullable Consumer<String> listener;

    @Mixin
    private SiteFlags sites = new SiteFlags();

    @Mixin
    private CostFlags costs = new CostFlags();

    @Mixin
    private MapFlags map = new MapFlags();

    @Option(
            names = "--columns",
            paramLabel = "MEANING=TITLE",
            split = ",",
            description = "Name the columns, as in from=A,to=B,cost=C; with no header, by their numbers.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of files that are not Unicode. Default: windows-1252.")
    private @Nullable String encoding;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark in tables. Default: their numbers decide.")
    private @Nullable Mark decimal;

    @Option(
            names = "--coordinates",
            paramLabel = "plane|lonlat",
            description = "What the coordinates are. Default: the file decides.")
    private @Nullable Surface coordinates;

    private enum Mark {
        POINT,
        COMMA
    }

    private enum Surface {
        PLANE,
        LONLAT
    }

    /** Returns the options for one reading. */
    ReadOptions toOptions() {
        ColumnNames names = new ColumnNames(columns);
        return new ReadOptions(
                new TableOptions(
                        charset(),
                        decimal == null ? null : Character.valueOf(decimal == Mark.COMMA ? ',' : '.'),
                        names),
                map.toOptions(coordinates == null ? null : Boolean.valueOf(coordinates == Surface.LONLAT)),
                sites.toOptions(),
                costs.toOptions(names),
                this::note);
    }

    void sendNotesTo(Consumer<String> notes) {
        listener = notes;
    }

    void note(String text) {
        if (listener != null) {
            listener.accept(text);
        } else if (spec != null) {
            Terminal.note(spec, text);
        }
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "--encoding is '" + encoding + "'; use a name such as windows-1250 or Shift_JIS", e);
        }
    }

    /** Returns the files that the flags name. */
    List<Path> files() {
        ReadOptions options = toOptions();
        return Stream.concat(
                        Stream.of(options.sites().nodes(), options.costs().rates()), options.sites().layers().stream())
                .filter(Objects::nonNull)
                .map(Source::file)
                .toList();
    }
}
