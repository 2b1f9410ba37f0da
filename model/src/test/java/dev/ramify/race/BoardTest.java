package dev.ramify.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Solution;
import dev.ramify.testing.Solo;
import dev.ramify.testing.TestInstances;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoardTest {
    /** A triangle whose two-edge trees cost 8, 10 and 12. */
    private final Instance instance = TestInstances.of(Problem.KCT, 2, -1, new int[3], 0, 1, 3, 1, 2, 5, 2, 0, 7);

    private final Board board = Solo.board(instance);
    private final List<StopReason> reasons = new ArrayList<>();

    private Solution tree(int... edges) {
        return Solution.of(instance.graph(), edges);
    }

    @Test
    void refusesAnInfeasibleNetwork() {
        assertThatThrownBy(() -> board.offer(tree(0), "cheat")).hasMessageContaining("cheat offered an infeasible");
        assertThat(board.standing().best()).isNull();
    }

    @Test
    void creditsOnlyImprovements() {
        assertThat(board.offer(tree(0, 2), "first")).isTrue();
        assertThat(board.offer(tree(1, 2), "second")).isFalse();
        assertThat(board.standing().best().source()).isEqualTo("first");
        assertThat(board.elite()).map(Incumbent::objective).containsExactly(10.0, 12.0);
    }

    @Test
    void closesTheGapByTheStepButNotByARoundingError() {
        board.onStop(reasons::add);
        board.offer(tree(0, 1), "heuristic");
        board.raiseBound(7 + 1e-7, "bound");
        assertThat(board.standing().bound()).isEqualTo(7);
        assertThat(reasons).isEmpty();
        board.raiseBound(7.2, "bound");
        assertThat(board.standing().optimal()).isTrue();
        assertThat(reasons).containsExactly(StopReason.COMPLETED);
    }

    @Test
    void refusesASolutionThatContradictsTheBound() {
        board.raiseBound(9, "wrong");
        assertThatThrownBy(() -> board.offer(tree(0, 1), "right")).hasMessageContaining("below the bound");
    }

    @Test
    void changesNoMoreOnceStopped() {
        board.offer(tree(1, 2), "first");
        board.stop(StopReason.INTERRUPTED);
        board.offer(tree(0, 1), "late");
        board.raiseBound(8, "late");
        assertThat(board.standing().objective()).isEqualTo(12);
        assertThat(board.standing().gap()).isNaN();
    }

    @Test
    void stripsFreeEdgesThatServeNobody() {
        Instance free =
                TestInstances.of(Problem.TWO_ECON, -1, -1, new int[] {2, 2, 0}, 0, 1, 1, 0, 1, 1, 1, 2, 0, 1, 2, 0);
        Board own = Solo.board(free);
        own.offer(Solution.of(free.graph(), new int[] {0, 1, 2, 3}), "exact");
        assertThat(own.standing().best().solution().edges()).containsExactly(0, 1);
    }
}
