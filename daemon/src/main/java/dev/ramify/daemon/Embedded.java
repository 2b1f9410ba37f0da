package dev.ramify.daemon;

import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.job.Clock;
import dev.ramify.daemon.job.Engine;
import dev.ramify.daemon.job.Jobs;
import dev.ramify.daemon.job.Monitor;
import dev.ramify.daemon.job.Store;
import io.grpc.Channel;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import java.io.IOException;

/** The same service inside the caller's process, with no socket, store or workers. */
public final class Embedded implements AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final Jobs jobs = new Jobs(
            new Capacity(CORES, CORES, Integer.MAX_VALUE, Long.MAX_VALUE),
            Engine.local(),
            Store.NONE,
            Monitor.NONE,
            Clock.SYSTEM);
    private final Server server;
    private final ManagedChannel channel;

    public Embedded() throws IOException {
        String name = "ramify-" + System.identityHashCode(jobs) + "-" + System.nanoTime();
        server = InProcessServerBuilder.forName(name)
                .addService(new SolverService(
                        jobs, caller -> false, () -> Health.version(Engine.local(), Store.NONE, CORES, 1)))
                .build()
                .start();
        channel = InProcessChannelBuilder.forName(name).build();
    }

    /** Loads the service's classes in the background, while the caller reads its arguments and files. */
    public static void warmUp() {
        Thread loader = new Thread(
                () -> {
                    try (Embedded first = new Embedded()) {
                        first.channel.getState(/* requestConnection= */ true);
                    } catch (IOException e) {
                        // The caller meets the same failure, and reports it.
                    }
                },
                "ramify-loader");
        loader.setDaemon(true);
        loader.start();
    }

    public Channel channel() {
        return channel;
    }

    @Override
    public void close() {
        jobs.close();
        channel.shutdownNow();
        server.shutdownNow();
    }
}
