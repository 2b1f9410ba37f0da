package dev.ramify.daemon;

import static dev.ramify.v1.Status.STATUS_OPTIMAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.daemon.guard.Security;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.worker.WorkerSettings;
import dev.ramify.v1.Result;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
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
        TestDaemon host = new TestDaemon(folder);
        host.capacity = Capacity.of(3, 1, 9);
        host.workers = new WorkerSettings(1, 2L << 30, Duration.ofMinutes(1));
        host.security = new Security(null, null, null, tokens, /* insecure= */ false);
        host.start();
        try (host;
                Caller ann = Caller.withToken(host.daemon.port(), TOKEN)) {
            Map.of("covering", 5396.0, "scip", 2139.0).forEach((id, optimum) -> {
                Result result = ann.watch(id).checked();
                assertThat(result.getStatus()).isEqualTo(STATUS_OPTIMAL);
                assertThat(result.getProgress().getObjective()).isEqualTo(optimum);
                assertThat(result.getWarningsList()).isEmpty();
                // A search that starts at its root counts rounds of cuts there, or reduces the problem after them.
                assertThat(result.getStatistics().getCountsList())
                        .extracting(dev.ramify.v1.Statistics.Count::getName)
                        .containsAnyOf("shared covering nodes", "nodes")
                        .doesNotContain("cut rounds", "layer-deletion");
            });
        }
    }
}
