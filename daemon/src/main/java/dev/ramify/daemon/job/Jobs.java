package dev.ramify.daemon.job;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.daemon.wire.Plan;
import dev.ramify.race.StopReason;
import dev.ramify.v1.Event;
import dev.ramify.v1.Result;
import io.grpc.stub.ServerCallStreamObserver;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The jobs of one daemon. Thread-safe. */
public final class Jobs implements AutoCloseable {
    /** How many results stay at hand for an interrupt that comes just too late. */
    private static final int RECENT = 64;

    private final int cores;
    private final Map<String, Job> live = new ConcurrentHashMap<>();
    private final ExecutorService executor = Executors.newCachedThreadPool(task -> thread(task, "ramify-job"));
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, task -> thread(task, "ramify-timer"));

    @GuardedBy("this")
    private final Map<String, Result> recent = new LinkedHashMap<>();

    public Jobs(int cores) {
        this.cores = cores;
        timer.setRemoveOnCancelPolicy(true);
    }

    private static Thread thread(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    /**
     * Starts a job that ends with its call, or after some seconds from its arrival. Call it from the call's handler.
     */
    public void solve(Plan plan, long arrival, double timeLimit, ServerCallStreamObserver<Event> stream) {
        String id = UUID.randomUUID().toString();
        Job job = new Job(plan, arrival, new Feed(stream, executor, id, plan.incumbentNetworks()));
        live.put(id, job);
        stream.setOnCancelHandler(() -> job.stop(StopReason.INTERRUPTED));
        long delay = (long) (timeLimit * 1e9 - (double) (System.nanoTime() - arrival));
        Future<?> alarm = timer.schedule(() -> job.stop(StopReason.TIME_LIMIT), delay, TimeUnit.NANOSECONDS);
        var unused = job.result().thenAccept(result -> {
            alarm.cancel(false);
            retire(id, result);
        });
        executor.execute(() -> {
            try {
                var unusedEnd = job.start(cores);
            } catch (RuntimeException | Error e) {
                job.fail(e);
            }
        });
    }

    private synchronized void retire(String id, Result result) {
        recent.put(id, result);
        live.remove(id);
        if (recent.size() > RECENT) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    /** Stops a job and returns its result, or nothing if the id is unknown. */
    public Optional<CompletableFuture<Result>> interrupt(String id) {
        Job job = live.get(id);
        if (job != null) {
            job.stop(StopReason.INTERRUPTED);
            return Optional.of(job.result());
        }
        synchronized (this) {
            return Optional.ofNullable(recent.get(id)).map(CompletableFuture::completedFuture);
        }
    }

    /** Ends every job with its best result. */
    @Override
    public void close() {
        live.values().forEach(job -> job.stop(StopReason.SHUTDOWN));
        timer.shutdownNow();
    }
}
