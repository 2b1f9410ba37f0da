package dev.ramify.solver.team;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.race.Dispatch;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The board as its ledger shows it. A round has ten pieces here, and its posting is its number. */
class RoundBoardTest {
    private static final long SEARCH = 7;
    private static final byte[] NOTHING = {};

    private final SubtreeLedger ledger = new SubtreeLedger();
    private final SubtreeLedger.Account leader = ledger.open(true);
    private final SubtreeLedger.Account helper = ledger.open(false);

    private static Reply send(SubtreeLedger.Account account, byte[] description, Dispatch dispatch) {
        Report report = new Report(SEARCH, description, null, dispatch, 0, false);
        return Reply.of(account.exchange(Report.of(report.toBytes())).toBytes());
    }

    private Dispatch lead(int round, int begun) {
        return send(leader, NOTHING, new Dispatch(round, new byte[] {(byte) round}, begun, 10, 0, List.of()))
                .dispatch();
    }

    private Dispatch help(int round, int wanted, int... done) {
        List<Dispatch.Result> results = IntStream.of(done)
                .mapToObj(piece -> new Dispatch.Result(piece, NOTHING))
                .toList();
        return send(helper, NOTHING, new Dispatch(round, NOTHING, 0, 0, wanted, results))
                .dispatch();
    }

    private static IntStream pieces(Dispatch dispatch) {
        return IntStream.range(dispatch.from(), dispatch.to());
    }

    @BeforeEach
    void postTheFirstRound() {
        send(leader, new byte[1], new Dispatch(1, new byte[] {1}, 0, 10, 0, List.of()));
    }

    @Test
    void helpersGetThePiecesFromTheLastDownToThoseOfTheLeader() {
        assertThat(pieces(help(0, 3))).containsExactly(7, 8, 9);
        lead(1, 5);
        assertThat(pieces(help(1, 3))).containsExactly(5, 6);
        assertThat(pieces(lead(1, 8))).containsExactly(8, 9);
        assertThat(pieces(help(1, 3))).isEmpty();
    }

    @Test
    void aPostingGoesOnlyToHelpersThatLackIt() {
        assertThat(help(0, 0).posting()).containsExactly(1);
        assertThat(help(1, 0).posting()).isEmpty();
        lead(2, 0);
        assertThat(help(1, 0).posting()).containsExactly(2);
    }

    @Test
    void resultsReachTheLeaderOnceAndOnlyInTheirRound() {
        help(1, 0, 9);
        assertThat(lead(1, 0).results()).extracting(Dispatch.Result::piece).containsExactly(9);
        assertThat(lead(1, 0).results()).isEmpty();
        help(1, 0, 8);
        assertThat(lead(2, 0).results()).isEmpty();
        help(1, 0, 7);
        assertThat(lead(2, 0).results()).isEmpty();
    }

    /** A new leader that was invited to them would wait for itself. */
    @Test
    void roundsAreNotStoredAndEndWithTheirLeader() {
        assertThat(ledger.checkpoint()).isEmpty();
        ledger.open(false).close();
        assertThat(help(1, 1)).isNotNull();
        leader.close();
        Report first = new Report(Report.NO_SEARCH, NOTHING, null, null, 0, false);
        assertThat(ledger.open(true).exchange(first).search()).isEqualTo(Report.NO_SEARCH);
    }
}
