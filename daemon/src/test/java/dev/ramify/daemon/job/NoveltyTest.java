package dev.ramify.daemon.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Solution;
import dev.ramify.race.SharedResponse;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import org.junit.jupiter.api.Test;

class NoveltyTest {
    @Test
    void aSolutionThatIsBetterByLessThanADoubleShowsIsStillSentAndOnlyOnce() {
        Instance instance =
                TestInstances.of(Problem.STP, -1, -1, new int[] {1, 0, 1}, 0, 1, 1e15, 1, 2, 0.02, 1, 2, 0.01);
        SharedResponse here = SoloShare.response(instance);
        SharedResponse there = SoloShare.response(instance);
        Novelty sender = new Novelty(here);
        Novelty receiver = new Novelty(there);
        for (int last : new int[] {1, 2}) {
            here.offer(Solution.of(instance.graph(), new int[] {0, last}), "test");
            receiver.take(sender.solution().orElseThrow());
            assertThat(there.snapshot().objective()).isEqualTo(1e15);
            assertThat(there.snapshot().best().solution().edges()).containsExactly(0, last);
            assertThat(sender.solution()).isEmpty();
            assertThat(receiver.solution()).isEmpty();
        }
    }
}
