package dev.ramify.exact.covering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Problem;
import dev.ramify.testing.TestInstances;
import java.util.BitSet;
import org.junit.jupiter.api.Test;

class PseudoCostsTest {
    private static final Split TRIED = new Split(0, new int[0], 0.5, 4);
    private static final Split UNTRIED = new Split(1, new int[0], 0.5, 4);

    private static PseudoCosts after(int trials) {
        Instance ring = TestInstances.of(Problem.TWO_NCON, 0, 0, new int[] {2, 2, 2}, 0, 1, 2, 1, 2, 2, 2, 0, 2);
        PseudoCosts costs = new PseudoCosts(new CoveringColumns(NormalForm.of(ring), new BitSet(), new BitSet()), 3);
        for (int i = 0; i < trials; i++) {
            costs.learn(TRIED, true, 3 + i);
        }
        return costs;
    }

    @Test
    void theProcessWithFewerTrialsTakesOverTheOthers() {
        PseudoCosts less = after(1);
        PseudoCosts more = after(3);

        more.adopt(new Unpacker(Packer.bytesOf(less::pack)));
        less.adopt(new Unpacker(Packer.bytesOf(more::pack)));

        for (Split split : new Split[] {TRIED, UNTRIED}) {
            assertThat(less.promise(split))
                    .isEqualTo(more.promise(split))
                    .isEqualTo(after(3).promise(split))
                    .isGreaterThan(after(1).promise(split));
        }
    }
}
