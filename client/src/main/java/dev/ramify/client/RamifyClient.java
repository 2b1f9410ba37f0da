package dev.ramify.client;

import dev.ramify.v1.DeleteJobRequest;
import dev.ramify.v1.Event;
import dev.ramify.v1.GetJobRequest;
import dev.ramify.v1.GetJobResponse;
import dev.ramify.v1.GetVersionRequest;
import dev.ramify.v1.GetVersionResponse;
import dev.ramify.v1.Instance;
import dev.ramify.v1.InterruptRequest;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.ListJobsRequest;
import dev.ramify.v1.ListJobsResponse;
import dev.ramify.v1.Network;
import dev.ramify.v1.Options;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import dev.ramify.v1.SubmitRequest;
import dev.ramify.v1.VerifyRequest;
import dev.ramify.v1.VerifyResponse;
import dev.ramify.v1.WatchRequest;
import io.grpc.Channel;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A connection to a daemon. Calls fail with gRPC's {@link io.grpc.StatusRuntimeException}. Thread-safe. */
public final class RamifyClient implements AutoCloseable {
    private final Channel channel;
    private final Runnable closer;
    private final Duration patience;
    private final RetryTimer timer;

    RamifyClient(Channel channel, Runnable closer, Duration patience, RetryTimer timer) {
        this.channel = channel;
        this.closer = closer;
        this.patience = patience;
        this.timer = timer;
    }

    /** Connects to {@code host:port} without encryption; {@link Connection} has the other ways. */
    public static RamifyClient connect(String target) {
        return Connection.to(target).open();
    }

    /** Uses a channel of the caller's own, which {@link #close()} leaves open. */
    public static RamifyClient over(Channel channel) {
        return new RamifyClient(channel, () -> {}, Connection.USUAL_PATIENCE, RetryTimer.SYSTEM);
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
        solving.context().run(() -> RamifyServiceGrpc.newStub(channel).solve(request, solving.observer()));
        return solving;
    }

    /** Starts a job that outlives the connection and the daemon, and returns its id once it is on disk. */
    public String submit(Instance instance, Options options) {
        return submit(SubmitRequest.newBuilder()
                .setInstance(instance)
                .setOptions(options)
                .build());
    }

    /** The same, with a label, or with a request key that makes it safe to call again after a failure. */
    public String submit(SubmitRequest request) {
        return blocking().submit(request).getJobId();
    }

    /**
     * Follows a job from its current state, and returns at once. A broken stream is resumed, with no event repeated. A
     * daemon that shuts down in good order sends a result with {@code STOP_REASON_SHUTDOWN}, which ends the watch.
     */
    public Solving watch(String jobId, Consumer<Event> listener) {
        return watch(WatchRequest.newBuilder().setJobId(jobId).build(), listener);
    }

    /** The same, with the choice of whether incumbent events carry their networks. */
    public Solving watch(WatchRequest request, Consumer<Event> listener) {
        Solving solving = new Solving(this, listener);
        new Resumption(channel, request, patience, timer, solving.context(), solving.observer()).open();
        return solving;
    }

    /** Tells where a job stands, with its best solution or its result. */
    public GetJobResponse getJob(String jobId) {
        return getJob(GetJobRequest.newBuilder().setJobId(jobId).build());
    }

    /** The same, with the choice of getting the instance and options back. */
    public GetJobResponse getJob(GetJobRequest request) {
        return blocking().getJob(request);
    }

    /** Returns the caller's jobs, the newest first. Pages are fetched as the stream is read. */
    public Stream<JobInfo> listJobs() {
        return Stream.iterate(
                        page(""),
                        Objects::nonNull,
                        page -> page.getNextPageToken().isEmpty() ? null : page(page.getNextPageToken()))
                .flatMap(page -> page.getJobsList().stream());
    }

    private ListJobsResponse page(String token) {
        return blocking()
                .listJobs(ListJobsRequest.newBuilder().setPageToken(token).build());
    }

    /** Forgets a finished job. */
    public void deleteJob(String jobId) {
        var unused = blocking()
                .deleteJob(DeleteJobRequest.newBuilder().setJobId(jobId).build());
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

    /** Returns the daemon's release, and whether it has SCIP and room for new jobs. */
    public GetVersionResponse getVersion() {
        return blocking().getVersion(GetVersionRequest.getDefaultInstance());
    }

    private RamifyServiceGrpc.RamifyServiceBlockingStub blocking() {
        return RamifyServiceGrpc.newBlockingStub(channel);
    }

    /** Closes the connection, which ends the jobs that were started with it. Submitted ones go on. */
    @Override
    public void close() {
        closer.run();
    }
}
