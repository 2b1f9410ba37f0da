package dev.ramify.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Roots;
import dev.ramify.model.Solution;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SharedResponse;
import dev.ramify.testing.Enumeration;
import dev.ramify.testing.Seeded;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Customers that must be served, several roots and dual homing, from the instance to its proof. */
class PlanningRulesTest {
    private static final List<Strategy> STRATEGIES = List.of(
            Strategy.of(Strategy.Preset.FULL, Strategy.Formulation.AUTO),
            Strategy.of(Strategy.Preset.PLAIN, Strategy.Formulation.AUTO),
            Strategy.of(Strategy.Preset.PLAIN, Strategy.Formulation.DFLOW));

    private static Incumbent prove(Instance instance, Strategy strategy, Solution witness) {
        return prove(SoloShare.response(instance), strategy, witness);
    }

    private static Incumbent prove(SharedResponse response, Strategy strategy, Solution witness) {
        List<String> warnings = new CopyOnWriteArrayList<>();
        Solver.start(response, strategy.options(1, 7, witness), warnings::add).join();
        assertThat(warnings).isEmpty();
        assertThat(response.snapshot().optimal()).isTrue();
        return response.snapshot().best();
    }

    @ParameterizedTest
    @EnumSource
    void theOptimumIsThatOfEnumeration(Problem problem) {
        compareWithEnumeration(problem, 0, 7);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void theSameOnManyMore(Problem problem) {
        compareWithEnumeration(problem, 7, 300);
    }

    private static void compareWithEnumeration(Problem problem, int from, int to) {
        Seeded.each(problem, from, to, seed -> {
            Instance instance = TestInstances.planned(problem, seed);
            if (SoloShare.needsSearch(instance)) {
                Enumeration.Optimum optimum = Enumeration.solve(instance);
                Solution witness =
                        optimum.solutions().size() == 1 ? optimum.solutions().get(0) : null;
                Incumbent best = prove(instance, STRATEGIES.get(seed % 4 % 3), witness);
                assertThat(best.objective()).isEqualTo(optimum.value());
                assertThat(optimum.solutions()).contains(best.solution());
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void anyFeasibleStartLeadsToTheOptimum(Problem problem) {
        Seeded.each(problem, 3, seed -> {
            Instance instance = TestInstances.planned(problem, seed);
            if (SoloShare.needsSearch(instance)) {
                List<Solution> starts = Enumeration.candidates(instance).stream()
                        .filter(network -> Enumeration.feasible(instance, network))
                        .toList();
                SharedResponse response = SoloShare.response(instance);
                response.offer(
                        starts.get(
                                seed % 2 == 0
                                        ? starts.size() - 1
                                        : Seeded.random(seed).nextInt(starts.size())),
                        "start");
                assertThat(prove(response, STRATEGIES.get(seed % 3), null).objective())
                        .isEqualTo(Enumeration.solve(instance).value());
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void soDoesAnyDraft(Problem problem) {
        Seeded.each(problem, 3, seed -> {
            Instance instance = TestInstances.planned(problem, seed);
            if (SoloShare.needsSearch(instance)) {
                Random random = Seeded.random(seed);
                Graph graph = instance.graph();
                Solution draft = Solution.of(graph, IntList.where(graph.edgeCount(), e -> random.nextBoolean()));
                Solver.Options options = STRATEGIES.get(0).options(1, 7, null).repairing(draft);
                SharedResponse response = SoloShare.response(instance);
                List<String> warnings = new CopyOnWriteArrayList<>();
                Solver.findFirstSolution(response, options, warnings::add);
                assertThat(warnings).isEmpty();
                assertThat(response.snapshot().best().source()).isEqualTo("repair");
                assertThat(prove(response, STRATEGIES.get(0), null).objective())
                        .isEqualTo(Enumeration.solve(instance).value());
            }
        });
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void onLargerGraphsThePlainPresetAgrees(Problem problem) {
        Seeded.each(problem, 20, seed -> {
            Instance instance = TestInstances.withRules(
                    TestInstances.medium(problem, seed, 24, TestInstances.Costs.values()[seed % 2]),
                    Seeded.random(seed));
            if (SoloShare.needsSearch(instance)) {
                assertThat(prove(instance, STRATEGIES.get(0), null).objective())
                        .isEqualTo(prove(instance, STRATEGIES.get(1), null).objective());
            }
        });
    }

    @Test
    void dualHomingEndsAtTwoRootsAndKeepsNoFreeEdgeBetweenThem() {
        // The hospital 2 has two cheap ducts to root 0, and a dear one to root 1. A free duct joins the roots.
        Instance town =
                TestInstances.of(Problem.TWO_RSN, -1, 0, new int[] {0, 0, 2}, 0, 2, 1, 0, 2, 2, 1, 2, 9, 0, 1, 0);
        for (boolean dualHoming : new boolean[] {false, true}) {
            Instance instance =
                    new Instance(town.problem(), town.graph(), town.sites(), -1, new Roots(List.of(0, 1), dualHoming));
            assertThat(prove(instance, STRATEGIES.get(0), null).solution())
                    .isEqualTo(new Solution(new int[] {0, 1, 2}, new int[] {0, dualHoming ? 2 : 1}));
        }
    }
}
