package dev.ramify.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.exact.context.Technique;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Problem;
import dev.ramify.model.Solution;
import dev.ramify.race.Incumbent;
import dev.ramify.testing.Seeded;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares reduced solves with plain DCUT on graphs of 10 to 60 nodes, which are too large to enumerate. */
class ReducedAgainstPlainTest {
    @ParameterizedTest
    @EnumSource
    void agreeOnSomeGraphs(Problem problem) {
        compare(problem, 0, 9);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void agreeOnThousandsOfGraphs(Problem problem) {
        compare(problem, 1000, 1500);
    }

    private static void compare(Problem problem, int from, int to) {
        Set<String> fired = new TreeSet<>();
        Seeded.each(problem, from, to, seed -> {
            TestInstances.Costs costs = TestInstances.Costs.values()[seed % 3];
            Instance instance = TestInstances.medium(problem, seed, 10 + seed * 7 % 51, costs);
            if (!SoloShare.needsSearch(instance)) {
                return;
            }
            Incumbent plain = Audited.solve(instance, Technique.beyondThesis());
            // Without edge costs, every tree on the best nodes is optimal.
            Solution witness =
                    costs == TestInstances.Costs.DISTINCT && problem != Problem.MWCS ? plain.solution() : null;
            double slack = seed % 2 == 0 ? 0 : 0.05;
            for (Set<Technique> disabled : List.of(
                    Set.<Technique>of(), Set.of(Technique.CORE_MODEL, Technique.ASCENT_CUTS, Technique.ASCENT_TREES))) {
                fired.addAll(Audited.check(instance, plain.objective(), witness, slack, Audited.Search.CUTS, disabled)
                        .keySet());
            }
            if (!NormalForm.of(instance).survivable()) {
                Audited.check(instance, plain.objective(), witness, slack, Audited.Search.ASCENT, Set.of());
            }
        });

        String tree = problem == Problem.STP ? "small-separators" : "bound-deletion";
        assertThat(fired).contains(problem.survivable() ? "reduced-cost-fixing" : tree);
    }
}
