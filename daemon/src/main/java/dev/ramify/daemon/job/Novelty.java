package dev.ramify.daemon.job;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.daemon.wire.Findings;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.model.Solution;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.Snapshot;
import dev.ramify.v1.Event;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Knows what the other end of a line has of a response, so that only what is new gets sent. Solutions are compared
 * exactly, since one double can stand for many objectives. Thread-safe.
 */
public final class Novelty {
    private final SharedResponse response;

    /** The latest of the response's solutions that the other end has. */
    @GuardedBy("this")
    private @Nullable Solution known;

    public Novelty(SharedResponse response) {
        this.response = response;
    }

    /** Gives the response a solution or bound from the other end, and throws if a solution is none. */
    public synchronized void take(Event event) {
        // A worker sends each solution back that it is given, and that one has been verified.
        if (!noteIfBest(event)) {
            Findings.take(event, response);
            var unused = noteIfBest(event);
        }
    }

    /** Tells whether an event holds the response's best solution, which the other end then has. */
    private synchronized boolean noteIfBest(Event event) {
        Incumbent best = response.snapshot().best();
        if (!event.hasIncumbent()
                || best == null
                || !Messages.network(best.solution())
                        .equals(event.getIncumbent().getNetwork())) {
            return false;
        }
        known = best.solution();
        return true;
    }

    /** Runs an action on an executor whenever there is a new {@link #solution}. Returns what ends that. */
    public Runnable whenNew(Executor executor, Runnable action) {
        CoalescingTask look = new CoalescingTask(executor, () -> {
            if (isNew(response.snapshot().best())) {
                action.run();
            }
        });
        Runnable ending = response.onBetterSolution(look::request);
        look.request();
        return ending;
    }

    private synchronized boolean isNew(@Nullable Incumbent best) {
        return best != null && !best.solution().equals(known);
    }

    /** Returns the response's best solution, unless the other end has it. From now on it counts as known. */
    public synchronized Optional<Event> solution() {
        Snapshot now = response.snapshot();
        Incumbent best = now.best();
        if (best == null || !isNew(best)) {
            return Optional.empty();
        }
        known = best.solution();
        return Optional.of(new Update.Found(now, 0, best).toEvent().build());
    }
}
