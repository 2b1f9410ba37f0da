package dev.ramify.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.lp.Formulation;
import dev.ramify.exact.lp.Program;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.scip.ScipSearch;
import dev.ramify.exact.scip.Subtree;
import dev.ramify.exact.survivable.Orientation;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Problem;
import dev.ramify.testing.TestInstances;
import dev.ramify.verify.Verifier;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Cuts SCIP's tree into parts at every chance, and solves them one after the other. */
@Tag("slow")
class WorkSharingTest {
    @Test
    void thePartsTogetherHoldTheOptimum() {
        int handedOver = 0;
        for (int seed = 0; seed < 2; seed++) {
            Instance instance = TestInstances.grid(Problem.TWO_NCON, 8, 56, Instance.NONE, seed);
            Arrays.setAll(instance.sites().requirements(), v -> instance.isCustomer(v) ? 2 - v % 5 / 4 : 0);
            double optimum = Audited.solve(instance, Set.of()).objective();
            Context context = Audited.context(instance, optimum, null, 1, Set.of());
            Kernel kernel = Kernel.of(NormalForm.of(instance));
            Formulation model = new Orientation(kernel.form());
            Deque<Subtree> parts = new ArrayDeque<>();
            parts.add(new Subtree(
                    new Program(kernel, model),
                    model.columns(),
                    model.start(context).modelRows(),
                    List.of(),
                    0));
            ScipSearch.WorkSharing greedy = new ScipSearch.WorkSharing() {
                @Override
                public void report(double bound) {}

                @Override
                public boolean wantsWork() {
                    return true;
                }

                @Override
                public void handOver(Subtree part) {
                    parts.add(part);
                }
            };
            while (!parts.isEmpty()) {
                ScipSearch.run(parts.poll(), greedy, context);
            }
            assertThat(Verifier.verify(instance, context.callback().best()).objective())
                    .isEqualTo(optimum);
            handedOver += Audited.counts(context).getOrDefault("work-sharing", 0);
        }
        assertThat(handedOver).isPositive();
    }
}
