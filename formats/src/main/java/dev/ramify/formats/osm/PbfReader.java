package dev.ramify.formats.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import dev.ramify.formats.layer.FeatureLayer;
import dev.ramify.formats.text.FileBytes;
import dev.ramify.formats.text.Lines;
import dev.ramify.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.InflaterInputStream;

/**
 * Reads OpenStreetMap's PBF format: a sequence of blobs, each behind its length and a header. The field numbers are
 * those of the format's fileformat.proto, and of HeaderBlock in its osmformat.proto.
 */
public final class PbfReader {
    /** The format's own limit on a blob. */
    private static final int MOST_BLOB_BYTES = 32 << 20;

    private static final long MOST_UNPACKED_BYTES = 2L << 30;
    private static final int BYTES_BETWEEN_REPORTS = 8 << 20;
    private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

    private static final int HEADER_TYPE = 1;
    private static final int HEADER_DATA_SIZE = 3;
    private static final int BLOB_RAW = 1;
    private static final int BLOB_RAW_SIZE = 2;
    private static final int BLOB_ZLIB = 3;
    private static final int REQUIRED_FEATURES = 4;

    private record Blob(String type, WireMessage content, int end) {}

    private PbfReader() {}

    /** Reads a file's content, and reports how far it has come in a large one. */
    public static List<FeatureLayer> read(byte[] bytes, OsmExtract extract, Consumer<String> notes) {
        try {
            int reported = 0;
            for (Blob blob : blobs(bytes)) {
                if (blob.type().equals("OSMHeader")) {
                    checkFeatures(new WireMessage(unpack(blob.content())));
                } else if (blob.type().equals("OSMData")) {
                    PbfBlock.read(new WireMessage(unpack(blob.content())), extract);
                }
                if (blob.end() - reported > BYTES_BETWEEN_REPORTS) {
                    reported = blob.end();
                    notes.accept("read " + 100L * reported / bytes.length + "%");
                }
            }
        } catch (IOException | IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw damaged(e);
        }
        return extract.layers();
    }

    /** Returns the size that a file's blobs state for their content. */
    public static long unpackedSize(byte[] bytes) {
        try {
            long size = 0;
            for (Blob blob : blobs(bytes)) {
                size += blob.content().number(BLOB_RAW_SIZE);
            }
            return size;
        } catch (IOException | IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private static BadInputException damaged(Exception cause) {
        return new BadInputException("the PBF data is damaged or cut short; fetch it again", cause);
    }

    /** Finds all blobs first, so that a file that is cut short or too large is refused before any is unpacked. */
    private static List<Blob> blobs(byte[] bytes) throws IOException {
        List<Blob> blobs = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        long unpacked = 0;
        while (in.hasRemaining()) {
            WireMessage header = new WireMessage(take(bytes, in, in.getInt()));
            WireMessage blob = new WireMessage(take(bytes, in, (int) header.number(HEADER_DATA_SIZE)));
            long size = blob.number(BLOB_RAW_SIZE);
            if (header.bytes(HEADER_TYPE).isEmpty() || size < 0 || size > MOST_BLOB_BYTES) {
                throw new IOException("a blob has no type, or is too large");
            }
            unpacked += size;
            FileBytes.checkSize(unpacked, MOST_UNPACKED_BYTES);
            blobs.add(new Blob(header.bytes(HEADER_TYPE).toStringUtf8(), blob, in.position()));
        }
        return blobs;
    }

    private static ByteString take(byte[] bytes, ByteBuffer in, int length) {
        int start = in.position();
        Objects.checkFromIndexSize(start, length, in.limit());
        in.position(start + length);
        return UnsafeByteOperations.unsafeWrap(bytes, start, length);
    }

    private static ByteString unpack(WireMessage blob) throws IOException {
        if (!blob.all(BLOB_RAW).isEmpty()) {
            FileBytes.checkSize(blob.bytes(BLOB_RAW).size(), MOST_BLOB_BYTES);
            return blob.bytes(BLOB_RAW);
        }
        if (blob.all(BLOB_ZLIB).isEmpty()) {
            throw new BadInputException("the PBF data is damaged, or not packed by zlib; rewrite it with 'osmium cat'");
        }
        try (InputStream in = new InflaterInputStream(blob.bytes(BLOB_ZLIB).newInput())) {
            byte[] raw = new byte[(int) blob.number(BLOB_RAW_SIZE)];
            if (in.readNBytes(raw, 0, raw.length) < raw.length || in.read() >= 0) {
                throw new IOException("a blob differs from its stated size");
            }
            return UnsafeByteOperations.unsafeWrap(raw);
        }
    }

    private static void checkFeatures(WireMessage header) {
        for (ByteString feature : header.all(REQUIRED_FEATURES)) {
            if (!FEATURES.contains(feature.toStringUtf8())) {
                throw new BadInputException("the file needs the feature " + Lines.quote(feature.toStringUtf8())
                        + ", which is not read; use an ordinary extract, with no history");
            }
        }
    }
}
