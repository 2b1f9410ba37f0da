package dev.ramify.exact.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.exact.TestContexts;
import dev.ramify.exact.context.Context;
import dev.ramify.model.Problem;
import dev.ramify.race.Stopped;
import dev.ramify.testing.TestInstances;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpenBranchesTest {
    private final Context context =
            TestContexts.withCutoff(TestInstances.of(Problem.STP, -1, 0, new int[] {1, 1}, 0, 1, 100), 100);
    private final Branch top = branch(10);
    private final OpenBranches open = new OpenBranches(top);

    private static Branch branch(double bound) {
        return new Branch(null, bound, new CoveringLp(new double[0], 0, 1).save());
    }

    @Test
    void aBranchHoldsTheBoundDownUntilItIsReplaced() {
        open.replace(open.take(context), List.of(branch(30), branch(20)));
        Branch first = open.take(context);
        Branch second = open.take(context);
        open.replace(second, List.of());
        assertThat(open.bound()).isEqualTo(20);
        open.replace(first, List.of(branch(200)));
        assertThat(open.bound()).isEqualTo(200);
        assertThat(open.take(context)).isNull();
    }

    @Test
    void aThreadWaitsWhileAnotherMayStillBringBranches() {
        Branch taken = open.take(context);
        // A share that runs alone stops where it would have to wait.
        assertThatThrownBy(() -> open.take(context)).isInstanceOf(Stopped.class);
        open.replace(taken, List.of(taken));
        assertThat(open.take(context)).isSameAs(top);
        open.abandon();
        assertThat(open.take(context)).isNull();
        assertThat(open.bound()).isEqualTo(10);
    }
}
