package dev.ramify.platform;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A folder that only this user may enter, which is deleted on closing. It lies in the first place that will do, since a
 * hardened machine has its temporary folder read-only, or mounted so that no code in it may run.
 */
public final class Scratch implements AutoCloseable {
    /** Names one more place to try. A daemon sets it to its data folder. */
    public static final String SPARE_PLACE = "ramify.scratch";

    /** Room for the largest library, which is SCIP. */
    private static final long CODE_BYTES = 16 << 20;

    /** What is asked of a folder. */
    @FunctionalInterface
    public interface Need {

        /** Native libraries can be written and loaded. */
        Need CODE = folder -> {
            Path probe = Files.write(folder.resolve("probe"), new byte[1]);
            if (probe.toFile().setExecutable(true) && !Files.isExecutable(probe)) {
                throw new IOException("mounted noexec");
            }
            if (folder.toFile().getUsableSpace() < CODE_BYTES) {
                throw new IOException("full");
            }
        };

        /** Throws the reason why a new folder will not do. */
        void check(Path folder) throws IOException;
    }

    private final Path folder;

    private Scratch(Path folder) {
        this.folder = folder;
    }

    /** Makes a folder, or throws what was wrong with each place. */
    public static Scratch take(Need need) throws IOException {
        String temporary = System.getProperty("java.io.tmpdir");
        return take(
                need,
                Stream.of(
                                temporary,
                                cacheFolder().toString(),
                                System.getProperty(SPARE_PLACE, temporary),
                                "/var/tmp",
                                "/dev/shm")
                        .distinct()
                        .map(Path::of)
                        .toList());
    }

    static Scratch take(Need need, List<Path> places) throws IOException {
        List<String> faults = new ArrayList<>();
        for (Path place : places) {
            Scratch scratch = null;
            try {
                Path parent = place.equals(cacheFolder()) ? Files.createDirectories(place) : place;
                scratch =
                        new Scratch(Files.createTempDirectory(parent, "ramify").toAbsolutePath());
                need.check(scratch.folder);
                return scratch;
            } catch (IOException e) {
                faults.add(place + " (" + reason(e) + ")");
                if (scratch != null) {
                    scratch.close();
                }
            }
        }
        throw new IOException("no usable scratch folder among " + String.join(", ", faults)
                + "; set RAMIFY_CACHE to a folder that is writable and not mounted noexec");
    }

    private static String reason(IOException failure) {
        if (failure instanceof FileSystemException file) {
            return Objects.requireNonNullElse(
                    file.getReason(), file instanceof NoSuchFileException ? "missing" : "not writable");
        }
        return String.valueOf(failure.getMessage());
    }

    /** Returns the user's folder for what is worth keeping between runs. It may not exist. */
    public static Path cacheFolder() {
        String own = System.getenv("RAMIFY_CACHE");
        String shared = System.getenv("XDG_CACHE_HOME");
        if (own != null && !own.isEmpty()) {
            return Path.of(own);
        }
        return shared != null && !shared.isEmpty()
                ? Path.of(shared, "ramify")
                : Path.of(System.getProperty("user.home"), ".cache", "ramify");
    }

    public Path folder() {
        return folder;
    }

    /** Deletes what can be deleted: some systems hold on to a library that is loaded. */
    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }
}
