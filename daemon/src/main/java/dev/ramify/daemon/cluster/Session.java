package dev.ramify.daemon.cluster;

import dev.ramify.daemon.job.Assistance;
import dev.ramify.daemon.monitor.Log;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** One member's help with one of this daemon's jobs, from the moment that it is asked. Thread-safe. */
final class Session {
    private final String job;
    private final String member;
    private final Assistance assistance;
    private final Runnable nudge;
    private final Log log;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final AtomicBoolean branches = new AtomicBoolean();

    /** The job's id and the member's address are for the log. */
    Session(String job, String member, Assistance assistance, Runnable nudge, Log log) {
        this.job = job;
        this.member = member;
        this.assistance = assistance;
        this.nudge = nudge;
        this.log = log;
    }

    /** Returns what completes at the end, and tells whether the member had taken the job on. */
    CompletableFuture<Boolean> ended() {
        return ended;
    }

    byte[] answer(Call.Verb verb, byte[] body) {
        byte[] answer = verb == Call.Verb.FETCH ? assistance.request(nudge) : assistance.exchange(body);
        if (assistance.subtrees() > 0 && !branches.getAndSet(true)) {
            log.info("helper-branching", "job", job, "member", member);
        }
        return answer;
    }

    void loseIfSilentFor(Duration time) {
        if (assistance.hasBeenSilentFor(time)) {
            lose("it has not reported for " + time.toSeconds() + " s");
        }
    }

    /** Ends a help that has failed. */
    void lose(String why) {
        if (!ended.isDone()) {
            log.warn("helper-lost", "job", job, "member", member, "subtrees", assistance.subtrees(), "message", why);
            end(/* wasTakenOn= */ true);
        }
    }

    /** Gives the member's subtrees back to the job. Nothing that it sends later closes any. */
    void end(boolean wasTakenOn) {
        assistance.close();
        ended.complete(wasTakenOn);
    }
}
