package dev.ramify.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramify.graph.Forest;
import dev.ramify.graph.Graph;
import dev.ramify.graph.GraphBuilder;
import dev.ramify.graph.IntList;
import dev.ramify.graph.UnionFind;
import dev.ramify.heuristics.step.PrimalHeuristic;
import dev.ramify.heuristics.step.Rounding;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Problem;
import dev.ramify.model.Sites;
import dev.ramify.model.Solution;
import dev.ramify.race.Component;
import dev.ramify.race.FractionalSolution;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.Snapshot;
import dev.ramify.shrink.SubtreeChoice;
import dev.ramify.testing.Enumeration;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import dev.ramify.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HeuristicsTest {
    private static FractionalSolution randomFractional(Graph graph, long seed) {
        Random random = new Random(seed);
        FractionalSolution fractional =
                new FractionalSolution(new float[graph.edgeCount()], new float[graph.nodeCount()]);
        IntStream.range(0, graph.edgeCount()).forEach(e -> fractional.edges()[e] = random.nextInt(3) / 2f);
        IntStream.range(0, graph.nodeCount()).forEach(v -> fractional.nodes()[v] = random.nextInt(3) / 2f);
        return fractional;
    }

    private static Snapshot alone(Component component, Instance instance) {
        SharedResponse response = SoloShare.response(instance);
        SearchState state = SoloShare.state(response);
        state.setFractional(randomFractional(instance.graph(), 1));
        SoloShare.run(component, state);
        return response.snapshot();
    }

    @ParameterizedTest
    @EnumSource
    void eachComponentAloneSolvesEveryFeasibleInstanceAndLocalSearchNearlyAlwaysOptimally(Problem problem) {
        int total = 0;
        int optimal = 0;
        for (int seed = 0; seed < 30; seed++) {
            Instance instance = TestInstances.tiny(problem, seed);
            if (!SoloShare.needsSearch(instance)) {
                continue;
            }
            double optimum = Enumeration.solve(instance).value();
            List<Component> components =
                    new ArrayList<>(List.of(new Construction(), new LpGuided(List.of(Rounding.Weight.values()))));
            if (!NormalForm.of(instance).survivable()) {
                components.add(new TreeDp());
            }
            for (Component component : components) {
                Snapshot snapshot = alone(component, instance);
                assertThat(snapshot.objective()).as("seed %d", seed).isFinite().isGreaterThanOrEqualTo(optimum);
                assertThat(snapshot.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            }
            total++;
            optimal += alone(new LocalSearch(), instance).objective() <= optimum ? 1 : 0;
        }
        assertThat(optimal).isGreaterThan(total * 9 / 10);
    }

    /** Only improvements are verified, so this looks at every step. */
    @ParameterizedTest
    @EnumSource
    void everyNeighbourIsFeasible(Problem problem) {
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = TestInstances.medium(problem, seed, 10 + seed, TestInstances.Costs.values()[seed % 3]);
            if (SoloShare.needsSearch(instance)) {
                PrimalHeuristic heuristic = Heuristics.of(NormalForm.of(instance), new SoloShare(seed));
                Solution solution = heuristic.construct();
                for (int step = 0; step < 60; step++) {
                    assertThat(Verifier.verify(instance, solution).violations())
                            .as("seed %d", seed)
                            .isEmpty();
                    solution = heuristic.perturb(solution);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void anySubgraphIsRepairedIntoASolution(Problem problem) {
        for (int seed = 0; seed < 80; seed++) {
            Instance instance = seed % 2 == 0
                    ? TestInstances.tiny(problem, seed)
                    : TestInstances.medium(problem, seed, 10 + seed / 2, TestInstances.Costs.values()[seed % 3]);
            if (SoloShare.needsSearch(instance)) {
                Random random = new Random(seed);
                Graph graph = instance.graph();
                for (double share : new double[] {0, 0.2, 0.6, 1}) {
                    Solution draft =
                            Solution.of(graph, IntList.where(graph.edgeCount(), e -> random.nextDouble() < share));
                    Solution repaired = Heuristics.of(NormalForm.of(instance), new SoloShare(seed))
                            .repair(draft);
                    assertThat(Verifier.verify(instance, repaired).violations())
                            .as("seed %d", seed)
                            .isEmpty();
                }
            }
        }
    }

    /** The draft comes from other costs, so a solution built from nothing would share little with it. */
    @ParameterizedTest
    @EnumSource(names = {"STP", "TWO_NCON", "TWO_ECON"})
    void aRepairKeepsWhatIsNotBroken(Problem problem) {
        NormalForm form = NormalForm.of(TestInstances.grid(problem, 20, 40, 100, 1));
        double[] otherCosts =
                new Random(2).doubles(form.graph().edgeCount(), 1, 100).toArray();
        NormalForm other = form.withCosts(otherCosts, form.nodeCosts(), form.offset());
        Solution old = Heuristics.of(other, new SoloShare(1)).construct();
        Solution draft = Solution.of(form.graph(), IntList.where(old.edges(), e -> e % 25 != 0));
        PrimalHeuristic heuristic = Heuristics.of(form, new SoloShare(1));
        int most = 3 * old.edges().length / 4;
        assertThat(IntList.where(heuristic.repair(draft).edges(), old::hasEdge)).hasSizeGreaterThan(most);
        assertThat(IntList.where(heuristic.construct().edges(), old::hasEdge)).hasSizeLessThan(most);
    }

    @Test
    void theSecondPathMayUndoPartOfTheFirst() {
        // The shortest path 0-1-2-3 leaves no second one; the only solution avoids its middle edge.
        Instance trap = TestInstances.of(
                Problem.TWO_NCON, -1, -1, new int[] {2, 0, 0, 2}, 0, 1, 1, 1, 2, 1, 2, 3, 1, 0, 2, 9, 1, 3, 9);
        assertThat(Heuristics.of(NormalForm.of(trap), new SoloShare(1))
                        .construct()
                        .edges())
                .containsExactly(0, 2, 3, 4);
    }

    @ParameterizedTest
    @EnumSource(names = {"KCT", "KST", "KPCST", "STP", "PCST"})
    void theTreeProgramAloneProvesForests(Problem problem) {
        int proved = 0;
        for (int seed = 0; seed < 150; seed++) {
            Instance full = TestInstances.tiny(problem, seed);
            Graph graph = full.graph();
            UnionFind joined = new UnionFind(graph.nodeCount());
            GraphBuilder forest = new GraphBuilder();
            for (int e :
                    IntList.where(graph.edgeCount(), edge -> joined.union(graph.source(edge), graph.target(edge)))) {
                forest.add(graph.source(e), graph.target(e), graph.cost(e));
            }
            Instance instance =
                    new Instance(problem, forest.build(graph.nodeCount()), full.sites(), full.k(), full.root());
            if (SoloShare.needsSearch(instance)) {
                Snapshot snapshot = alone(new TreeDp(), instance);
                assertThat(snapshot.optimal()).as("seed %d", seed).isTrue();
                assertThat(snapshot.objective())
                        .as("seed %d", seed)
                        .isCloseTo(Enumeration.solve(instance).value(), within(1e-6));
                proved++;
            }
        }
        assertThat(proved).isGreaterThan(50);
    }

    @Test
    void provesAPathOfAMillionNodes() {
        int n = 1_000_000;
        int k = 400_000;
        Random random = new Random(1);
        GraphBuilder path = new GraphBuilder();
        long[] sums = new long[n];
        long best = Long.MAX_VALUE;
        for (int v = 1; v < n; v++) {
            sums[v] = sums[v - 1] + random.nextInt(100);
            path.add(v - 1, v, sums[v] - sums[v - 1]);
            best = v >= k ? Math.min(best, sums[v] - sums[v - k]) : best;
        }
        SharedResponse response =
                SoloShare.response(new Instance(Problem.KCT, path.build(n), Sites.blank(n), k, Instance.NONE));
        SoloShare.run(new TreeDp(), response);
        assertThat(response.snapshot().optimal()).isTrue();
        assertThat(response.snapshot().objective()).isEqualTo(best);
    }

    @Test
    void thePricedChoiceOnAHugeForestIsFeasibleAndCloseToTheExactOne() {
        Instance instance = TestInstances.grid(Problem.KCT, 110, 0, 3000, 1);
        NormalForm form = NormalForm.of(instance);
        Forest forest = Forest.from(form.graph(), arc -> true, 6105);
        SubtreeChoice choice = new SubtreeChoice(form, work -> {});
        Solution good = choice.good(forest);
        double exact = form.value(choice.exact(forest));
        assertThat(Verifier.verify(instance, good).violations()).isEmpty();
        assertThat(form.value(good)).isBetween(exact, 1.02 * exact);
    }
}
