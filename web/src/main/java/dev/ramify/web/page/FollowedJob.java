package dev.ramify.web.page;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.formats.solution.SearchRecord;
import dev.ramify.v1.Event;
import dev.ramify.v1.Progress;
import dev.ramify.v1.Result;
import dev.ramify.v1.Status;
import dev.ramify.web.History;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where a job stands, as one watch of it tells. It goes on whether a browser looks or not. Thread-safe. */
final class FollowedJob implements StreamObserver<Event> {
    /**
     * The job at one moment, in the terms of the stated instance.
     *
     * @param solutions a count that rises with each new network
     * @param result its result, or what it would be now, with no stop reason
     * @param search its history
     * @param waiting whether it waits for cores
     */
    record Moment(int solutions, Result result, SearchRecord search, boolean waiting) {
        boolean isOver() {
            return result.getStopReasonValue() != 0;
        }
    }

    private final UnaryOperator<Event> stated;
    private final String name;
    private final int threads;
    private final Consumer<Optional<SearchRecord>> onEnd;
    private final long startNanos;

    @GuardedBy("this")
    private final History history = new History();

    /** The last solution or the result, as the solver sent it. Most are never shown, so they are translated late. */
    @GuardedBy("this")
    private Event latest = Event.getDefaultInstance();

    @GuardedBy("this")
    private Progress progress = Progress.getDefaultInstance();

    @GuardedBy("this")
    private int solutions;

    @GuardedBy("this")
    private boolean waiting;

    @GuardedBy("this")
    private @Nullable Throwable failure;

    /**
     * Goes on from a record, whose seconds are the job's age. The listener gets the last record, or none if the watch
     * fails.
     */
    FollowedJob(SearchRecord earlier, UnaryOperator<Event> stated, Consumer<Optional<SearchRecord>> onEnd) {
        this.stated = stated;
        this.onEnd = onEnd;
        name = earlier.name();
        threads = earlier.threads();
        startNanos = System.nanoTime() - (long) (1e9 * earlier.seconds());
        history.resume(earlier);
    }

    @Override
    public synchronized void onNext(Event event) {
        if (event.hasIncumbent()) {
            Event.Builder light = event.toBuilder();
            light.getIncumbentBuilder().clearNetwork();
            Event step = stated.apply(light.build());
            history.accept(step);
            progress = step.getIncumbent().getProgress();
        } else if (event.hasBound()) {
            Event step = stated.apply(event);
            history.accept(step);
            progress = step.getBound().getProgress();
        } else if (event.hasResult()) {
            onEnd.accept(Optional.of(
                    history.record(name, threads, stated.apply(event).getResult())));
        }
        waiting = event.hasQueued() || (waiting && !event.hasRunning() && !event.hasResult());
        if (event.hasIncumbent() || event.hasResult()) {
            latest = event;
            solutions++;
            notifyAll();
        }
    }

    @Override
    public synchronized void onError(Throwable error) {
        failure = error;
        onEnd.accept(Optional.empty());
        notifyAll();
    }

    @Override
    public void onCompleted() {}

    private synchronized boolean hasOnly(int count) {
        return solutions == count;
    }

    /** Lets some time pass, unless the job ends first. */
    synchronized void pause(Duration time) throws InterruptedException {
        waitWhile(() -> true, time);
    }

    @GuardedBy("this")
    private void waitWhile(BooleanSupplier condition, Duration patience) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (condition.getAsBoolean() && !latest.hasResult() && failure == null && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    /** Waits a while for a network after the one with some count, and returns the job as it is then. */
    synchronized Moment await(int seen, Duration patience) throws InterruptedException {
        waitWhile(() -> hasOnly(seen), patience);
        if (failure != null) {
            throw io.grpc.Status.fromThrowable(failure).asRuntimeException();
        }
        Event event = stated.apply(latest);
        double seconds = Math.max(progress.getSeconds(), (System.nanoTime() - startNanos) / 1e9);
        Result.Builder running = Result.newBuilder()
                .setStatus(Status.STATUS_UNKNOWN)
                .setProgress(progress.toBuilder().setSeconds(seconds));
        if (event.hasIncumbent()) {
            running.setStatus(Status.STATUS_FEASIBLE)
                    .setSource(event.getIncumbent().getSource())
                    .setNetwork(event.getIncumbent().getNetwork());
        }
        Result result = event.hasResult() ? event.getResult() : running.build();
        return new Moment(solutions, result, history.record(name, threads, result), waiting);
    }
}
