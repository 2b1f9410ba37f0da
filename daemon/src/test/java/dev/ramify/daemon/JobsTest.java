package dev.ramify.daemon;

import static dev.ramify.daemon.Caller.EASY;
import static dev.ramify.daemon.Caller.ENDLESS;
import static dev.ramify.daemon.Caller.LARGE_ENDLESS;
import static dev.ramify.daemon.Caller.assertRefused;
import static dev.ramify.v1.Status.STATUS_OPTIMAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.daemon.job.Entry;
import dev.ramify.daemon.store.SqliteStore;
import dev.ramify.daemon.store.StoreSettings;
import dev.ramify.v1.Event;
import dev.ramify.v1.GetVersionRequest;
import dev.ramify.v1.GetVersionResponse;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.JobState;
import dev.ramify.v1.ListJobsRequest;
import dev.ramify.v1.ListJobsResponse;
import dev.ramify.v1.Progress;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.Result;
import dev.ramify.v1.StopReason;
import dev.ramify.v1.SubmitRequest;
import dev.ramify.v1.SubmitResponse;
import io.grpc.Context;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Submitted jobs: their calls, and their life across restarts. */
@Timeout(120)
class JobsTest {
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
    void everyWatcherStartsFromTheCurrentStateAndGetsTheResult() throws IOException {
        Caller caller = host.start();
        String id = caller.submit(ENDLESS);
        Events leaver = caller.watch(id);
        double known =
                leaver.await(Event::hasIncumbent).getIncumbent().getProgress().getObjective();
        leaver.cancel();
        List<Events> watchers =
                IntStream.range(0, 8).mapToObj(i -> caller.watch(id)).toList();
        watchers.forEach(watcher -> assertThat(watcher.await(Event::hasIncumbent)
                        .getIncumbent()
                        .getProgress()
                        .getObjective())
                .isLessThanOrEqualTo(known));
        assertThat(caller.get(id).getJob().getState()).isEqualTo(JobState.JOB_STATE_RUNNING);
        assertThat(caller.get(id).getIncumbent().getNetwork().getEdgesCount()).isPositive();
        assertRefused(() -> caller.delete(id), Status.Code.FAILED_PRECONDITION, "interrupt it first");
        Result result = caller.interrupt(id);
        watchers.forEach(watcher -> assertThat(watcher.checked()).isEqualTo(result));
        assertThat(caller.watch(id).checked()).isEqualTo(result);
        caller.delete(id);
        assertRefused(() -> caller.get(id), Status.Code.NOT_FOUND, id);
    }

    @Test
    void aRequestKeyMakesARepeatHarmless() throws IOException {
        Caller caller = host.start();
        SubmitRequest request = SubmitRequest.newBuilder()
                .setInstance(EASY)
                .setRequestKey("x'); DROP TABLE jobs; --")
                .build();
        List<SubmitResponse> answers = IntStream.range(0, 6)
                .parallel()
                .mapToObj(i -> caller.stub.submit(request))
                .toList();
        String id = answers.get(0).getJobId();
        assertThat(answers).extracting(SubmitResponse::getJobId).containsOnly(id);
        assertThat(answers).filteredOn(SubmitResponse::getDuplicate).hasSize(5);
        assertRefused(
                () -> caller.stub.submit(
                        request.toBuilder().setInstance(ENDLESS).build()),
                Status.Code.ALREADY_EXISTS,
                id);
        assertRefused(
                () -> caller.stub.submit(
                        request.toBuilder().setRequestKey("k".repeat(201)).build()),
                Status.Code.INVALID_ARGUMENT,
                "request_key");
        caller.watch(id).result();
        host.close();
        assertThat(host.start().stub.submit(request).getJobId()).isEqualTo(id);
        host.caller.delete(id);
        assertThat(host.caller.stub.submit(request).getJobId()).isNotEqualTo(id);
    }

    @Test
    void pagesHoldEachJobOnceTheNewestFirst() throws IOException {
        Caller caller = host.start();
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            ids.add(0, i == 3 ? caller.solve(ENDLESS).id() : caller.submit(EASY));
        }
        List<String> listed = new ArrayList<>();
        ListJobsRequest.Builder request = ListJobsRequest.newBuilder().setPageSize(3);
        do {
            ListJobsResponse page = caller.stub.listJobs(request.build());
            assertThat(page.getJobsCount()).isBetween(1, 3);
            page.getJobsList().forEach(job -> listed.add(job.getJobId()));
            request.setPageToken(page.getNextPageToken());
            caller.submit(EASY);
        } while (!request.getPageToken().isEmpty());
        assertThat(listed).isEqualTo(ids);
        assertRefused(
                () -> caller.stub.listJobs(request.setPageToken("x").build()),
                Status.Code.INVALID_ARGUMENT,
                "page_token");
    }

    @Test
    void shutdownEndsEachStreamWithItsBestAndLeavesSubmittedJobsToResume() throws Exception {
        Caller caller = host.start();
        String id = caller.submit(ENDLESS);
        Events watched = caller.watch(id);
        Events solved = caller.solve(ENDLESS);
        watched.await(Event::hasIncumbent);
        watched.await(Event::hasBound);
        solved.await(Event::hasIncumbent);
        host.clock.advance(Duration.ofSeconds(7));
        Context.CancellableContext watching = Context.current().withCancellation();
        var health = watching.call(() -> HealthGrpc.newBlockingStub(caller.channel)
                .watch(HealthCheckRequest.newBuilder()
                        .setService(RamifyServiceGrpc.SERVICE_NAME)
                        .build()));
        assertThat(health.next().getStatus()).isEqualTo(ServingStatus.SERVING);
        CompletableFuture<Void> closing = CompletableFuture.runAsync(host.daemon::close);
        assertThat(health.next().getStatus()).isEqualTo(ServingStatus.NOT_SERVING);
        watching.close();
        closing.join();
        for (Events events : List.of(watched, solved)) {
            assertThat(events.checked().getStopReason()).isEqualTo(StopReason.STOP_REASON_SHUTDOWN);
            assertThat(events.result().hasNetwork()).isTrue();
        }
        host.close();

        host.clock.advance(Duration.ofHours(1));
        Caller again = host.start();
        host.clock.advance(Duration.ofSeconds(2));
        assertThat(again.list()).extracting(JobInfo::getJobId).containsExactly(id);
        Progress before = watched.result().getProgress();
        Result result = again.interrupt(id);
        assertThat(result.getStopReason()).isEqualTo(StopReason.STOP_REASON_INTERRUPTED);
        assertThat(result.getProgress().getObjective()).isLessThanOrEqualTo(before.getObjective());
        assertThat(result.getProgress().getLowerBound()).isGreaterThanOrEqualTo(before.getLowerBound());
        assertThat(result.getProgress().getSeconds())
                .as("the hour for which the daemon was down does not count")
                .isEqualTo(7 + 2);
    }

    @Test
    void finishedJobsExpireAndUnfinishedOnesDoNot() throws Exception {
        host.store = new StoreSettings(host.store.folder(), Duration.ofDays(2), 0);
        Caller caller = host.start();
        String unfinished = caller.submit(ENDLESS);
        assertThat(caller.watch(caller.submit(EASY)).result().getStatus()).isEqualTo(STATUS_OPTIMAL);
        host.close();
        host.clock.advance(Duration.ofDays(2));
        Caller again = host.start();
        assertThat(again.list()).hasSize(2);

        host.clock.advance(Duration.ofMinutes(1));
        Caller.until(() -> again.list().size() < 2);
        assertThat(again.list()).extracting(JobInfo::getJobId).containsExactly(unfinished);
    }

    @Test
    void aFullStoreSaysSoAndStillEndsAndDeletesJobs() throws IOException {

        Caller roomy = host.start();
        assertThat(roomy.stub.getVersion(GetVersionRequest.getDefaultInstance()))
                .extracting(
                        GetVersionResponse::getScipError,
                        GetVersionResponse::getStoreError,
                        GetVersionResponse::getCores)
                .containsExactly("", "", 2);
        String id = roomy.submit(LARGE_ENDLESS);
        host.close();

        host.store = new StoreSettings(host.store.folder(), Duration.ofDays(1), 128 << 10);
        Caller full = host.start();
        assertThat(health(full, "")).isEqualTo(ServingStatus.NOT_SERVING);
        assertThat(health(full, "store")).isEqualTo(ServingStatus.NOT_SERVING);
        assertThat(health(full, RamifyServiceGrpc.SERVICE_NAME)).isEqualTo(ServingStatus.SERVING);
        assertThat(health(full, "scip")).isEqualTo(ServingStatus.SERVING);
        Result result = full.interrupt(id);
        assertThat(result.getWarningsList()).isEmpty();
        host.close();

        Caller again = host.start();
        assertThat(again.get(id).getResult()).isEqualTo(result);
        assertThat(again.stub.getVersion(GetVersionRequest.getDefaultInstance()).getStoreError())
                .contains("full");
        again.delete(id);
        assertThat(again.stub.getVersion(GetVersionRequest.getDefaultInstance()).getStoreError())
                .isEmpty();
        assertThat(health(again, "")).isEqualTo(ServingStatus.SERVING);
    }

    @Test
    void aJobWhoseResultFoundNoRoomDoesNotRunAgain() throws IOException {
        String id = host.start().submit(ENDLESS);
        host.caller.watch(id).await(Event::hasBound);
        host.close();
        try (SqliteStore store = SqliteStore.open(host.store, host.clock)) {
            Entry job = store.find(id).orElseThrow();
            JobInfo ended = job.info().toBuilder()
                    .setStopReason(StopReason.STOP_REASON_INTERRUPTED)
                    .build();
            store.noteInterruption(new Entry(job.number(), job.owner(), ended));
        }
        Result result = host.start().watch(id).checked();
        assertThat(result.getStopReason()).isEqualTo(StopReason.STOP_REASON_INTERRUPTED);
        assertThat(result.hasNetwork()).isTrue();
    }

    private static ServingStatus health(Caller caller, String service) {
        return HealthGrpc.newBlockingStub(caller.channel)
                .check(HealthCheckRequest.newBuilder().setService(service).build())
                .getStatus();
    }

    @Test
    void aFullStoreRefusesClearlyAndRecovers() throws IOException {
        host.store = new StoreSettings(host.store.folder(), Duration.ofDays(1), 128 << 10);
        Caller caller = host.start();
        assertRefused(() -> caller.submit(LARGE_ENDLESS), Status.Code.RESOURCE_EXHAUSTED, "disk or store is full");
        assertThat(caller.list()).isEmpty();
        assertThat(caller.watch(caller.submit(EASY)).result().getStatus()).isEqualTo(STATUS_OPTIMAL);
    }
}
