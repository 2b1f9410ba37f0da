package dev.ramify.daemon;

import dev.ramify.daemon.guard.Security;
import dev.ramify.daemon.guard.SizeLimits;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.monitor.Log;
import dev.ramify.daemon.store.StoreSettings;
import dev.ramify.daemon.testing.FakeClock;
import dev.ramify.daemon.worker.WorkerSettings;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A daemon on a free loopback port, whose time stands still. Set the fields that matter, then start it. */
final class TestDaemon implements AutoCloseable {
    final List<String> lines = new CopyOnWriteArrayList<>();

    final FakeClock clock = new FakeClock();
    Capacity capacity = Capacity.of(2, 2, 100);
    SizeLimits limits = SizeLimits.DEFAULT;
    WorkerSettings workers = new WorkerSettings(0, 2L << 30, Duration.ofMinutes(1));
    Security security = Security.NONE;
    StoreSettings store;
    InetSocketAddress metrics;
    Daemon daemon;
    Caller caller;

    private Log log;

    TestDaemon(Path folder) {
        store = new StoreSettings(folder, Duration.ofDays(100_000), 0);
    }

    Caller start() throws IOException {
        log = new Log(lines::add);
        InetSocketAddress address = new InetSocketAddress("127.0.0.1", 0);
        daemon = new Daemon(
                new DaemonSettings(address, metrics, store, capacity, limits, workers, security), log, clock);
        caller = new Caller(daemon.port());
        return caller;
    }

    /** Waits for a log line with all these words, and returns one of its numbers. */
    long logged(String field, String... words) throws InterruptedException {
        Predicate<String> wanted = line -> Stream.of(words).allMatch(line::contains);
        Caller.until(() -> lines.stream().anyMatch(wanted));
        String line = lines.stream().filter(wanted).findFirst().orElseThrow();
        return Long.parseLong(line.replaceFirst(".*\"" + field + "\":(\\d+).*", "$1"));
    }

    boolean hasLogged(String word) {
        return lines.stream().anyMatch(line -> line.contains(word));
    }

    long workerOf(String jobId) throws InterruptedException {
        return logged("pid", "worker-assigned", jobId);
    }

    /** Returns the worker that has a job now. Call it when that worker has been heard from. */
    long latestWorkerOf(String jobId) throws InterruptedException {
        Predicate<String> assigned = line -> line.contains("worker-assigned") && line.contains(jobId);
        Predicate<String> lost = line -> line.contains("worker-lost") && line.contains(jobId);
        Caller.until(() -> lines.stream().filter(assigned).count()
                > lines.stream().filter(lost).count());
        String last = lines.stream()
                .filter(assigned)
                .reduce((first, second) -> second)
                .orElseThrow();
        return Long.parseLong(last.replaceFirst(".*\"pid\":(\\d+).*", "$1"));
    }

    @Override
    public void close() {
        if (daemon != null) {
            caller.close();
            daemon.close();
        }
        if (log != null) {
            log.close();
        }
    }
}
