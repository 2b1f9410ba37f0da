package dev.ramify.daemon;

import static dev.ramify.daemon.Caller.EASY;
import static dev.ramify.daemon.Caller.ENDLESS;
import static dev.ramify.daemon.Caller.LARGE_ENDLESS;
import static dev.ramify.daemon.Caller.assertRefused;
import static dev.ramify.daemon.Caller.oneThread;
import static dev.ramify.v1.Status.STATUS_OPTIMAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.daemon.guard.SizeLimits;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.v1.Event;
import dev.ramify.v1.JobState;
import dev.ramify.v1.Options;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.VerifyRequest;
import io.grpc.CallOptions;
import io.grpc.Status;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.stub.ClientCalls;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The queue, the core budget and the limits on size. */
@Timeout(120)
class LoadTest {
    private TestDaemon host;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        host = new TestDaemon(folder);
    }

    @AfterEach
    void stop() {
        host.close();
    }

    @Test
    void queuedJobsAreToldSoGetASolutionAndStartByPriority() throws IOException {
        host.capacity = Capacity.of(1, 1, 2);
        Caller caller = host.start();
        String running = caller.solve(ENDLESS).id();
        assertRefused(
                () -> caller.stub
                        .solve(Caller.request(EASY, oneThread().setFailIfBusy(true)))
                        .next(),
                Status.Code.RESOURCE_EXHAUSTED,
                "fail_if_busy");
        Events low = caller.solve(EASY);
        low.await(Event::hasQueued);
        Events high = caller.solve(ENDLESS, oneThread().setPriority(5));
        assertThat(high.await(Event::hasQueued).getQueued().getJobsAhead()).isZero();
        assertThat(high.await(Event::hasIncumbent).getIncumbent().getSource()).isEqualTo("construction");
        low.await(Event::hasIncumbent);
        assertRefused(() -> caller.submit(EASY), Status.Code.RESOURCE_EXHAUSTED, "queue is full");

        caller.interrupt(running);
        high.await(Event::hasRunning);
        assertThat(caller.get(low.id()).getJob().getState()).isEqualTo(JobState.JOB_STATE_QUEUED);
        caller.interrupt(high.id());
        assertThat(low.checked().getStatus()).isEqualTo(STATUS_OPTIMAL);
    }

    @Test
    void aSmallJobBehindOneThatHasEveryCoreIsProved() throws IOException {
        Caller caller = host.start();
        Events endless = caller.solve(ENDLESS, Options.newBuilder());
        endless.await(Event::hasBound);
        Events small = caller.solve(EASY, Options.newBuilder().setThreads(64));
        assertThat(small.checked().getStatus()).isEqualTo(STATUS_OPTIMAL);
        assertThat(small.all()).noneMatch(Event::hasQueued);

        caller.solve(ENDLESS).await(Event::hasBound);
        Events third = caller.solve(EASY);
        third.await(Event::hasQueued);
        host.clock.advance(Duration.ofSeconds(1));
        assertThat(third.checked().getStatus()).isEqualTo(STATUS_OPTIMAL);
        assertThat(caller.get(endless.id()).getJob().getState()).isEqualTo(JobState.JOB_STATE_RUNNING);
    }

    @Test
    void jobsBeyondTheHeapBudgetAreRefused() throws IOException {
        host.capacity = new Capacity(2, 2, 100, 1 << 20);
        Caller caller = host.start();
        String lone = caller.submit(LARGE_ENDLESS);
        assertRefused(() -> caller.submit(LARGE_ENDLESS), Status.Code.RESOURCE_EXHAUSTED, "memory");
        caller.interrupt(lone);
        assertThat(caller.submit(LARGE_ENDLESS)).isNotEmpty();
    }

    @Test
    void oversizedAndGarbledRequestsAreRefused() throws IOException {
        host.limits = new SizeLimits(20_000, 1000, 1 << 20);
        Caller caller = host.start();
        assertRefused(
                () -> caller.submit(LARGE_ENDLESS),
                Status.Code.INVALID_ARGUMENT,
                "instance.graph.edge_sources has at least 16001 entries; this daemon takes at most 1000");
        var vast = EASY.toBuilder()
                .setGraph(EASY.getGraph().toBuilder().setNodeCount(Integer.MAX_VALUE))
                .build();
        assertRefused(
                () -> caller.stub.verify(
                        VerifyRequest.newBuilder().setInstance(vast).build()),
                Status.Code.INVALID_ARGUMENT,
                "node_count is 2147483647; this daemon takes at most 20000");
        var wordy = EASY.toBuilder()
                .setGraph(EASY.getGraph().toBuilder().addNodeNames("x".repeat(2 << 20)))
                .build();
        assertThatThrownBy(() -> caller.submit(wordy)).hasMessageContaining("RESOURCE_EXHAUSTED");
        assertRefused(
                () -> caller.stub
                        .withCompression("gzip")
                        .verify(VerifyRequest.newBuilder().setInstance(wordy).build()),
                Status.Code.RESOURCE_EXHAUSTED,
                "exceeds maximum size");
        var bytes = com.google.protobuf.BytesValue.of(com.google.protobuf.ByteString.copyFrom(new byte[] {-1, -1}));
        var method = RamifyServiceGrpc.getVerifyMethod().toBuilder(
                        ProtoUtils.marshaller(bytes),
                        RamifyServiceGrpc.getVerifyMethod().getResponseMarshaller())
                .build();
        assertRefused(
                () -> ClientCalls.blockingUnaryCall(caller.channel, method, CallOptions.DEFAULT, bytes),
                Status.Code.INVALID_ARGUMENT,
                "not a ramify.v1.VerifyRequest");
        assertThat(caller.solve(EASY).result().getStatus()).isEqualTo(STATUS_OPTIMAL);
    }
}
