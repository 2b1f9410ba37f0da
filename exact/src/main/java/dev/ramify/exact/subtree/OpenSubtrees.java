package dev.ramify.exact.subtree;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.race.CpuShare;
import dev.ramify.race.PackedSubtree;
import dev.ramify.race.SharedSearch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The subtrees of one search that this process has not closed. One that a thread has taken counts until it is closed,
 * and so do those that other processes hold, by their least bound. So the least of all is a bound on the whole search.
 * Thread-safe.
 *
 * @param <T> a subtree
 */
public final class OpenSubtrees<T> implements SharedSearch {
    private static final Duration POLL = Duration.ofMillis(10);

    /** One subtree, waiting or being worked on. */
    public static final class Open<T> {
        private final T subtree;
        private volatile double bound;

        /** Its decisions as bytes, which each report needs again. Only the thread that reports uses them. */
        private byte @Nullable [] packed;

        private Open(T subtree, double bound) {
            this.subtree = subtree;
            this.bound = bound;
        }

        public T subtree() {
            return subtree;
        }

        public double bound() {
            return bound;
        }
    }

    private final SubtreeCodec<T> codec;
    private final IntSupplier enough;
    private final DoubleSupplier cutoff;
    private final DoubleConsumer bounds;

    @GuardedBy("this")
    private final PriorityQueue<Open<T>> waiting = new PriorityQueue<>(Comparator.comparingDouble(Open::bound));

    @GuardedBy("this")
    private final List<Open<T>> taken = new ArrayList<>();

    /** Until a search gets its first subtree here or hears from the others, nothing is known. */
    @GuardedBy("this")
    private double elsewhere = Double.NEGATIVE_INFINITY;

    @GuardedBy("this")
    private int demand;

    @GuardedBy("this")
    private boolean isPrivate;

    private final AtomicLong changes = new AtomicLong();
    private volatile boolean abandoned;

    /**
     * Makes a process's end of a search that has yet to {@link #begin}, or to hear from the others.
     *
     * @param enough the number of open subtrees that keeps this process busy, on the cores that it has just now
     * @param bounds hears of the search's bound, on any thread
     */
    public OpenSubtrees(SubtreeCodec<T> codec, IntSupplier enough, DoubleSupplier cutoff, DoubleConsumer bounds) {
        this.codec = codec;
        this.enough = enough;
        this.cutoff = cutoff;
        this.bounds = bounds;
    }

    /** Starts the search here, with the whole tree. */
    public synchronized void begin(T whole, double bound) {
        add(whole, bound);
        elsewhere = Double.POSITIVE_INFINITY;
    }

    /** Adds a part of a subtree that is taken. */
    public synchronized void add(T subtree, double bound) {
        waiting.add(new Open<>(subtree, bound));
        changes.incrementAndGet();
    }

    /** Returns the least bound of an open subtree, here or elsewhere; or infinity. */
    public synchronized double bound() {
        return Stream.concat(taken.stream(), Stream.ofNullable(waiting.peek()))
                .mapToDouble(Open::bound)
                .reduce(elsewhere, Math::min);
    }

    public synchronized int size() {
        return waiting.size() + taken.size();
    }

    /** Tells whether a thread here has nothing to do, or another process wants subtrees. */
    public synchronized boolean wantsWork() {
        return taken.size() + wanted(cutoff.getAsDouble()).count() < enough.getAsInt() + demand;
    }

    private synchronized Stream<Open<T>> wanted(double most) {
        return waiting.stream().filter(open -> open.bound <= most);
    }

    /** Takes the waiting subtree with the least bound, once there is one. Returns null if there will be none. */
    public @Nullable Open<T> take(CpuShare cpu) {
        while (true) {
            long seen = changes.get();
            double most = cutoff.getAsDouble();
            boolean othersHaveSome;
            synchronized (this) {
                if (abandoned || bound() > most) {
                    break;
                }
                if (!waiting.isEmpty() && waiting.element().bound <= most) {
                    taken.add(waiting.element());
                    return waiting.remove();
                }
                othersHaveSome = elsewhere <= most;
            }
            if (othersHaveSome) {
                cpu.pause(POLL);
            } else {
                cpu.await(() -> changes.get() != seen);
            }
        }
        bounds.accept(bound());
        return null;
    }

    /** Notes a better bound on what is left of a subtree that is taken. */
    public void raise(Open<T> open, double better) {
        open.bound = Math.max(open.bound, better);
        bounds.accept(bound());
    }

    /** Ends the work on a subtree. Unless it is closed, which its parts that were added may see to, it waits again. */
    public void finish(Open<T> open, boolean closed) {
        synchronized (this) {
            taken.remove(open);
            if (!closed) {
                waiting.add(open);
            }
            changes.incrementAndGet();
        }
        if (closed) {
            bounds.accept(bound());
        }
    }

    /** Ends the search for all threads of this process. */
    public void abandon() {
        abandoned = true;
        changes.incrementAndGet();
    }

    /** Stops sharing the search. What other processes hold is searched again, as part of the whole tree. */
    public synchronized void keepPrivate(T whole) {
        if (elsewhere < Double.POSITIVE_INFINITY) {
            begin(whole, elsewhere);
        }
        isPrivate = true;
        demand = 0;
    }

    @Override
    public void describe(Packer out) {
        codec.describe(out);
    }

    @Override
    public @Nullable Holding report() {
        double most = cutoff.getAsDouble();
        List<Open<T>> released = new ArrayList<>();

        synchronized (this) {
            if (isPrivate || abandoned) {
                return null;
            }
            // With no demand the queue stays as it is, or the clock would decide the order of a search on one thread.
            long spare = wanted(most).count() - Math.max(0, enough.getAsInt() - taken.size());
            for (; demand > 0 && released.size() < spare; demand--) {
                elsewhere = Math.min(elsewhere, waiting.element().bound);
                released.add(waiting.remove());
            }
            List<Open<T>> kept = Stream.concat(taken.stream(), wanted(most)).toList();
            return new Holding(
                    kept.stream().map(this::cold).toList(),
                    released.stream().map(this::warm).toList(),
                    Math.max(0, enough.getAsInt() - kept.size()),
                    Packer.bytesOf(codec::packExperience));
        }
    }

    private PackedSubtree cold(Open<T> open) {
        if (open.packed == null) {
            open.packed = Packer.bytesOf(out -> codec.packDecisions(open.subtree, out.flag(false)));
        }
        return new PackedSubtree(open.bound, open.packed);
    }

    private PackedSubtree warm(Open<T> open) {
        return new PackedSubtree(open.bound, Packer.bytesOf(out -> {
            codec.packDecisions(open.subtree, out.flag(true));
            codec.packWarmStart(open.subtree, out);
        }));
    }

    @Override
    public void accept(Grant grant) {
        synchronized (this) {
            if (isPrivate) {
                return;
            }
            if (grant.experience().length > 0) {
                codec.adoptExperience(new Unpacker(grant.experience()));
            }
            for (PackedSubtree packed : grant.subtrees()) {
                Unpacker in = new Unpacker(packed.bytes());
                add(codec.unpack(in, in.flag()), packed.bound());
            }
            elsewhere = grant.elsewhere();
            demand = grant.demand();
            changes.incrementAndGet();
        }
        bounds.accept(bound());
    }
}
