package dev.ramify.exact.steiner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.exact.TestContexts;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;

class GuidedAscentTest {
    private static Context context(SteinerCases.Case drawn, int seed) {
        return TestContexts.audited(drawn.instance(), Double.POSITIVE_INFINITY, null, seed, Set.of());
    }

    @Test
    void aGuideChangesTheCutsButNeverLiftsABoundAboveTheOptimum() {
        int changed = 0;
        for (int seed = 0; seed < 200; seed++) {
            SteinerCases.Case drawn = SteinerCases.draw(seed);
            Kernel connected = new SteinerGraph(Kernel.of(drawn.form())).kernel();
            NormalForm form = connected.form();
            RootedAscent plain = RootedAscent.of(form, context(drawn, seed));
            Solution guide = GuidedTree.of(plain, context(drawn, seed));
            RootedAscent guided = RootedAscent.guided(form, guide, context(drawn, seed));
            assertThat(guided.bound()).as("seed " + seed).isLessThanOrEqualTo(drawn.optimum());
            changed += Arrays.equals(guided.costs().arcs(), plain.costs().arcs()) ? 0 : 1;
        }
        assertThat(changed).isPositive();
    }
}
