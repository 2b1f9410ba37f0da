package dev.ramify.cli.batch;

import dev.ramify.formats.text.FileBytes;
import dev.ramify.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One solve of a batch.
 *
 * @param file the instance
 * @param k a number or a share as it was typed, or null if none was
 */
record BatchCase(Path file, @Nullable String k) {
    private static final Pattern NO_INSTANCE =
            Pattern.compile("(?i)\\..*|.*\\.(dbf|shx|prj|cpg|qix|qpj|qmd|sbn|sbx|csvt|shp\\.xml|gpkg-wal|gpkg-shm)");

    /** Returns a case for each file and each k of a sweep such as "10%,20%". The batch's output is no input. */
    static List<BatchCase> all(List<Path> paths, @Nullable String sweep, @Nullable Path output, List<Path> sideFiles)
            throws IOException {
        List<BatchCase> cases = new ArrayList<>();
        for (Path path : paths) {
            for (Path file : files(path, output, sideFiles)) {
                if (sweep == null) {
                    cases.add(new BatchCase(file, null));
                } else {
                    Stream.of(sweep.split(",", -1)).forEach(k -> cases.add(new BatchCase(file, k.strip())));
                }
            }
        }
        return cases;
    }

    /** A folder stands for the files directly in it, but not hidden ones, sidecars, side files or an earlier output. */
    private static List<Path> files(Path path, @Nullable Path output, List<Path> sideFiles) throws IOException {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": there is no such file or folder");
        }
        if (!Files.isDirectory(path)) {
            if (isSame(path, output)) {
                throw new BadInputException("--output " + output + " is also an input; choose another name");
            }
            return List.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> files = entries.filter(Files::isRegularFile)
                    .filter(file -> !NO_INSTANCE
                            .matcher(String.valueOf(file.getFileName()))
                            .matches())
                    .filter(file -> !isSame(file, output) && sideFiles.stream().noneMatch(side -> isSame(file, side)))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(path + ": the folder has no files; name one that holds instances");
            }
            return files;
        }
    }

    private static boolean isSame(Path file, @Nullable Path other) {
        return other != null && FileBytes.isSameFile(file, other);
    }
}
