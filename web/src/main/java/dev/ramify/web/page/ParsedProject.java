package dev.ramify.web.page;

import dev.ramify.formats.MapOptions;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.edit.EditedInput;
import dev.ramify.formats.input.InputFiles;
import dev.ramify.formats.text.Lines;
import dev.ramify.model.BadInputException;
import dev.ramify.web.page.Project.Upload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The files of a project, parsed as the command would with the same flags. Thread-safe. */
final class ParsedProject {
    /** An input before its edits, and the notes on it. */
    record Reading(EditedInput input, List<String> notes) {}

    private final InputFolder folder;
    private final List<String> notes = new ArrayList<>();
    private final InputFiles.Opened opened;
    private final int notesOfParsing;

    /** Parses a project's files, which have some paths in a folder, with a change to the options for its map. */
    ParsedProject(Project project, List<Path> paths, InputFolder folder, Planner planner, UnaryOperator<MapOptions> map)
            throws IOException {
        this.folder = folder;
        Path network = paths.get(project.files().indexOf(project.network()));
        List<String> arguments = project.arguments();
        for (int i = 0; i < paths.size(); i++) {
            arguments.addAll(flags(project.files().get(i), paths.get(i)));
        }
        if (!project.rates().isEmpty() && !project.uses(Project.Use.RATES)) {
            byte[] table = project.rateTable().getBytes(StandardCharsets.UTF_8);
            arguments.add("--rates=" + folder.add("the table of rates", table));
        }
        opened = reworded(folder, () -> {
            ReadOptions said = planner.parse(arguments, notes::add).reading();
            return InputFiles.open(
                    network,
                    new ReadOptions(said.tables(), map.apply(said.map()), said.sites(), said.costs(), said.notes()));
        });
        // How far a reading has come is news only while it lasts.
        notes.removeIf(note -> note.matches("(?s).*: (reading \\d+ MiB\\.\\.\\.|read \\d+%)"));
        notesOfParsing = notes.size();
    }

    private static List<String> flags(Upload file, Path path) {
        if (file.layer().contains("..") || file.layer().contains("\0")) {
            throw new BadInputException("the layer " + Lines.quote(file.layer()) + " could pass for a path; rename it");
        }
        String source = path + (file.layer().isEmpty() ? "" : ":" + file.layer());
        return switch (file.use()) {
            case NETWORK -> file.layer().isEmpty() ? List.of() : List.of("--layer=" + file.layer());
            case SITES -> List.of("--sites=" + source);
            case NODES -> List.of("--nodes=" + source);
            case RATES -> List.of("--rates=" + source);
            case NONE -> List.of();
        };
    }

    private static <T> T reworded(InputFolder folder, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw new BadInputException(folder.reworded(String.valueOf(e.getMessage())), e);
        }
    }

    /** Makes the input without some features, as often as {@link InputFiles.Opened} allows. */
    synchronized Reading read(Set<Integer> forbidden) {
        notes.subList(notesOfParsing, notes.size()).clear();
        EditedInput input = reworded(folder, () -> EditedInput.read(opened, forbidden));
        return new Reading(input, notes.stream().map(folder::reworded).toList());
    }
}
