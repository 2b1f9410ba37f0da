package dev.ramify.daemon;

import static dev.ramify.daemon.Caller.EASY;
import static dev.ramify.daemon.Caller.ENDLESS;
import static dev.ramify.daemon.Caller.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.daemon.guard.Authentication;
import dev.ramify.daemon.guard.Security;
import dev.ramify.model.BadInputException;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.JobState;
import dev.ramify.v1.SubmitRequest;
import dev.ramify.v1.WatchRequest;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tokens, logs, metrics, health and reflection. */
@Timeout(120)
class OperationsTest {
    private static final String ANN = "ann-0123456789abcdef";
    private static final String BOB = "bob-0123456789abcdef";

    @TempDir
    private Path folder;

    private Security tokens(String text) throws IOException {
        return new Security(null, null, null, Files.writeString(folder.resolve("tokens"), text), /* insecure= */ false);
    }

    private static Caller as(TestDaemon host, String token) {
        return Caller.withToken(host.daemon.port(), token);
    }

    @Test
    void callersSeeAndStopOnlyTheirOwnJobs() throws IOException {
        TestDaemon host = new TestDaemon(folder);
        host.security = tokens("# the team\nann " + ANN + "\n\n" + BOB + "\n");
        Caller nobody = host.start();
        try (host;
                Caller ann = as(host, ANN);
                Caller bob = as(host, BOB);
                Caller stranger = as(host, ANN + "0")) {
            assertRefused(nobody::list, Status.Code.UNAUTHENTICATED, "needs a bearer token");
            assertRefused(stranger::list, Status.Code.UNAUTHENTICATED, "not one of this daemon's");
            assertThat(HealthGrpc.newBlockingStub(nobody.channel)
                            .check(HealthCheckRequest.getDefaultInstance())
                            .getStatus())
                    .isEqualTo(ServingStatus.SERVING);
            SubmitRequest keyed = SubmitRequest.newBuilder()
                    .setInstance(EASY)
                    .setRequestKey("shared")
                    .build();
            String finished = ann.stub.submit(keyed).getJobId();
            ann.watch(finished).result();
            Events ended = ann.solve(EASY);
            ended.result();
            for (String id : List.of(
                    finished,
                    ended.id(),
                    ann.submit(ENDLESS),
                    ann.solve(ENDLESS).id())) {
                assertRefused(() -> bob.get(id), Status.Code.NOT_FOUND, id);
                assertRefused(() -> bob.interrupt(id), Status.Code.NOT_FOUND, id);
                assertRefused(() -> bob.delete(id), Status.Code.NOT_FOUND, id);
                assertRefused(
                        () -> bob.stub
                                .watch(WatchRequest.newBuilder().setJobId(id).build())
                                .next(),
                        Status.Code.NOT_FOUND,
                        id);
            }
            assertThat(bob.list()).isEmpty();
            assertThat(bob.stub.submit(keyed).getDuplicate()).isFalse();
            assertThat(ann.list())
                    .extracting(JobInfo::getState)
                    .containsExactly(
                            JobState.JOB_STATE_RUNNING, JobState.JOB_STATE_RUNNING, JobState.JOB_STATE_FINISHED);
        }
        assertThat(host.lines)
                .anyMatch(line -> line.contains("token:ann"))
                .noneMatch(line -> line.contains(ANN) || line.contains(BOB));
    }

    @Test
    void anAdministratorListsAndStopsAnyJob() throws IOException {
        TestDaemon host = new TestDaemon(folder);
        host.security = tokens("ann " + ANN + "\nbob " + BOB + " admin\n");
        host.start();
        try (host;
                Caller ann = as(host, ANN);
                Caller bob = as(host, BOB)) {
            String finished = ann.submit(EASY);
            ann.watch(finished).result();
            Events running = ann.solve(ENDLESS);
            running.id();
            String own = bob.submit(ENDLESS);
            assertThat(bob.list()).extracting(JobInfo::getOwner).containsExactly("token:bob", "token:ann", "token:ann");
            assertThat(bob.interrupt(running.id())).isEqualTo(running.checked());
            bob.delete(finished);
            assertThat(ann.list()).isEmpty();
            assertRefused(() -> ann.interrupt(own), Status.Code.NOT_FOUND, own);
        }
    }

    @Test
    void tokensAreReloadedAndABadFileChangesNothing() throws Exception {
        TestDaemon host = new TestDaemon(folder);
        host.security = tokens("ann " + ANN);
        host.start();
        try (host;
                Caller before = as(host, ANN);
                Caller after = as(host, BOB)) {
            String id = before.submit(ENDLESS);
            tokens("ann " + BOB);
            host.clock.advanceUntil(Duration.ofSeconds(2), () -> host.hasLogged("reloaded"));
            assertRefused(before::list, Status.Code.UNAUTHENTICATED, "not one of this daemon's");
            assertThat(after.list()).extracting(JobInfo::getJobId).containsExactly(id);
            tokens("# nobody");
            host.clock.advanceUntil(Duration.ofSeconds(2), () -> host.hasLogged("has no token"));
            assertRefused(host.caller::list, Status.Code.UNAUTHENTICATED, "needs a bearer token");
            assertThat(after.list()).hasSize(1);
        }
    }

    @Test
    void aBadTokenFileIsRefusedWithItsLine() throws IOException {
        for (var bad : Map.of(
                        "# none\n",
                        "has no token",
                        "\nann short\n",
                        "line 2",
                        "a " + ANN + "\nb " + ANN,
                        "same token",
                        "a " + ANN + " root",
                        "NAME TOKEN admin",
                        "a " + ANN + " admin\na " + BOB,
                        "use two names")
                .entrySet()) {
            Security security = tokens(bad.getKey());
            assertThatThrownBy(() -> new Authentication(security))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(bad.getValue());
        }
    }

    @Test
    void listeningBeyondLoopbackTakesAuthenticationOverTlsOrAFlag() throws IOException {
        InetAddress everywhere = InetAddress.getByAddress(new byte[4]);
        Path file = folder.resolve("any");
        assertThatThrownBy(() -> Security.NONE.checkExposure(everywhere))
                .hasMessageContainingAll("anyone", "--insecure");
        assertThatThrownBy(() -> new Security(file, file, null, null, /* insecure= */ false).checkExposure(everywhere))
                .hasMessageContaining("anyone");
        assertThatThrownBy(() -> new Security(null, null, null, file, /* insecure= */ false).checkExposure(everywhere))
                .hasMessageContaining("unencrypted");
        new Security(file, file, null, file, /* insecure= */ false).checkExposure(everywhere);
        new Security(file, file, file, null, /* insecure= */ false).checkExposure(everywhere);
        new Security(null, null, null, null, /* insecure= */ true).checkExposure(everywhere);
    }

    @Test
    void logsMetricsAndReflectionDescribeTheDaemon() throws Exception {
        TestDaemon host = new TestDaemon(folder);
        host.metrics = new InetSocketAddress("127.0.0.1", 0);
        String id;
        try (host) {
            Caller caller = host.start();
            id = caller.stub
                    .submit(SubmitRequest.newBuilder()
                            .setInstance(EASY)
                            .setLabel("two\n\"lines\"")
                            .build())
                    .getJobId();
            caller.watch(id).result();
            assertRefused(() -> caller.get("nothing"), Status.Code.NOT_FOUND, "job_id");
            URI address = URI.create("http://127.0.0.1:" + host.logged("metricsPort", "daemon-started") + "/metrics");
            try (InputStream page =
                    address.toURL().openConnection(java.net.Proxy.NO_PROXY).getInputStream()) {
                assertThat(new String(page.readAllBytes(), StandardCharsets.UTF_8))
                        .contains(
                                "ramify_jobs_accepted_total{kind=\"submit\"} 1",
                                "ramify_jobs_ended_total{reason=\"COMPLETED\",status=\"OPTIMAL\"} 1",
                                "ramify_calls_total{code=\"NOT_FOUND\",method=\"GetJob\"} 1",
                                "ramify_job_duration_seconds_count 1",
                                "ramify_cores 2",
                                "ramify_jobs_running 0");
            }
            var reflection =
                    ServerReflectionGrpc.newBlockingV2Stub(caller.channel).serverReflectionInfo();
            reflection.write(ServerReflectionRequest.newBuilder()
                    .setFileContainingSymbol("ramify.v1.RamifyService.Submit")
                    .build());
            assertThat(reflection.read().getFileDescriptorResponse().getFileDescriptorProtoCount())
                    .isPositive();
        }
        assertThat(host.lines).allMatch(line -> line.matches("\\{\"time\":.*}"));
        assertThat(host.lines.stream()
                        .filter(line -> line.contains(id))
                        .map(line -> line.replaceFirst(".*\"event\":\"([^\"]*).*", "$1")))
                .containsExactly("job-accepted", "job-running", "job-ended");
    }
}
