package dev.ramify.daemon.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One daemon's hold on a data folder. The system lets go of it when the process ends, however that happens. */
final class DataFolder implements AutoCloseable {
    /** Closing any channel to a file drops the process's lock on it, so this process must not open one twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    private DataFolder(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Takes a folder, which is made, for its owner alone, if it is missing. */
    static DataFolder take(Path given) throws IOException {
        Path folder = create(given);
        if (!HELD.add(folder)) {
            throw inUse(given);
        }
        FileChannel lock;
        try {
            lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            HELD.remove(folder);
            throw unusable(given, e);
        }
        DataFolder hold = new DataFolder(folder, lock);
        if (lock.tryLock() == null) {
            hold.close();
            throw inUse(given);
        }
        return hold;
    }

    private static Path create(Path folder) throws IOException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            }
            return folder.toRealPath();
        } catch (IOException e) {
            throw unusable(folder, e);
        }
    }

    private static IOException unusable(Path folder, IOException cause) {
        return new IOException(
                "the data folder " + folder + " cannot be written (" + cause + "); choose another --data-dir", cause);
    }

    private static IOException inUse(Path folder) {
        return new IOException(
                "another daemon is using the data folder " + folder + "; stop it, or choose another --data-dir");
    }

    Path database() {
        return folder.resolve("jobs.db");
    }

    Path reserve() {
        return folder.resolve("reserve");
    }

    @Override
    public void close() throws IOException {
        lock.close();
        HELD.remove(folder);
    }
}
