package dev.ramify.daemon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.daemon.testing.Script;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.testing.TestInstances;
import dev.ramify.v1.DeleteJobRequest;
import dev.ramify.v1.GetJobRequest;
import dev.ramify.v1.GetJobResponse;
import dev.ramify.v1.InterruptRequest;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.ListJobsRequest;
import dev.ramify.v1.Options;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.RamifyServiceGrpc.RamifyServiceBlockingStub;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import dev.ramify.v1.SubmitRequest;
import dev.ramify.v1.VerifyRequest;
import dev.ramify.v1.VerifyResponse;
import dev.ramify.v1.WatchRequest;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.stub.MetadataUtils;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A connection that uses nothing but the generated stubs, as a caller in another language would. */
final class Caller implements AutoCloseable {
    static final dev.ramify.v1.Instance ENDLESS = Messages.instance(Script.ENDLESS.instance());
    static final dev.ramify.v1.Instance LARGE_ENDLESS = Messages.instance(Script.ENDLESS.instance(16_000));
    static final dev.ramify.v1.Instance EASY =
            Messages.instance(TestInstances.grid(Problem.TWO_NCON, 5, 8, Instance.NONE, 1));

    final ManagedChannel channel;
    final RamifyServiceBlockingStub stub;

    Caller(int port) {
        this(port, new Metadata());
    }

    Caller(int port, Metadata headers) {
        channel = Grpc.newChannelBuilder("127.0.0.1:" + port, InsecureChannelCredentials.create())
                .intercept(MetadataUtils.newAttachHeadersInterceptor(headers))
                .maxInboundMessageSize(Integer.MAX_VALUE)
                .build();
        stub = RamifyServiceGrpc.newBlockingStub(channel);
    }

    static Caller withToken(int port, String token) {
        Metadata headers = new Metadata();
        headers.put(Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
        return new Caller(port, headers);
    }

    static Options.Builder oneThread() {
        return Options.newBuilder().setThreads(1);
    }

    static SolveRequest request(dev.ramify.v1.Instance instance, Options.Builder options) {
        return SolveRequest.newBuilder()
                .setInstance(instance)
                .setOptions(options)
                .build();
    }

    Events solve(dev.ramify.v1.Instance instance) {
        return solve(instance, oneThread());
    }

    Events solve(dev.ramify.v1.Instance instance, Options.Builder options) {
        Events events = new Events();
        RamifyServiceGrpc.newStub(channel).solve(request(instance, options), events);
        return events;
    }

    String submit(dev.ramify.v1.Instance instance) {
        return stub.submit(SubmitRequest.newBuilder()
                        .setInstance(instance)
                        .setOptions(oneThread())
                        .build())
                .getJobId();
    }

    Events watch(String id) {
        Events events = new Events();
        RamifyServiceGrpc.newStub(channel)
                .watch(WatchRequest.newBuilder().setJobId(id).build(), events);
        return events;
    }

    Result interrupt(String id) {
        return stub.interrupt(InterruptRequest.newBuilder().setJobId(id).build())
                .getResult();
    }

    GetJobResponse get(String id) {
        return stub.getJob(GetJobRequest.newBuilder().setJobId(id).build());
    }

    List<JobInfo> list() {
        return stub.listJobs(ListJobsRequest.getDefaultInstance()).getJobsList();
    }

    void delete(String id) {
        stub.deleteJob(DeleteJobRequest.newBuilder().setJobId(id).build());
    }

    void assertFeasible(dev.ramify.v1.Instance instance, Result result) {
        VerifyResponse verdict = stub.verify(VerifyRequest.newBuilder()
                .setInstance(instance)
                .setNetwork(result.getNetwork())
                .build());
        assertThat(verdict.getFeasible()).isTrue();
        assertThat(verdict.getObjective()).isEqualTo(result.getProgress().getObjective());
    }

    static void assertRefused(Runnable call, Status.Code code, String words) {
        assertThatThrownBy(call::run).satisfies(failure -> {
            assertThat(Status.fromThrowable(failure).getCode()).isEqualTo(code);
            assertThat(Status.fromThrowable(failure).getDescription())
                    .contains(words)
                    .doesNotContainPattern("[ (]--\\w");
        });
    }

    /** Waits for a condition; the test's own timeout is the limit. */
    static void until(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(10);
        }
    }

    @Override
    public void close() {
        channel.shutdownNow();
    }
}
