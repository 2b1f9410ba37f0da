package dev.ramify.daemon;

import static dev.ramify.daemon.Caller.EASY;
import static dev.ramify.daemon.Caller.ENDLESS;
import static dev.ramify.daemon.Caller.oneThread;
import static dev.ramify.v1.Status.STATUS_FEASIBLE;
import static dev.ramify.v1.Status.STATUS_OPTIMAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.daemon.job.Capacity;
import dev.ramify.v1.Event;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.Result;
import dev.ramify.v1.StopReason;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Time limits and deadlines, by a clock that only the test moves. */
@Timeout(120)
class TimeLimitTest {
    private TestDaemon host;
    private Caller caller;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        host = new TestDaemon(folder);
        host.capacity = Capacity.of(1, 1, 10);
        caller = host.start();
    }

    @AfterEach
    void stop() {
        host.close();
    }

    @Test
    void aJobEndsAtItsLimitAndNoSooner() {
        Events events = caller.solve(ENDLESS, oneThread().setTimeLimitSeconds(10));
        events.await(Event::hasBound);
        host.clock.advance(Duration.ofMillis(9_999));
        assertThat(caller.get(events.id()).hasResult()).isFalse();
        host.clock.advance(Duration.ofMillis(1));
        assertThat(events.checked().getStopReason()).isEqualTo(StopReason.STOP_REASON_TIME_LIMIT);
        assertThat(events.result().getStatus()).isEqualTo(STATUS_FEASIBLE);
    }

    @Test
    void aLimitOfZeroEndsAJobBeforeAnySearch() {
        Result result = caller.solve(EASY, oneThread().setTimeLimitSeconds(0)).checked();
        assertThat(result.getStopReason()).isEqualTo(StopReason.STOP_REASON_TIME_LIMIT);
        assertThat(result.hasNetwork()).isFalse();
    }

    @Test
    void aLimitBeyondTheClocksRangeIsNoLimit() {
        assertThat(caller.solve(EASY, oneThread().setTimeLimitSeconds(1e300))
                        .checked()
                        .getStatus())
                .isEqualTo(STATUS_OPTIMAL);
    }

    @Test
    void timeInTheQueueCounts() {
        caller.solve(ENDLESS, oneThread().setPriority(1)).id();
        Events waiting = caller.solve(ENDLESS, oneThread().setTimeLimitSeconds(10));
        waiting.await(Event::hasQueued);
        host.clock.advance(Duration.ofSeconds(10));
        assertThat(waiting.checked().getStopReason()).isEqualTo(StopReason.STOP_REASON_TIME_LIMIT);
        assertThat(waiting.all()).noneMatch(Event::hasRunning);
    }

    @Test
    void noJobOutlastsTheDaemonsLongestTime() throws IOException {
        host.close();
        host.capacity = Capacity.of(2, 1, 10).limiting(10, 60);
        caller = host.start();
        Events unlimited = caller.solve(ENDLESS);
        Events modest = caller.solve(ENDLESS, oneThread().setTimeLimitSeconds(60));
        unlimited.await(Event::hasBound);
        modest.await(Event::hasBound);
        host.clock.advance(Duration.ofSeconds(60));
        assertThat(unlimited.checked().getStopReason()).isEqualTo(StopReason.STOP_REASON_TIME_LIMIT);
        assertThat(unlimited.result().getWarningsList())
                .singleElement()
                .asString()
                .contains("longest job time, 60 s");
        assertThat(modest.checked().getWarningsList()).isEmpty();
    }

    @Test
    void aDeadlineGivesAResultAndNotAnError() {
        Events events = new Events();
        RamifyServiceGrpc.newStub(caller.channel)
                .withDeadlineAfter(1, TimeUnit.HOURS)
                .solve(Caller.request(ENDLESS, oneThread()), events);
        events.await(Event::hasBound);
        host.clock.advance(Duration.ofHours(1).minusMillis(250));
        assertThat(events.checked().getStopReason()).isEqualTo(StopReason.STOP_REASON_TIME_LIMIT);
    }
}
