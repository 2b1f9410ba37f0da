package dev.ramify.daemon.job;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Updates on their way to a slower consumer. Adding never blocks: when the backlog is full, all but the latest update
 * of each kind are dropped. Thread-safe.
 */
public final class Backlog {
    private static final int LONGEST = 32;

    @GuardedBy("this")
    private final List<Update> updates = new ArrayList<>();

    public synchronized void add(Update update) {
        updates.add(update);
        if (updates.size() > LONGEST) {
            keepLatest();
        }
    }

    /** Keeps only the latest update of each kind, in their order. */
    synchronized void keepLatest() {
        Set<Class<?>> kinds = new HashSet<>();
        for (int i = updates.size() - 1; i >= 0; i--) {
            if (!kinds.add(updates.get(i).getClass())) {
                updates.remove(i);
            }
        }
    }

    synchronized @Nullable Update poll() {
        return updates.isEmpty() ? null : updates.remove(0);
    }

    /** Empties the backlog, and returns what it held. */
    public synchronized List<Update> takeAll() {
        List<Update> all = List.copyOf(updates);
        updates.clear();
        return all;
    }
}
