package dev.ramify.daemon;

import static dev.ramify.daemon.Caller.EASY;
import static dev.ramify.daemon.Caller.ENDLESS;
import static dev.ramify.v1.Status.STATUS_OPTIMAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.testing.Script;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.worker.WorkerSettings;
import dev.ramify.v1.Event;
import dev.ramify.v1.Result;
import dev.ramify.v1.StopReason;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real worker processes that die, freeze and outgrow their memory. */
@Timeout(120)
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class IsolationTest {
    private TestDaemon host;

    @BeforeEach
    void prepare(@TempDir Path folder) {
        host = new TestDaemon(folder);
        host.capacity = Capacity.of(1, 1, 10);
    }

    @AfterEach
    void stop() {
        host.close();
    }

    private static void signal(String name, long pid) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid)
                        .start()
                        .waitFor())
                .isZero();
    }

    @Test
    void aJobGoesOnInANewWorkerWhenOneDiesOrFreezesButNotForEver() throws Exception {
        host.workers = new WorkerSettings(1, 2L << 30, Duration.ofSeconds(2), Duration.ofSeconds(3));
        Caller caller = host.start();
        // The first dies just before its job, perhaps before the daemon has seen that.
        signal(
                "STOP",
                ProcessHandle.current().children().findFirst().orElseThrow().pid());
        String id = caller.submit(ENDLESS);
        Events events = caller.watch(id);
        signal("KILL", host.workerOf(id));

        // Each worker's script raises the bound that it is given by 10.
        awaitBound(events, 3000);
        signal("STOP", host.latestWorkerOf(id));

        while (!host.hasLogged("frozen")) {
            host.clock.advance(Duration.ofMillis(100));
            Thread.sleep(30);
        }
        awaitBound(events, 3010);
        signal("KILL", host.latestWorkerOf(id));
        awaitBound(events, 3020);
        signal("KILL", host.latestWorkerOf(id));

        Result result = events.checked();
        assertThat(result.getStopReason()).isEqualTo(StopReason.STOP_REASON_SOLVER_FAILURE);
        assertThat(result.getWarningsList())
                .containsExactly(
                        "the worker process died with exit code 137; the job went on in a new one",
                        "the worker process gave no sign of life and was killed; the job went on in a new one",
                        "the worker process died with exit code 137; the job keeps the solution and bound that it had");
        caller.assertFeasible(ENDLESS, result);
    }

    private static void awaitBound(Events events, double bound) {
        events.await(event -> event.getBound().getProgress().getLowerBound() == bound);
    }

    @Test
    void aWorkerThatIgnoresAStopIsReplaced() throws Exception {
        host.workers = new WorkerSettings(1, 2L << 30, Duration.ofSeconds(2));
        Caller caller = host.start();
        Events frozen = caller.solve(ENDLESS);
        frozen.await(Event::hasIncumbent);
        long second = host.workerOf(frozen.id());
        signal("STOP", second);
        caller.assertFeasible(ENDLESS, caller.interrupt(frozen.id()));
        host.clock.advance(Duration.ofSeconds(2));
        assertThat(ProcessHandle.of(second)).isPresent();
        host.clock.advanceUntil(Duration.ofMillis(100), () -> host.hasLogged("ignored-stop"));
        assertThat(host.logged("pid", "worker-lost", "ignored-stop", frozen.id()))
                .isEqualTo(second);
        assertThat(ProcessHandle.of(second)).isEmpty();

        Events last = caller.solve(EASY, Caller.oneThread().setStatistics(true));
        assertThat(last.checked().getStatistics().getSizes(0).getEdges())
                .isEqualTo(EASY.getGraph().getEdgeCostsCount());
        assertThat(last.checked().getStatus()).isEqualTo(STATUS_OPTIMAL);
        long third = host.workerOf(last.id());
        host.close();
        assertThat(ProcessHandle.of(third)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"FILL_HEAP, ran out of memory", "HOLD_MEMORY, passed its memory limit of 256 MiB"})
    void aWorkerBeyondItsMemoryLimitIsKilledAndReplaced(Script script, String words) throws Exception {
        host.workers = new WorkerSettings(1, 256L << 20, Duration.ofMinutes(1));
        Caller caller = host.start();
        Events events = caller.solve(Messages.instance(script.instance()));
        if (script == Script.HOLD_MEMORY) {
            // Only the watchdog sees resident memory, and it runs when time passes.
            host.clock.advanceUntil(Duration.ofMillis(100), () -> host.hasLogged("worker-lost"));
        }
        Result result = events.checked();
        assertThat(result.getStopReason()).isEqualTo(StopReason.STOP_REASON_MEMORY_LIMIT);
        assertThat(result.getWarningsList())
                .singleElement()
                .asString()
                .contains(words)
                .doesNotContain("--");
        assertThat(host.hasLogged("raise --worker-memory")).isTrue();
        assertThat(ProcessHandle.of(host.workerOf(events.id()))).isEmpty();
        assertThat(caller.solve(EASY).checked().getStatus()).isEqualTo(STATUS_OPTIMAL);
    }

    @Test
    void aDaemonWhoseWorkersCannotStartSaysSo() {
        host.workers = new WorkerSettings(1, 1 << 20, Duration.ofMinutes(1));
        assertThatThrownBy(host::start).isInstanceOf(IOException.class).hasMessageContaining("--worker-memory");
    }
}
