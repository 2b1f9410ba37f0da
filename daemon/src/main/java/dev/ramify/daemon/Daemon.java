package dev.ramify.daemon;

import dev.ramify.daemon.job.Jobs;
import dev.ramify.v1.RamifyServiceGrpc;
import io.grpc.InsecureServerCredentials;
import io.grpc.Server;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionService;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;

/** The service on a socket, with gRPC's health and reflection services. */
public final class Daemon implements AutoCloseable {
    private static final int LARGEST_MESSAGE = 512 << 20;

    private final Jobs jobs = new Jobs(Runtime.getRuntime().availableProcessors());
    private final HealthStatusManager health = new HealthStatusManager();
    private final Server server;

    /** Starts listening. Port 0 takes a free one. */
    @SuppressWarnings("deprecation") // Many tools still speak only the older reflection protocol.
    public Daemon(String host, int port) throws IOException {
        Embedded.warmUp();
        health.setStatus(RamifyServiceGrpc.SERVICE_NAME, ServingStatus.SERVING);
        server = NettyServerBuilder.forAddress(new InetSocketAddress(host, port), InsecureServerCredentials.create())
                .maxInboundMessageSize(LARGEST_MESSAGE)
                .addService(new SolverService(jobs))
                .addService(health.getHealthService())
                .addService(ProtoReflectionServiceV1.newInstance())
                .addService(ProtoReflectionService.newInstance())
                .build()
                .start();
    }

    public int port() {
        return server.getPort();
    }

    /** Blocks until the daemon is closed. */
    public void awaitTermination() throws InterruptedException {
        server.awaitTermination();
    }

    /** Ends each stream with its best result, and stops listening. */
    @Override
    public void close() {
        health.enterTerminalState();
        server.shutdown();
        jobs.close();
        try {
            server.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        server.shutdownNow();
    }
}
