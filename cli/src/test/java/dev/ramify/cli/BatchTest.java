package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.client.RamifyClient;
import dev.ramify.daemon.testing.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code ramify batch}, alone and over real daemons. */
@Timeout(180)
@Tag("slow")
class BatchTest {
    @TempDir
    private Path folder;

    @Test
    void sweepsAFolderAndKeepsGoingPastABadFile() throws IOException {
        Invocation.file(folder.resolve("b, ring.stp"), Invocation.ring());
        Files.writeString(folder.resolve("a.stp"), "not a graph\n");
        Path output = Files.writeString(folder.resolve("results.csv"), "from an earlier run");
        Invocation.of("batch", folder, "--problem", "kct", "--k", "1,40%,4", "--output", output)
                .assertFailed(2, "6/6");
        List<CSVRecord> rows = Invocation.rows(Files.readString(output));
        assertThat(rows)
                .extracting(row -> row.get("k") + " " + row.get("status") + " " + row.get("objective"))
                .containsExactly("1 ERROR ", "40% ERROR ", "4 ERROR ", "1 OPTIMAL 1", "2 OPTIMAL 3", "4 OPTIMAL 10");
        assertThat(rows.get(0).get("message")).contains("a.stp");
        assertThat(rows.get(3).get("file")).endsWith("b, ring.stp");
        Invocation.of("batch", folder.resolve("missing")).assertFailed(2, "no such file");
    }

    @Test
    void workOnALostDaemonIsRedoneOnAnother() throws Exception {
        Path endless = Invocation.file(folder.resolve("endless.stp"), Script.ENDLESS.instance());
        Path ring = Invocation.file(folder.resolve("ring.stp"), Invocation.ring());
        try (DaemonProcess lost = DaemonProcess.start(folder.resolve("lost"), "--workers", 0, "--cores", 1);
                DaemonProcess kept = DaemonProcess.start(folder.resolve("kept"), "--workers", 0, "--cores", 1);
                RamifyClient client = RamifyClient.connect(kept.address())) {
            // The long cases end only when the test interrupts them, so each daemon is sure to hold one.
            CompletableFuture<Invocation> batch = CompletableFuture.supplyAsync(() ->
                    Invocation.of("batch", endless, endless, ring, "--server", lost.address() + "," + kept.address()));
            lost.awaitLog("job-running");
            kept.awaitLog("job-running");
            lost.kill();
            while (!batch.isDone()) {
                client.listJobs()
                        .filter(job ->
                                job.getNodeCount() > 5 && job.getProgress().hasObjective())
                        .forEach(job -> client.interrupt(job.getJobId()));
                Thread.sleep(20);
            }
            List<CSVRecord> rows = Invocation.rows(batch.get().output());
            assertThat(rows).extracting(row -> row.get("status")).containsExactly("FEASIBLE", "FEASIBLE", "OPTIMAL");
            assertThat(rows).extracting(row -> row.get("attempts")).containsExactlyInAnyOrder("1", "1", "2");

            kept.kill();
            Invocation.of("batch", ring, "--patience", 0, "--server", lost.address() + "," + kept.address())
                    .assertFailed(1, "UNAVAILABLE");
        }
    }
}
