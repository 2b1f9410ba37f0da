package dev.ramify.web.page;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.ramify.formats.input.FileSurvey;
import dev.ramify.formats.layer.Sidecars;
import dev.ramify.web.page.Project.Upload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Uploaded files in a private scratch folder, for as long as they are read. They get numbers for names. Files that
 * belong together, such as a .shp and its .dbf, share a number, and only such known extensions are kept.
 */
final class InputFolder implements AutoCloseable {
    private static final Set<String> WITH_SIDECARS = Set.of("shp", "gpkg");

    private final Path folder = Files.createTempDirectory("ramify-page");
    private final Pattern ownNames = Pattern.compile("(?:"
            + Pattern.quote(folder + folder.getFileSystem().getSeparator()) + ")?(upload-\\d+\\.[a-z0-9-]*[a-z0-9])");
    private final Map<String, Integer> stems = new HashMap<>();
    private final Map<String, String> shownNames = new HashMap<>();

    InputFolder() throws IOException {}

    /** Tells whether a file is read only beside another. */
    static boolean isSidecar(Upload file) {
        return FileSurvey.SIDECARS.contains(extension(file.name()));
    }

    private static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Writes a file, and returns its path. */
    Path add(String name, byte[] content) throws IOException {
        String stem = "upload-" + stems.computeIfAbsent(Sidecars.stem(name), first -> stems.size()) + ".";
        String own = Stream.concat(FileSurvey.SIDECARS.stream(), WITH_SIDECARS.stream())
                .filter(extension(name)::equals)
                .map(known -> stem + known)
                .filter(known -> !shownNames.containsKey(known))
                .findFirst()
                .orElse(stem + "f" + shownNames.size());
        shownNames.put(own, name);
        return Files.write(folder.resolve(own), content);
    }

    /** Puts the planner's own names of the files into a note or a refusal. */
    String reworded(String message) {
        return ownNames.matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(shownNames.getOrDefault(found.group(1), found.group(1))));
    }

    @Override
    public void close() throws IOException {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
}
