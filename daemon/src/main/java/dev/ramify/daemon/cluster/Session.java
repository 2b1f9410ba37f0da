package dev.ramify.daemon.cluster;

import dev.ramify.daemon.job.Assistance;
import dev.ramify.daemon.job.Clock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** One member's help with one of this daemon's jobs, from the moment that it is asked. Thread-safe. */
final class Session {
    private final Assistance assistance;
    private final Runnable nudge;
    private final Clock clock;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile long lastHeard;

    Session(Assistance assistance, Runnable nudge, Clock clock) {
        this.nudge = nudge;
        this.assistance = assistance;
        this.clock = clock;
        lastHeard = clock.nanoTime();
    }

    /** Returns what completes at the end, and tells whether the member had taken the job on. */
    CompletableFuture<Boolean> ended() {
        return ended;
    }

    byte[] answer(Call.Verb verb, byte[] body) {
        lastHeard = clock.nanoTime();
        return verb == Call.Verb.FETCH ? assistance.request(nudge) : assistance.exchange(body);
    }

    boolean hasBeenSilentFor(Duration time) {
        return clock.nanoTime() - lastHeard > time.toNanos();
    }

    /** Gives the member's subtrees back to the job. Nothing that it sends later closes any. */
    void end(boolean wasTakenOn) {
        assistance.close();
        ended.complete(wasTakenOn);
    }
}
