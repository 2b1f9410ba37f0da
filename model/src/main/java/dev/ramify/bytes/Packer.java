package dev.ramify.bytes;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes values one after the other, for an {@link Unpacker} to read in the same order. Not thread-safe. */
public final class Packer {
    private ByteBuffer buffer = ByteBuffer.allocate(64);

    /** Returns the bytes that a writer puts into a new packer. */
    public static byte[] bytesOf(Consumer<Packer> writer) {
        Packer packer = new Packer();
        writer.accept(packer);
        return Arrays.copyOf(packer.buffer.array(), packer.buffer.position());
    }

    private Packer() {}

    /** Returns a view of the next bytes, and moves past them. */
    private ByteBuffer next(long length) {
        int start = buffer.position();
        int end = Math.toIntExact(start + length);
        if (end > buffer.capacity()) {
            int capacity = (int) Math.max(end, Math.min(Integer.MAX_VALUE - 8, 3L * end / 2));
            buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), capacity));
        }
        return buffer.position(end).slice(start, end - start);
    }

    public Packer flag(boolean value) {
        return whole(value ? 1 : 0);
    }

    public Packer whole(int value) {
        next(Integer.BYTES).putInt(value);
        return this;
    }

    public Packer wide(long value) {
        next(Long.BYTES).putLong(value);
        return this;
    }

    public Packer real(double value) {
        return wide(Double.doubleToLongBits(value));
    }

    public Packer bytes(byte[] values) {
        whole(values.length).next(values.length).put(values);
        return this;
    }

    public Packer text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public Packer bits(BitSet values) {
        return bytes(values.toByteArray());
    }

    /** Writes which of so many items pass a test. */
    public Packer marks(int count, IntPredicate test) {
        BitSet marked = new BitSet();
        IntStream.range(0, count).filter(test).forEach(marked::set);
        return bits(marked);
    }

    public Packer wholes(int[] values) {
        whole(values.length)
                .next((long) Integer.BYTES * values.length)
                .asIntBuffer()
                .put(values);
        return this;
    }

    public Packer wides(long[] values) {
        whole(values.length)
                .next((long) Long.BYTES * values.length)
                .asLongBuffer()
                .put(values);
        return this;
    }

    public Packer reals(double[] values) {
        whole(values.length)
                .next((long) Double.BYTES * values.length)
                .asDoubleBuffer()
                .put(values);
        return this;
    }

    public <T> Packer list(List<T> items, BiConsumer<T, Packer> writer) {
        whole(items.size());
        items.forEach(item -> writer.accept(item, this));
        return this;
    }

    /** Writes whether there is an item, and then the item. */
    public <T> Packer optional(@Nullable T item, BiConsumer<T, Packer> writer) {
        flag(item != null);
        if (item != null) {
            writer.accept(item, this);
        }
        return this;
    }
}
