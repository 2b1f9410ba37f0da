package dev.ramify.cli.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Opens the user's browser. Any user can read a command line, so the browser gets a private file that leads on to the
 * address with the token.
 */
final class Browser {
    /** An opener that has not failed by then has worked, or is the browser itself. */
    private static final int PATIENCE_SECONDS = 3;

    private Browser() {}

    /** A browser that comes as a snap cannot read hidden folders, and data folders mostly are. */
    static Path linkFile(Path folder) {
        Path home = Path.of(System.getProperty("user.home"));
        return (Files.isDirectory(home.resolve("snap")) ? home : folder).resolve("ramify-page.html");
    }

    /** Tries to open an address, and tells whether that seems to have worked. */
    static boolean open(String url, Path folder) throws InterruptedException {
        List<String> command = new ArrayList<>(opener());
        if (command.isEmpty()) {
            return false;
        }
        try {
            Path link = linkFile(folder).toAbsolutePath();
            UiFolder.write(
                    link,
                    "<!DOCTYPE html><title>Ramify</title><meta http-equiv=\"refresh\" content=\"0;url="
                            + url.replace("&", "&amp;") + "\">\n");
            command.add(link.toUri().toString());
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return !process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() == 0;
        } catch (IOException noSuchProgram) {
            return false;
        }
    }

    private static List<String> opener() {
        String chosen = Objects.requireNonNullElse(System.getenv("BROWSER"), "");
        String system = System.getProperty("os.name");
        if (!chosen.isEmpty()) {
            return List.of(chosen);
        }
        if (system.startsWith("Mac")) {
            return List.of("open");
        }
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        return System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null
                ? List.of("xdg-open")
                : List.of();
    }
}
