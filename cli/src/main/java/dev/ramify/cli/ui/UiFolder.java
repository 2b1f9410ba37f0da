package dev.ramify.cli.ui;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/**
 * The folder {@code ui} of a data folder, which only its user can enter. It has a store of its own, so a daemon that
 * holds the data folder is not in the way. One process serves it, and leaves its address there for the others.
 */
final class UiFolder implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final int MOST_POLLS = 600;

    private final Path path;
    private final FileChannel lock;
    private boolean held;

    UiFolder(Path dataFolder) throws IOException {
        path = dataFolder.resolve("ui");
        try {
            Files.createDirectories(path);
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
            lock = FileChannel.open(path.resolve("page-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new IOException(
                    "the folder " + path + " cannot be written (" + e + "); choose another --data-dir", e);
        }
    }

    Path path() {
        return path;
    }

    /** Takes the folder and returns nothing, or else returns the address of the process that has it. */
    Optional<String> takeOrFind() throws IOException, InterruptedException {
        for (int i = 0; i < MOST_POLLS; i++) {
            if (lock.tryLock() != null) {
                held = true;
                Files.deleteIfExists(address());
                return Optional.empty();
            }
            Thread.sleep(POLL.toMillis());
            if (Files.exists(address())) {
                return Optional.of(Files.readString(address()));
            }
        }
        throw new IOException("another 'ramify ui' holds " + path + " and does not start; stop it");
    }

    void announce(String url) throws IOException {
        write(address(), url);
    }

    private Path address() {
        return path.resolve("page-address");
    }

    /** Writes a file that only this user can read, and that is never seen half written. */
    static void write(Path file, String text) throws IOException {
        Path partial = Files.createTempFile(
                Objects.requireNonNull(file.toAbsolutePath().getParent()), ".ramify", ".tmp");
        Files.move(Files.writeString(partial, text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (held) {
                Files.deleteIfExists(address());
                Files.deleteIfExists(Browser.linkFile(path));
            }
        }
    }
}
