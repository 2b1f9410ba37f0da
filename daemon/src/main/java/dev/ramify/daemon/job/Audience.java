package dev.ramify.daemon.job;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.race.Standing;
import dev.ramify.v1.Result;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** What callers may know of a job, and the streams that follow it. Thread-safe, and no method blocks. */
final class Audience {
    private final CompletableFuture<Result> result = new CompletableFuture<>();

    @GuardedBy("this")
    private final Set<Feed> feeds = new HashSet<>();

    /** The latest update of each kind, in their order: what a newcomer is told first. */
    @GuardedBy("this")
    private final List<Update> latest = new ArrayList<>();

    @GuardedBy("this")
    private Standing standing = new Standing(null, Double.NEGATIVE_INFINITY);

    synchronized void attach(Feed feed) {
        if (!result.isDone()) {
            latest.forEach(feed::add);
            feeds.add(feed);
        } else {
            feed.finish(result.join());
        }
    }

    synchronized void detach(Feed feed) {
        feeds.remove(feed);
    }

    synchronized void publish(Update update) {
        if (update instanceof Update.Granted) {
            latest.removeIf(Update.Waiting.class::isInstance);
        } else {
            latest.removeIf(update.getClass()::isInstance);
            latest.add(update);
        }
        if (update instanceof Update.Found found) {
            standing = found.standing();
        } else if (update instanceof Update.Proved proved) {
            standing = proved.standing();
        }
        feeds.forEach(feed -> feed.add(update));
    }

    synchronized void finish(Result last) {
        if (result.complete(last)) {
            feeds.forEach(feed -> feed.finish(last));
            feeds.clear();
        }
    }

    synchronized Standing standing() {
        return standing;
    }

    synchronized boolean isWaiting() {
        return latest.stream().anyMatch(Update.Waiting.class::isInstance);
    }

    CompletableFuture<Result> result() {
        return result;
    }
}
