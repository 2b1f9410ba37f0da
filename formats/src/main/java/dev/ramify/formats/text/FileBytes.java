package dev.ramify.formats.text;

import dev.ramify.model.BadInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Reads the bytes of a file or pipe, and unpacks them if they are packed by gzip or bzip2. */
public final class FileBytes {
    /** The most bytes that a file may have, before and after unpacking. */
    public static final int MOST_BYTES = 512 << 20;

    private static final int BUFFER = 1 << 16;

    private FileBytes() {}

    /** Returns a file's content, and refuses a file that is missing, damaged or too large. */
    public static byte[] read(Path file) {
        return read(file, MOST_BYTES);
    }

    static byte[] read(Path file, int limit) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("this is a folder; name a file in it");
        }
        try {
            return unpack(load(file, limit), limit);
        } catch (NoSuchFileException e) {
            throw new BadInputException("there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException("you have no permission to read it", e);
        } catch (IOException e) {
            throw new BadInputException("it cannot be read (" + e.getMessage() + ")", e);
        }
    }

    /** Tells whether two paths lead to one file, also by a link. A file that cannot be reached is only itself. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException unreachable) {
            return false;
        }
    }

    /** Tells whether some bytes begin with the given ones. */
    public static boolean starts(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xff) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** Refuses a size beyond a limit. */
    public static void checkSize(long size, long limit) {
        if (size > limit) {
            throw new BadInputException("it holds more than the limit of " + (limit >> 20)
                    + " MiB; leave out the attributes or the regions that are not needed");
        }
    }

    private static byte[] load(Path file, int limit) throws IOException {
        if (Files.isRegularFile(file)) {
            checkSize(Files.size(file), limit);
            return Files.readAllBytes(file);
        }
        try (InputStream pipe = new BufferedInputStream(new FileInputStream(file.toFile()))) {
            byte[] bytes = pipe.readNBytes(limit + 1);
            checkSize(bytes.length, limit);
            return bytes;
        } catch (FileNotFoundException e) {
            throw Files.notExists(file) ? new NoSuchFileException(file.toString()) : e;
        }
    }

    /** Returns some bytes, unpacked if they are packed, and refuses those that unpack to more than a limit. */
    public static byte[] unpack(byte[] bytes, int limit) {
        boolean gzip = starts(bytes, 0x1f, 0x8b);
        boolean bzip2 = starts(bytes, 'B', 'Z', 'h') && bytes.length > 4 && bytes[4] == '1';
        try {
            return gzip ? gunzip(bytes, limit) : bzip2 ? Bzip2.unpack(bytes, limit) : bytes;
        } catch (IOException e) {
            throw new BadInputException(
                    "the " + (gzip ? "gzip" : "bzip2") + " data is damaged or cut short; fetch or pack it again", e);
        }
    }

    /** Measures first, so that a small file that unpacks to gigabytes takes no memory. */
    private static byte[] gunzip(byte[] packed, int limit) throws IOException {
        byte[] buffer = new byte[BUFFER];
        long size = 0;
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                checkSize(size, limit);
            }
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER)) {
            byte[] bytes = new byte[(int) size];
            in.readNBytes(bytes, 0, bytes.length);
            return bytes;
        }
    }

    /** A class of its own, so that the library is loaded only for such a file. */
    private static final class Bzip2 {
        /** Unpacks in one pass, because bzip2 is too slow for a second. */
        static byte[] unpack(byte[] packed, int limit) throws IOException {
            List<byte[]> chunks = new ArrayList<>();
            int size = 0;
            try (InputStream in = new BZip2CompressorInputStream(
                    new ByteArrayInputStream(packed), /* decompressConcatenated= */ true)) {
                for (byte[] chunk = in.readNBytes(BUFFER); chunk.length > 0; chunk = in.readNBytes(BUFFER)) {
                    size += chunk.length;
                    checkSize(size, limit);
                    chunks.add(chunk);
                }
            }
            byte[] bytes = new byte[size];
            chunks.forEach(ByteBuffer.wrap(bytes)::put);
            return bytes;
        }
    }
}
