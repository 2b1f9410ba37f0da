package dev.ramify.daemon;

import static dev.ramify.v1.Status.STATUS_OPTIMAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.daemon.guard.Security;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.worker.WorkerSettings;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.testing.TestInstances;
import dev.ramify.v1.Result;
import dev.ramify.v1.SubmitRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Searches that were stored half done. The checked-in store must never be regenerated. */
@Timeout(120)
@Tag("slow")
class ResumedSearchTest {
    private static final String TOKEN = "ann-0123456789abcdef";

    /** Ann's two jobs in the store of version 3 have open subtrees of the covering LP and of SCIP. */
    @Test
    void aStoredSearchGoesOnToTheOptimumWithoutStartingOver(@TempDir Path folder) throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("/store/version-3.db")) {
            Files.copy(stored, folder.resolve("jobs.db"));
        }
        Path tokens = Files.writeString(folder.resolve("tokens"), "ann " + TOKEN);
        TestDaemon host = withWorker(folder);
        host.security = new Security(null, null, null, tokens, /* insecure= */ false);
        host.start();
        try (host;
                Caller ann = Caller.withToken(host.daemon.port(), TOKEN)) {
            assertGoesOnTo(5396, ann.watch("covering").checked());
            assertGoesOnTo(2139, ann.watch("scip").checked());
        }
    }

    /** The copy is made while the daemon runs, so it is what a crash would leave. */
    @Test
    void aRunningSearchIsStored(@TempDir Path folder, @TempDir Path copy) throws Exception {
        Instance grid = TestInstances.grid(Problem.TWO_NCON, 32, 100, Instance.NONE, 6);
        Arrays.setAll(grid.sites().requirements(), v -> grid.isCustomer(v) ? 2 : 0);
        SubmitRequest request = SubmitRequest.newBuilder()
                .setInstance(Messages.instance(grid))
                .setOptions(Caller.oneThread().setStatistics(true))
                .build();
        String id;
        try (TestDaemon first = withWorker(folder)) {
            id = first.start().stub.submit(request).getJobId();
            try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("jobs.db"));
                    Statement sql = store.createStatement()) {
                while (!sql.executeQuery("SELECT job FROM subtrees").next()) {
                    assertThat(first.hasLogged("job-ended")).isFalse();
                    first.clock.advance(Duration.ofSeconds(5));
                    Thread.sleep(50);
                }
                sql.execute("VACUUM INTO '" + copy.resolve("jobs.db") + "'");
            }
        }
        try (TestDaemon second = withWorker(copy)) {
            Caller caller = second.start();
            double stored = caller.get(id).getJob().getProgress().getLowerBound();
            caller.watch(id).await(event -> event.getBound().getProgress().getLowerBound() > stored + 3);
            assertHasNotStartedOver(caller.interrupt(id));
        }
    }

    private static TestDaemon withWorker(Path folder) {
        TestDaemon host = new TestDaemon(folder);
        host.capacity = Capacity.of(3, 1, 9);
        host.workers = new WorkerSettings(1, 2L << 30, Duration.ofMinutes(1));
        return host;
    }

    private static void assertGoesOnTo(double optimum, Result result) {
        assertThat(result.getStatus()).isEqualTo(STATUS_OPTIMAL);
        assertThat(result.getProgress().getObjective()).isEqualTo(optimum);
        assertHasNotStartedOver(result);
    }

    private static void assertHasNotStartedOver(Result result) {
        assertThat(result.getWarningsList()).isEmpty();
        // A search that starts at its root counts rounds of cuts there, or reduces the problem after them.
        assertThat(result.getStatistics().getCountsList())
                .filteredOn(count -> count.getComponent().equals("branch-and-cut"))
                .extracting(dev.ramify.v1.Statistics.Count::getName)
                .containsAnyOf("shared covering nodes", "nodes")
                .doesNotContain("cut rounds", "layer-deletion");
    }
}
