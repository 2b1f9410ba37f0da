package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.client.RamifyClient;
import dev.ramify.client.Solving;
import dev.ramify.daemon.testing.Script;
import dev.ramify.v1.Event;
import dev.ramify.v1.Progress;
import dev.ramify.v1.Result;
import dev.ramify.v1.StopReason;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real daemon with a real worker, killed in mid-solve, restarted, and then ended in good order. */
@Timeout(180)
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class DurabilityTest {
    @Test
    void jobsSurviveSigkillAndSigterm(@TempDir Path folder) throws Exception {
        Path endless = Invocation.file(folder.resolve("endless.stp"), Script.ENDLESS.instance());
        Path ring = Invocation.file(folder.resolve("ring.stp"), Invocation.ring());
        try (DaemonProcess first = DaemonProcess.start(folder, "--cores", 1);
                RamifyClient client = RamifyClient.connect(first.address())) {
            List<String> server = List.of("--server", first.address());
            String finished = Invocation.of("submit", ring, server).output();
            String answer = Invocation.of("watch", finished, "--json", server).output();
            String id = Invocation.of("submit", endless, server).output();
            BlockingQueue<Event> events = new LinkedBlockingQueue<>();
            Solving watching = client.watch(id, events::add);
            Progress seen = Progress.getDefaultInstance();
            while (!seen.hasGap()) {
                Event event = events.take();
                seen = event.hasBound()
                        ? event.getBound().getProgress()
                        : event.getIncumbent().getProgress();
            }
            Invocation.of("serve", "--port", 0, "--data-dir", folder.resolve("data"))
                    .assertFailed(1, "another daemon is using", "--data-dir");

            List<ProcessHandle> workers = first.process.children().toList();
            assertThat(workers).isNotEmpty();
            first.kill();
            awaitDeath(workers);

            try (DaemonProcess second = DaemonProcess.start(folder, "--cores", 1, "--port", first.port);
                    RamifyClient fresh = RamifyClient.connect(second.address())) {
                assertThat(answer)
                        .endsWith(Invocation.of("watch", finished, "--json", server)
                                .output())
                        .contains("\"objective\":14");
                Progress resumed = fresh.getJob(id).getIncumbent().getProgress();
                assertThat(resumed.getObjective()).isPositive().isLessThanOrEqualTo(seen.getObjective());
                assertThat(resumed.getLowerBound()).isGreaterThanOrEqualTo(seen.getLowerBound());
                // The script raises the bound each time it starts, and only the resumed watch can bring that.
                Event next = events.take();
                assertThat(next.getBound().getProgress().getLowerBound()).isGreaterThan(seen.getLowerBound());

                workers = second.process.children().toList();
                second.process.toHandle().destroy();
                Result last = watching.await();
                assertThat(last.getStopReason()).isEqualTo(StopReason.STOP_REASON_SHUTDOWN);
                assertThat(last.getProgress().getObjective()).isLessThanOrEqualTo(resumed.getObjective());
                assertThat(second.process.waitFor()).isZero();
                assertThat(workers).isNotEmpty().noneMatch(ProcessHandle::isAlive);
                assertThat(second.log())
                        .contains("daemon-draining", "daemon-stopped")
                        .doesNotContain("worker-lost");
            }
        }
    }

    /** An orphan that has ended may stay a zombie, which has no command, where the first process reaps none. */
    private static void awaitDeath(List<ProcessHandle> processes) throws InterruptedException {
        while (processes.stream()
                .anyMatch(
                        process -> process.isAlive() && process.info().command().isPresent())) {
            Thread.sleep(10);
        }
    }
}
