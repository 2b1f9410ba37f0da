package dev.ramify.daemon.guard;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.model.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Some files that make sense only together, and what is done with their texts whenever they change. Thread-safe. */
final class WatchedFiles {
    private final Map<String, Path> files;
    private final Consumer<Map<String, String>> user;

    @GuardedBy("this")
    private Map<String, String> texts;

    private final boolean canChange;

    /** Reads the files, each known by its flag, and hands their texts to a user, who may refuse them. */
    WatchedFiles(Map<String, Path> files, Consumer<Map<String, String>> user) {
        this.files = files;
        this.user = user;
        canChange = files.values().stream().allMatch(Files::isRegularFile);
        texts = read();
        user.accept(texts);
    }

    /**
     * Hands on the texts if they have changed, and tells whether they have. A text that is refused, and a file that has
     * gone, are thrown once. Pipes can be read only once, and are left alone.
     */
    synchronized boolean reload() {
        if (!canChange || (texts.isEmpty() && !files.values().stream().allMatch(Files::isReadable))) {
            return false;
        }
        Map<String, String> before = texts;
        texts = Map.of();
        texts = read();
        if (texts.equals(before)) {
            return false;
        }
        user.accept(texts);
        return true;
    }

    private Map<String, String> read() {
        Map<String, String> read = new HashMap<>();
        files.forEach((flag, file) -> read.put(flag, read(flag, file)));
        return read;
    }

    private static String read(String flag, Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new BadInputException(
                    flag + ": " + file + " cannot be read (" + e.getClass().getSimpleName()
                            + "); check the path and its permissions",
                    e);
        }
    }
}
