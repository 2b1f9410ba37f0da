package dev.ramify.client;

import dev.ramify.v1.Event;
import dev.ramify.v1.Instance;
import dev.ramify.v1.InterruptRequest;
import dev.ramify.v1.Network;
import dev.ramify.v1.Options;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import dev.ramify.v1.VerifyRequest;
import dev.ramify.v1.VerifyResponse;
import io.grpc.Channel;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import java.util.function.Consumer;

/** A connection to a daemon. Calls fail with gRPC's {@link io.grpc.StatusRuntimeException}. Thread-safe. */
public final class RamifyClient implements AutoCloseable {
    private final Channel channel;
    private final Runnable closer;

    private RamifyClient(Channel channel, Runnable closer) {
        this.channel = channel;
        this.closer = closer;
    }

    /** Connects to {@code host:port} without encryption. Messages may be of any size. */
    public static RamifyClient connect(String target) {
        ManagedChannel channel = Grpc.newChannelBuilder(target, InsecureChannelCredentials.create())
                .maxInboundMessageSize(Integer.MAX_VALUE)
                .build();
        return new RamifyClient(channel, channel::shutdownNow);
    }

    /** Uses a channel of the caller's own, which {@link #close()} leaves open. */
    public static RamifyClient over(Channel channel) {
        return new RamifyClient(channel, () -> {});
    }

    /** Solves an instance and waits for the result. */
    public Result solve(Instance instance, Options options) {
        return start(instance, options.toBuilder().setIncumbentNetworks(false).build(), event -> {})
                .await();
    }

    /**
     * Starts solving and returns at once. The listener gets each event in order, on a thread of gRPC's, and the result
     * last. If it throws, the job is cancelled.
     */
    public Solving start(Instance instance, Options options, Consumer<Event> listener) {
        Solving solving = new Solving(this, listener);
        SolveRequest request = SolveRequest.newBuilder()
                .setInstance(instance)
                .setOptions(options)
                .build();
        RamifyServiceGrpc.newStub(channel).solve(request, solving.observer());
        return solving;
    }

    /** Stops a job and returns its best solution, bound and gap. */
    public Result interrupt(String jobId) {
        return blocking()
                .interrupt(InterruptRequest.newBuilder().setJobId(jobId).build())
                .getResult();
    }

    /** Checks a network against an instance. */
    public VerifyResponse verify(Instance instance, Network network) {
        return blocking()
                .verify(VerifyRequest.newBuilder()
                        .setInstance(instance)
                        .setNetwork(network)
                        .build());
    }

    private RamifyServiceGrpc.RamifyServiceBlockingStub blocking() {
        return RamifyServiceGrpc.newBlockingStub(channel);
    }

    /** Closes the connection, which ends the jobs that were started with it. */
    @Override
    public void close() {
        closer.run();
    }
}
