package dev.ramify.daemon.worker;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.daemon.job.Clock;
import dev.ramify.daemon.job.Engine;
import dev.ramify.daemon.job.Monitor;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * Runs each race in a warm worker process of its own. A worker that crashes, freezes, passes its memory limit or
 * ignores a stop is killed and replaced, and its job goes on in another as {@link Attempt} says. Thread-safe.
 */
public final class WorkerPool implements Engine {
    private static final Duration WATCHDOG_INTERVAL = Duration.ofMillis(100);
    private static final Duration LONGEST_START = Duration.ofMinutes(2);
    private static final Duration LONGEST_SPARE = Duration.ofMinutes(5);
    private static final Duration PAUSE_AFTER_FAILED_START = Duration.ofSeconds(5);
    /** Once every worker has had its race for so long, one more is started, so that the next job need not wait. */
    private static final Duration LONG_RACE = Duration.ofSeconds(1);

    /** An idle worker that still holds this much is replaced, which gives the memory back to the system. */
    private static final long BLOATED_BYTES = 1L << 30;

    private final WorkerSettings settings;
    private final Launcher launcher;
    private final Monitor monitor;
    private final CompletableFuture<String> firstStart = new CompletableFuture<>();
    private final Clock clock;
    private final Clock.Alarm watchdog;
    private volatile String scipTrouble = "";

    @GuardedBy("this")
    private final Set<Worker> workers = new HashSet<>();

    /** The most recently used first, as its compiled code is the warmest. */
    @GuardedBy("this")
    private final Deque<Worker> idle = new ArrayDeque<>();

    @GuardedBy("this")
    private final Deque<Attempt> waiting = new ArrayDeque<>();

    @GuardedBy("this")
    private long nextRefill;

    @GuardedBy("this")
    private boolean closed;

    /** Starts the warm workers in the background. The JVM's reports of their crashes go to the folder. */
    public WorkerPool(WorkerSettings settings, Path dataFolder, Monitor monitor, Clock clock) {
        this.settings = settings;
        this.monitor = monitor;
        launcher = new Launcher(settings, dataFolder);
        this.clock = clock;
        nextRefill = clock.nanoTime();
        watchdog = clock.every(WATCHDOG_INTERVAL, this::inspectAll);
        balance();
    }

    /** Waits until a worker is ready, or one has failed to start. */
    public void awaitReady() throws IOException {
        String failure = firstStart.join();
        if (!failure.isEmpty()) {
            throw new IOException(failure);
        }
    }

    /** Returns the ids of the worker processes. */
    public synchronized List<Long> pids() {
        return workers.stream().map(Worker::pid).filter(pid -> pid != 0).toList();
    }

    /** Returns the resident memory of all workers, in bytes. */
    public long residentBytes() {
        return pids().stream().mapToLong(Launcher::residentBytes).sum();
    }

    @Override
    public String scipTrouble() {
        return scipTrouble;
    }

    @Override
    public void race(Task task) {
        enqueue(new Attempt(task, 0));
    }

    private synchronized void enqueue(Attempt attempt) {
        waiting.add(attempt);
        balance();
    }

    /** Gives idle workers to waiting races, and starts as many as are missing. */
    private synchronized void balance() {
        waiting.removeIf(Attempt::isOver);
        idle.removeIf(Worker::isTaken);
        while (!waiting.isEmpty() && !idle.isEmpty()) {
            idle.pop().assign(waiting.remove());
        }
        long missing = waiting.size()
                - workers.stream().filter(worker -> !worker.isTaken()).count();
        if (clock.nanoTime() - nextRefill >= 0) {
            missing = Math.max(missing, Math.max(settings.warm() - workers.size(), areAllBusyForLong() ? 1 : 0));
        }
        for (; missing > 0 && !closed; missing--) {
            Worker worker = new Worker(this, monitor, clock);
            workers.add(worker);
            worker.start(launcher);
        }
    }

    private synchronized boolean areAllBusyForLong() {
        return workers.stream().allMatch(worker -> worker.isTaken() && worker.isOlderThan(LONG_RACE));
    }

    /** Takes a worker back, which says why it has no SCIP if it has none. */
    void onIdle(Worker worker, String trouble) {
        scipTrouble = trouble;
        if (!firstStart.complete("") && Launcher.residentBytes(worker.pid()) > BLOATED_BYTES) {
            worker.kill(Loss.RETIRED);
        }
        synchronized (this) {
            idle.push(worker);
            balance();
        }
    }

    void onGone(Worker worker, Loss loss) {
        Attempt affected;
        synchronized (this) {
            workers.remove(worker);
            idle.remove(worker);
            affected = worker.attempt();
            if (!worker.isReady()) {
                // If workers cannot start, a job must not wait for one for ever, nor the pool start them in a loop.
                affected = waiting.poll();
                nextRefill = clock.nanoTime() + PAUSE_AFTER_FAILED_START.toNanos();
                firstStart.complete(loss.forOperator());
            }
            balance();
        }
        if (!loss.equals(Loss.RETIRED)) {
            String job = affected == null ? "" : affected.task().jobId();
            monitor.workerLost(worker.pid(), job, loss.cause(), loss.forOperator());
        }
        if (affected != null) {
            affected.after(loss).ifPresent(this::enqueue);
        }
    }

    private void inspectAll() {
        List<Worker> all;
        synchronized (this) {
            if (workers.size() > settings.warm()
                    && idle.size() > (idle.size() == workers.size() ? 0 : 1)
                    && idle.getLast().isOlderThan(LONGEST_SPARE)) {
                idle.removeLast().kill(Loss.RETIRED);
            }
            balance();
            all = List.copyOf(workers);
        }
        all.forEach(this::inspect);
    }

    private void inspect(Worker worker) {
        if (worker.isStopping() && worker.isOlderThan(settings.grace())) {
            worker.kill(new Loss("ignored-stop", "ignored a stop and was killed"));
        } else if (!worker.isReady() && worker.isOlderThan(LONGEST_START)) {
            worker.kill(Loss.crash("did not start in time"));
        } else if (worker.countSilence() > settings.silence().dividedBy(WATCHDOG_INTERVAL)) {
            worker.kill(new Loss("frozen", "gave no sign of life and was killed"));
        } else if (worker.attempt() != null || !worker.isReady()) {
            enforceMemoryLimit(worker);
        }
    }

    /** Kills a worker that holds more memory than it may. */
    void enforceMemoryLimit(Worker worker) {
        if (Launcher.residentBytes(worker.pid()) > settings.memoryBytes()) {
            worker.kill(Loss.memory(
                    "passed its memory limit of " + (settings.memoryBytes() >> 20) + " MiB and was killed"));
        }
    }

    /** Kills the workers, and waits until they are gone. */
    @Override
    public void close() {
        List<Worker> all;
        synchronized (this) {
            closed = true;
            all = List.copyOf(workers);
        }
        watchdog.cancel();
        all.forEach(worker -> worker.kill(Loss.RETIRED));
        all.forEach(Worker::awaitEnd);
    }
}
