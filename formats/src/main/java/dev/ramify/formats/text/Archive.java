package dev.ramify.formats.text;

import dev.ramify.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Unpacks a zip archive in memory. The sizes that its directory states are held against the limit before anything is
 * unpacked, and each member against its stated size and checksum.
 */
public final class Archive {
    private static final int MOST_MEMBERS = 10_000;

    private Archive() {}

    /** Tells whether some bytes begin as a zip archive does. */
    public static boolean isZip(byte[] bytes) {
        return FileBytes.starts(bytes, 'P', 'K', 3, 4);
    }

    /** Returns the size that the directory states for all members together. */
    public static long unpackedSize(byte[] bytes) {
        try (ZipFile zip = open(bytes)) {
            return size(Collections.list(zip.getEntries()));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    /** Returns the members by their paths, which match in any letter case. What macOS adds is left out. */
    public static Map<String, byte[]> unpack(byte[] bytes) {
        try (ZipFile zip = open(bytes)) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MOST_MEMBERS) {
                throw new BadInputException("the archive has more than the limit of " + MOST_MEMBERS
                        + " members; pack only the files that are needed");
            }
            FileBytes.checkSize(size(entries), FileBytes.MOST_BYTES);
            Map<String, byte[]> members = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (ZipArchiveEntry entry : entries) {
                if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) {
                    members.put(entry.getName(), content(zip, entry));
                }
            }
            return members;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private static ZipFile open(byte[] bytes) throws IOException {
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
    }

    private static long size(List<ZipArchiveEntry> entries) {
        return entries.stream()
                .mapToLong(entry -> Math.max(0, Math.min(entry.getSize(), Integer.MAX_VALUE)))
                .sum();
    }

    private static BadInputException damaged(Exception cause) {
        return new BadInputException(
                "the zip archive or workbook is damaged, cut short or encrypted; fetch or save it again", cause);
    }

    private static byte[] content(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes((int) entry.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " is not what the directory says");
            }
            return content;
        }
    }
}
