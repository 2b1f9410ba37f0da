package dev.ramify.daemon;

import dev.ramify.daemon.cluster.Cluster;
import dev.ramify.daemon.cluster.ClusterSettings;
import dev.ramify.daemon.guard.Authentication;
import dev.ramify.daemon.guard.SizeCheck;
import dev.ramify.daemon.guard.Tls;
import dev.ramify.daemon.job.Clock;
import dev.ramify.daemon.job.CoalescingTask;
import dev.ramify.daemon.job.Engine;
import dev.ramify.daemon.job.Jobs;
import dev.ramify.daemon.job.Monitor;
import dev.ramify.daemon.job.Threads;
import dev.ramify.daemon.monitor.CallObserver;
import dev.ramify.daemon.monitor.CompositeMonitor;
import dev.ramify.daemon.monitor.EventLog;
import dev.ramify.daemon.monitor.Log;
import dev.ramify.daemon.monitor.Metrics;
import dev.ramify.daemon.monitor.MetricsEndpoint;
import dev.ramify.daemon.store.SqliteStore;
import dev.ramify.daemon.worker.WarmUp;
import dev.ramify.daemon.worker.WorkerPool;
import dev.ramify.model.BadInputException;
import dev.ramify.platform.Scratch;
import io.grpc.InsecureServerCredentials;
import io.grpc.Server;
import io.grpc.ServerCredentials;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.services.ProtoReflectionService;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The service on a socket, with its store and workers, and gRPC's health and reflection services. */
public final class Daemon implements AutoCloseable {
    /** Pings keep a quiet stream open through NAT and proxies, and find a caller that vanished without a word. */
    private static final int PING_SECONDS = 60;

    private static final int PING_TIMEOUT_SECONDS = 20;
    private static final int CLOSEST_CLIENT_PINGS_SECONDS = 5;
    private static final Duration TIME_FOR_LAST_RESULTS = Duration.ofSeconds(3);
    private static final int POLL_MILLIS = 20;
    private static final Duration UPKEEP_INTERVAL = Duration.ofSeconds(2);

    private final Log log;
    private final Health health;
    /** What has been opened, the latest first. */
    private final Deque<Runnable> closers = new ArrayDeque<>();

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Clock clock;
    private final Metrics metrics;
    private final Monitor monitor;
    private final Jobs jobs;
    private final Authentication authentication;
    private final Optional<Tls> tls;
    private final SqliteStore store;
    private final ServerServiceDefinition service;
    private final Server server;
    private @Nullable WorkerPool pool;
    private @Nullable MetricsEndpoint endpoint;
    private volatile @Nullable Cluster cluster;
    private volatile boolean draining;

    /** Starts listening, once a worker is warm and unfinished jobs are taken up. The caller keeps the log. */
    public Daemon(DaemonSettings settings, Log log, Clock clock) throws IOException {
        this.clock = clock;
        this.log = log;
        settings.security().checkExposure(settings.address());
        authentication = new Authentication(settings.security());
        tls = settings.security().tls();
        System.setProperty(
                Scratch.SPARE_PLACE, settings.store().folder().toAbsolutePath().toString());
        try {
            store = SqliteStore.open(settings.store(), clock);
            closers.push(store::close);
            metrics = new Metrics(log);
            monitor = new CompositeMonitor(List.of(metrics, new EventLog(log)));
            Engine engine = engine(settings);
            jobs = new Jobs(settings.capacity(), engine, store, monitor, clock);
            closers.push(jobs::close);
            health = new Health(
                    () -> Health.version(engine, store, settings.capacity().cores(), members()), log);
            service = SizeCheck.around(
                    new SolverService(jobs, authentication::isAdministrator, health::check).bindService(),
                    settings.limits());
            server = server(settings);
            WarmUp.run("construction");
            if (pool != null) {
                pool.awaitReady();
            }
            measure(settings);
            if (settings.cluster() != null) {
                join(settings.cluster(), settings);
            }
            jobs.resume();
            keepUp(settings);
            listen(settings.address());
        } catch (IOException | RuntimeException e) {
            closers.forEach(Runnable::run);
            throw e;
        }
    }

    private Engine engine(DaemonSettings settings) {
        if (settings.workers().warm() == 0) {

            return Engine.local();
        }
        WorkerPool workers = new WorkerPool(settings.workers(), settings.store().folder(), monitor, clock);
        closers.push(workers::close);
        metrics.gauge("ramify.workers", () -> workers.pids().size());
        metrics.gauge("ramify.workers.resident.bytes", workers::residentBytes);
        pool = workers;
        return workers;
    }

    private void join(ClusterSettings place, DaemonSettings settings) throws IOException {
        Path folder = settings.store().folder().resolve("cluster");
        Cluster joined = new Cluster(
                place, Health.release(), jobs.mutualAid(), settings.capacity().cores(), folder, clock, log);
        closers.push(joined::close);
        metrics.gauge("ramify.cluster.members", this::members);
        cluster = joined;
    }

    private int members() {
        Cluster joined = cluster;
        return joined == null ? 1 : joined.members();
    }

    /** Returns the port on which other members find this daemon, if it is in a cluster. */
    public Optional<Integer> clusterPort() {
        return Optional.ofNullable(cluster).map(joined -> joined.port());
    }

    /**
     * Checks health, and looks for new tokens and certificates, now and every few seconds. A disk may keep it waiting.
     */
    private void keepUp(DaemonSettings settings) {
        Optional<Tls> membersTls = Optional.ofNullable(settings.cluster()).map(ClusterSettings::tls);
        health.check();
        CoalescingTask upkeep = new CoalescingTask(Threads.upTo(1, "ramify-upkeep"), () -> {
            reload("tokens", authentication::reload);
            tls.ifPresent(files -> reload("certificates", files::reload));
            membersTls.ifPresent(files -> reload("cluster certificates", files::reload));
            if (!draining) {
                health.check();
            }
        });
        closers.push(clock.every(UPKEEP_INTERVAL, upkeep::request)::cancel);
    }

    private void reload(String what, BooleanSupplier reload) {
        try {
            if (reload.getAsBoolean()) {
                log.info("reloaded", "what", what);
            }
        } catch (BadInputException e) {
            log.warn("reload-failed", "what", what, "message", e.getMessage() + "; the earlier ones stay in use");
        }
    }

    @SuppressWarnings("deprecation") // Many tools still speak only the older reflection protocol.
    private Server server(DaemonSettings settings) {
        NettyServerBuilder builder = NettyServerBuilder.forAddress(
                settings.address(), tls.map(Tls::credentials).orElseGet(InsecureServerCredentials::create));
        if (settings.address() instanceof UnixDomainSocketAddress) {
            SocketFile socket = new SocketFile();
            closers.push(socket::close);
            socket.configure(builder);
        }
        Stream.of(
                        service,
                        ProtoReflectionServiceV1.newInstance().bindService(),
                        ProtoReflectionService.newInstance().bindService())
                .forEach(each -> builder.addService(
                        ServerInterceptors.intercept(each, authentication, new CallObserver(monitor))));
        return builder.addService(health.service())
                .maxInboundMessageSize(settings.limits().messageBytes())
                .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS)
                .keepAliveTimeout(PING_TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .permitKeepAliveTime(CLOSEST_CLIENT_PINGS_SECONDS, TimeUnit.SECONDS)
                .permitKeepAliveWithoutCalls(true)
                .build();
    }

    private void measure(DaemonSettings settings) throws IOException {
        metrics.gauge("ramify.jobs.running", () -> jobs.load().running());
        metrics.gauge("ramify.jobs.queued", () -> jobs.load().queued());
        metrics.gauge("ramify.cores.busy", () -> jobs.load().busyCores());
        metrics.gauge("ramify.cores", settings.capacity()::cores);
        metrics.gauge("ramify.draining", () -> draining ? 1 : 0);
        if (settings.metrics() != null) {
            endpoint = new MetricsEndpoint(settings.metrics(), metrics);
            closers.push(endpoint::close);
        }
    }

    private void listen(SocketAddress address) throws IOException {

        try {
            if (address instanceof UnixDomainSocketAddress socket) {
                SocketFile.removeIfAbandoned(socket);
            }
            server.start();
        } catch (IOException e) {
            String reason = " (" + Objects.requireNonNullElse(e.getCause(), e).getMessage() + "); choose another ";
            throw new IOException(
                    "cannot listen on "
                            + (address instanceof InetSocketAddress inet
                                    ? inet.getHostString() + ":" + inet.getPort() + reason + "--port or --host"
                                    : address + reason + "--socket"),
                    e);
        }
        log.info(
                "daemon-started",
                "port",
                port(),
                "metricsPort",
                endpoint == null ? "" : endpoint.port(),
                "pid",
                ProcessHandle.current().pid());
    }

    /** Returns the port, or -1 on a Unix domain socket. */
    public int port() {
        return server.getPort();
    }

    /** Opens the daemon to another server in this process, until the daemon closes. */
    public synchronized LocalAccess openLocalAccess() throws IOException {
        Supplier<ServerCredentials> credentials =
                () -> tls.map(Tls::present).orElseGet(InsecureServerCredentials::create);
        LocalAccess access = new LocalAccess(service, authentication, credentials, monitor, store.files());
        closers.push(access::close);
        return access;
    }

    /** Blocks until the daemon is closed. */
    public void awaitTermination() throws InterruptedException {
        closed.await();
    }

    /** Reports ill health, ends each stream with its best result, leaves submitted jobs to resume, and stops. */
    @Override
    public synchronized void close() {
        if (draining) {
            return;
        }
        draining = true;
        try {
            log.info("daemon-draining");
            health.shutDown();
            jobs.close();
            server.shutdown();
            awaitLastResults();
            server.shutdownNow();
            closers.forEach(Runnable::run);
            log.info("daemon-stopped");
        } finally {
            closed.countDown();
        }
    }

    /** Gives results time to reach their callers; one that never reads must not hold the daemon up. */
    private void awaitLastResults() {
        long deadline = clock.nanoTime() + TIME_FOR_LAST_RESULTS.toNanos();
        try {
            while (!server.isTerminated() && clock.nanoTime() - deadline < 0) {
                server.awaitTermination(POLL_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
