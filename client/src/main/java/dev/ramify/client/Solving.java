package dev.ramify.client;

import dev.ramify.v1.Event;
import dev.ramify.v1.Result;
import io.grpc.Context;
import io.grpc.Status;
import io.grpc.stub.StreamObserver;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;

/** A job that is being followed. Thread-safe. */
public final class Solving {
    private final RamifyClient client;
    private final Consumer<Event> listener;
    private final CompletableFuture<String> jobId = new CompletableFuture<>();
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    /** Calls are made in this context, which keeps the caller's own deadline. */
    private final Context.CancellableContext context = Context.current().withCancellation();

    Solving(RamifyClient client, Consumer<Event> listener) {
        this.client = client;
        this.listener = listener;
    }

    /** Waits until the daemon has accepted the job, and returns its id. */
    public String jobId() {
        return join(jobId);
    }

    /** Waits for the result, which comes after the listener has had every event. */
    public Result await() {
        return join(result);
    }

    /** Returns the result as a future. */
    public CompletableFuture<Result> result() {
        return result.copy();
    }

    /** Stops the job and returns its best solution, bound and gap. The listener may call this too. */
    public Result interrupt() {
        return result.isDone() ? await() : client.interrupt(jobId());
    }

    /** Drops the call without waiting for a result. That ends a job that was started, but not one that is watched. */
    public void cancel() {
        context.cancel(null);
    }

    private <T> T join(CompletableFuture<T> future) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNull(e.getCause());
            throw Status.fromThrowable(cause).asRuntimeException(Status.trailersFromThrowable(cause));
        } catch (InterruptedException e) {
            cancel();
            Thread.currentThread().interrupt();
            throw Status.CANCELLED
                    .withDescription("the waiting thread was interrupted")
                    .withCause(e)
                    .asRuntimeException();
        }
    }

    Context context() {
        return context;
    }

    StreamObserver<Event> observer() {
        return new StreamObserver<>() {
            @Override
            public void onNext(Event event) {
                jobId.complete(event.getJobId());
                listener.accept(event);
                if (event.hasResult()) {
                    result.complete(event.getResult());
                }
            }

            @Override
            public void onError(Throwable error) {
                jobId.completeExceptionally(error);
                result.completeExceptionally(error);
                context.close();
            }

            @Override
            public void onCompleted() {
                onError(Status.INTERNAL
                        .withDescription("the stream ended without a result")
                        .asRuntimeException());
            }
        };
    }
}
