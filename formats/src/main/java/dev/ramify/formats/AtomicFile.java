package dev.ramify.formats;

import dev.ramify.formats.text.FileBytes;
import dev.ramify.model.BadInputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.UUID;

/** Writes a file so that a reader, or a crash, finds the old content or all of the new. */
public final class AtomicFile {
    private AtomicFile() {}

    /** What goes into a text file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** What goes into any file. It leaves the stream open. */
    @FunctionalInterface
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Returns a text as UTF-8. */
    public static Bytes utf8(Content content) {
        return bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        };
    }

    /** Refuses a place that cannot be written, so that this is known before the work is done. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new BadInputException(file + ": this is not an ordinary file; choose another name");
        }
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInputException(
                    file + ": its folder is missing or read-only; create it, or name a file in a writable folder");
        }
    }

    /** Refuses a place that cannot be written, or that holds an input. */
    public static void checkWritable(Path target, List<Path> inputs) {
        checkWritable(target);
        for (Path input : inputs) {
            if (FileBytes.isSameFile(target, input)) {
                throw new BadInputException(
                        target + ": this is an input, and would be overwritten; choose another name");
            }
        }
    }

    /** Writes a text as UTF-8. */
    public static void write(Path file, Content content) throws IOException {
        writeBytes(file, utf8(content));
    }

    /** Writes beside the file, and then renames. A link is followed, and permissions are kept. */
    public static void writeBytes(Path file, Bytes content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file;
        Path partial = target.resolveSibling(".ramify-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(/* metaData= */ true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException(file + ": it could not be written (" + e.getMessage() + ")", e);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
