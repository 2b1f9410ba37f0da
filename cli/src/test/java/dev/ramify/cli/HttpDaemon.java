package dev.ramify.cli;

import dev.ramify.cli.serve.HttpSide;
import dev.ramify.daemon.Daemon;
import dev.ramify.daemon.DaemonSettings;
import dev.ramify.daemon.guard.Security;
import dev.ramify.daemon.guard.SizeLimits;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.job.Clock;
import dev.ramify.daemon.monitor.Log;
import dev.ramify.daemon.store.StoreSettings;
import dev.ramify.daemon.worker.WorkerSettings;
import dev.ramify.web.server.WebServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A daemon with its HTTP server inside the test's process, on loopback. */
final class HttpDaemon implements AutoCloseable {
    final List<String> logged = new CopyOnWriteArrayList<>();
    final Daemon daemon;
    final Http http;
    private final Log log = new Log(logged::add);
    private final WebServer web;

    HttpDaemon(Path folder, Security security, SizeLimits limits, long maxStore) throws IOException {
        InetSocketAddress address = new InetSocketAddress("127.0.0.1", 0);
        DaemonSettings settings = new DaemonSettings(
                address,
                null,
                new StoreSettings(folder.resolve("data"), Duration.ofDays(100_000), maxStore),
                Capacity.of(1, 1, 100),
                limits,
                new WorkerSettings(0, 1L << 30, Duration.ofSeconds(2)),
                security);
        daemon = new Daemon(settings, log, Clock.SYSTEM);
        web = HttpSide.start(daemon, settings, address, List.of("127.0.0.1", "solver.test"), null);
        http = Http.to(web.url());
    }

    /** Returns the security of a daemon that admits ann and bob. */
    static Security tokens(Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("tokens"), "ann ann-0123456789abcdef\nbob bob-0123456789abcdef\n");
        return new Security(null, null, null, file, false);
    }

    Http as(String name) {
        return http.with("Authorization", "Bearer " + name + "-0123456789abcdef");
    }

    @Override
    public void close() {
        daemon.close();
        web.close();
        log.close();
    }
}
