package dev.ramify.bytes;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a {@link Packer} wrote. Bytes that end early, or claim a longer array than they hold, give a
 * {@link RuntimeException} before anything is allocated. Not thread-safe.
 */
public final class Unpacker {
    private final ByteBuffer buffer;

    public Unpacker(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    /** Returns a view of the next array, whose items have so many bytes, and moves past it. */
    private ByteBuffer array(int itemBytes) {
        int length = Math.multiplyExact(whole(), itemBytes);
        ByteBuffer view = buffer.slice(buffer.position(), length);
        buffer.position(buffer.position() + length);
        return view;
    }

    public boolean flag() {
        return whole() != 0;
    }

    public int whole() {
        return buffer.getInt();
    }

    public long wide() {
        return buffer.getLong();
    }

    public double real() {
        return buffer.getDouble();
    }

    public byte[] bytes() {
        ByteBuffer view = array(1);
        byte[] values = new byte[view.remaining()];
        view.get(values);
        return values;
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public BitSet bits() {
        return BitSet.valueOf(bytes());
    }

    public boolean[] marks(int count) {
        boolean[] marks = new boolean[count];
        bits().stream().forEach(item -> marks[item] = true);
        return marks;
    }

    public int[] wholes() {
        ByteBuffer view = array(Integer.BYTES);
        int[] values = new int[view.remaining() / Integer.BYTES];
        view.asIntBuffer().get(values);
        return values;
    }

    public long[] wides() {
        ByteBuffer view = array(Long.BYTES);
        long[] values = new long[view.remaining() / Long.BYTES];
        view.asLongBuffer().get(values);
        return values;
    }

    public double[] reals() {
        ByteBuffer view = array(Double.BYTES);
        double[] values = new double[view.remaining() / Double.BYTES];
        view.asDoubleBuffer().get(values);
        return values;
    }

    public <T> List<T> list(Function<Unpacker, T> reader) {
        List<T> items = new ArrayList<>();
        for (int left = whole(); left > 0; left--) {
            items.add(reader.apply(this));
        }
        return items;
    }

    public <T> @Nullable T optional(Function<Unpacker, T> reader) {
        return flag() ? reader.apply(this) : null;
    }
}
