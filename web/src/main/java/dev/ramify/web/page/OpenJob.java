package dev.ramify.web.page;

import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.risk.SharedRisk;
import dev.ramify.v1.Result;
import dev.ramify.web.http.Reply;
import dev.ramify.web.page.FollowedJob.Moment;
import dev.ramify.web.view.PlanData;
import dev.ramify.web.view.SearchData;
import io.grpc.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A job with all that showing it takes.
 *
 * @param draft its instance
 * @param picture gives the draft's JSON
 * @param origin what it was made from; null if it came by the API
 * @param followed where it stands
 */
record OpenJob(
        Draft draft, Supplier<String> picture, @Nullable Origin origin, FollowedJob followed) {
    /** How often the bound and the time are sent while no better solution comes. */
    private static final Duration TICK = Duration.ofMillis(400);

    private static final long LEAST_PAUSE_MILLIS = 80;

    /** After each plan, the search gets this many times as long as the plan took to work out and send. */
    private static final int PAUSE_FACTOR = 4;

    /**
     * Sends the events {@code origin} and {@code draft}, and then {@code plan} and {@code search} as they change, until
     * the job ends.
     */
    void stream(Reply.EventSink sink) throws InterruptedException {
        sink.send("origin", origin == null ? "null" : PageJson.write(origin));
        sink.send("draft", picture.get());
        int seen = 0;
        while (true) {
            Moment now = followed.await(seen, TICK);
            // An edit ends the search and leaves its stream at once, and then needs the cores.
            if (Context.current().isCancelled()) {
                return;
            }
            long began = System.nanoTime();
            if (now.solutions() != seen) {
                seen = now.solutions();
                sink.send("plan", plan(now));
            }
            sink.send("search", SearchData.json(now.search(), now.result(), now.waiting()));
            if (now.isOver()) {
                return;
            }
            followed.pause(Duration.ofMillis(LEAST_PAUSE_MILLIS).plusNanos(PAUSE_FACTOR * (System.nanoTime() - began)));
        }
    }

    /** Shared risks take long to find, so only the last plan has them. */
    private String plan(Moment now) {
        synchronized (draft) {
            Plan plan = draft.plan(now.result().getNetwork());
            return PlanData.json(plan, now.result(), now.isOver() ? SharedRisk.in(plan) : List.of());
        }
    }

    /** Returns the job as it is, after a short wait if its watch has yet to tell of a solution. */
    Moment now() {
        try {
            return followed.await(0, TICK);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw io.grpc.Status.UNAVAILABLE
                    .withDescription("the daemon is shutting down")
                    .asRuntimeException();
        }
    }

    /** Returns an output file of the finished job, in the format that a name gives. */
    byte[] file(String name, Planner planner) throws IOException {
        Moment end = now();
        if (!end.isOver()) {
            throw io.grpc.Status.FAILED_PRECONDITION
                    .withDescription("the search still runs; stop it first")
                    .asRuntimeException();
        }
        Result result = end.result();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        synchronized (draft) {
            planner.output(name, draft.data(), draft.plan(result.getNetwork()), end.search(), result)
                    .writeTo(bytes);
        }
        return bytes.toByteArray();
    }
}
