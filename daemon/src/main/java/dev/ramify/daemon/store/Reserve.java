package dev.ramify.daemon.store;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/** Room on the disk that is held by a file, and given up when a job must end or be deleted. Not thread-safe. */
final class Reserve {
    private static final long USUAL_BYTES = 4 << 20;
    private static final int BLOCK_BYTES = 16 << 10;

    /** With less room than this beside the reserve, a disk counts as full. */
    private static final long LEAST_ROOM = 128 << 10;

    private final Path file;
    private final long size;

    Reserve(Path file) {
        this.file = file;
        size = Math.min(USUAL_BYTES, folder().getTotalSpace() / 8);
    }

    private File folder() {
        return file.resolveSibling(".").toFile();
    }

    void release() {
        var unused = file.toFile().delete();
    }

    /** Takes as much of its room back as is free, and tells whether the disk has room beyond that. */
    @CanIgnoreReturnValue
    boolean refill() {
        if (!isWhole()) {
            // A file system that compresses would keep no room for zeros.
            Random random = new Random();
            byte[] block = new byte[BLOCK_BYTES];
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                for (long held = Files.size(file); held < size; held += block.length) {
                    random.nextBytes(block);
                    out.write(block);
                }
            } catch (IOException diskIsFull) {
                return false;
            }
        }
        return !isDiskFull();
    }

    boolean isWhole() {
        return file.toFile().length() >= size;
    }

    boolean isDiskFull() {
        return !leaves(LEAST_ROOM);
    }

    /** Tells whether the disk has so much room beside the reserve. */
    boolean leaves(long bytes) {
        return folder().getUsableSpace() >= bytes;
    }
}
