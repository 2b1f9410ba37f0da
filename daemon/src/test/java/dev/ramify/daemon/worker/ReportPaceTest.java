package dev.ramify.daemon.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.race.Dispatch;
import dev.ramify.race.SharedSearch;
import dev.ramify.solver.team.Reply;
import dev.ramify.solver.team.Report;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ReportPaceTest {
    private static final byte[] NOTHING = {};
    private final ReportPace pace = new ReportPace();

    private void send(byte[] description, int wanted, long effortMillis) {
        var holding = new SharedSearch.Holding(List.of(), List.of(), wanted, NOTHING);
        pace.sent(new Report(1, description, holding, null, 0, false), Duration.ofMillis(effortMillis));
    }

    private long afterDemand(int demand) {
        var grant = new SharedSearch.Grant(List.of(), 0, demand, NOTHING);
        return pace.after(new Reply(1, NOTHING, grant, null, 0, true)).toMillis();
    }

    private long afterPieces(int count) {
        var dispatch = new Dispatch(1, NOTHING, 0, count, 0, List.of());
        return pace.after(new Reply(1, NOTHING, null, dispatch, 0, true)).toMillis();
    }

    @Test
    void reportsOfSubtreesSlowDownUntilSomebodyLacksWork() {
        send(NOTHING, 0, 0);
        assertThat(LongStream.generate(() -> afterDemand(0)).limit(20).toArray())
                .isSorted()
                .startsWith(55)
                .endsWith(250);
        assertThat(afterDemand(1)).isEqualTo(25);
        assertThat(afterDemand(0)).isEqualTo(137);
        send(NOTHING, 1, 0);
        assertThat(afterDemand(0)).isEqualTo(50);
    }

    @Test
    void reportsOfRoundsSlowDownUntilThereArePieces() {
        assertThat(LongStream.generate(() -> afterPieces(0)).limit(20).toArray())
                .isSorted()
                .endsWith(250);
        assertThat(afterPieces(2)).isEqualTo(25);
        assertThat(afterPieces(0)).isEqualTo(27);
    }

    @Test
    void aCostlyReportEarnsALimitedRestUnlessItDescribedTheSearch() {
        send(NOTHING, 0, 10);
        assertThat(afterDemand(1)).isEqualTo(300);
        send(NOTHING, 0, 1000);
        assertThat(afterDemand(1)).isEqualTo(2000);
        send(new byte[1], 0, 1000);
        assertThat(afterDemand(1)).isEqualTo(25);
    }
}
