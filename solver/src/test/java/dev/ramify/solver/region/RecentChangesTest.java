package dev.ramify.solver.region;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.model.NormalForm;
import dev.ramify.model.Problem;
import dev.ramify.solver.region.RecentChanges.Change;
import dev.ramify.testing.TestInstances;
import org.junit.jupiter.api.Test;

class RecentChangesTest {
    /**
     * Edges 0 to 2 join the root to an important node. Edges 3 and 4 lead on to a plain one, and 5 and 6 to another.
     */
    private final RecentChanges changes = new RecentChanges(
            NormalForm.of(TestInstances.of(
                    Problem.TWO_ECON,
                    -1,
                    0,
                    new int[] {2, 2, 1, 1},
                    0,
                    1,
                    9,
                    0,
                    1,
                    9,
                    0,
                    1,
                    9,
                    1,
                    2,
                    9,
                    1,
                    2,
                    1,
                    0,
                    3,
                    9,
                    0,
                    3,
                    1)),
            work -> {});

    private void replace(int edge, int... by) {
        changes.add(new Change(new int[] {edge}, by));
    }

    @Test
    void changesInDifferentPlacesAddUp() {
        replace(3, 4);
        assertThat(changes.replayOn(new int[] {0, 1, 3, 6})).containsExactly(0, 1, 4, 6);
    }

    @Test
    void aChangeThatIsMadeOrOvertakenIsLeftOut() {
        replace(3, 4);
        replace(2);
        assertThat(changes.replayOn(new int[] {0, 1, 4, 5})).containsExactly(0, 1, 4, 5);
    }

    @Test
    void aChangeThatWouldOpenARingIsForgottenAndTheOthersAreMade() {
        replace(3, 4);
        replace(0);
        replace(5, 6);
        assertThat(changes.replayOn(new int[] {0, 1, 3, 5})).containsExactly(0, 1, 4, 6);
        assertThat(changes.all()).hasSize(2);
    }

    @Test
    void soIsOneThatWouldCutACustomerOff() {
        replace(3);
        assertThat(changes.replayOn(new int[] {0, 1, 3, 5})).containsExactly(0, 1, 3, 5);
    }
}
