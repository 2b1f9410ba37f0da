package dev.ramify.solver.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Settings;
import dev.ramify.graph.Forest;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.heuristics.Annealing;
import dev.ramify.heuristics.Heuristics;
import dev.ramify.heuristics.step.PrimalHeuristic;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Problem;
import dev.ramify.model.Sites;
import dev.ramify.model.Solution;
import dev.ramify.race.FractionalSolution;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.WorkLimit;
import dev.ramify.testing.Seeded;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import dev.ramify.verify.Verifier;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegionTest {
    private static final int MOST_OWN_EDGES = 9;

    /** Regions are kept so tiny that enumeration can judge them, within networks that are far larger. */
    @ParameterizedTest
    @EnumSource(names = "TWO_.*", mode = EnumSource.Mode.MATCH_ALL)
    void aRegionHasExactlyTheChoicesThatTheWholeNetworkHas(Problem problem) {
        int[] improved = new int[1];
        int[] shrunk = new int[1];
        Seeded.each(problem, 30, seed -> {
            Instance instance = seed % 2 == 0
                    ? TestInstances.grid(problem, 7, 24, Instance.NONE, seed)
                    : TestInstances.medium(problem, seed, 30, TestInstances.Costs.DISTINCT);
            NormalForm form = NormalForm.of(instance);
            if (!SoloShare.needsSearch(instance) || !form.survivable()) {
                return;
            }
            Random random = Seeded.random(seed);
            PrimalHeuristic heuristic = Heuristics.of(form, new SoloShare(seed));
            // A network with a few needless edges leaves the regions something to gain.
            Solution built = heuristic.perturb(heuristic.construct());
            Graph graph = form.graph();
            Solution network = Solution.of(
                    graph,
                    IntList.where(
                            graph.edgeCount(),
                            e -> built.hasEdge(e)
                                    || (built.hasNode(graph.source(e))
                                            && built.hasNode(graph.target(e))
                                            && !graph.isLoop(e)
                                            && random.nextInt(4) == 0)),
                    form.root());
            int centre = network.nodes()[random.nextInt(network.nodes().length)];
            int[] near = Forest.from(form.graph(), arc -> true, centre).order();
            int[] nodes = IntStream.concat(
                            IntStream.of(form.root()), Arrays.stream(near).limit(4 + random.nextInt(5)))
                    .distinct()
                    .toArray();
            Region region = new Region.Cutter(form).cut(nodes, network.edges(), network::hasEdge, e -> true);
            int own = region.edges().length;
            if (own > MOST_OWN_EDGES) {
                return;
            }
            Graph small = region.form().graph();
            for (int mask = 0; mask < 1 << own; mask++) {
                int chosen = mask;
                Solution local = Solution.of(
                        small, IntList.where(small.edgeCount(), e -> e >= own || (chosen >> e & 1) == 1), 0);
                Solution whole = Solution.of(form.graph(), region.lift(local), form.root());
                boolean feasible = Verifier.verify(instance, whole).feasible();
                assertThat(isFeasible(region.form(), local))
                        .as("edges %s", whole)
                        .isEqualTo(feasible);
                if (feasible) {
                    double change = region.form().value(local) - region.form().value(region.present());
                    assertThat(form.value(whole) - form.value(network)).isEqualTo(change);
                    improved[0] += change < 0 ? 1 : 0;
                }
            }
            shrunk[0] += small.edgeCount() - own < region.kept().length / 2 ? 1 : 0;
        });
        assertThat(improved[0]).isPositive();
        assertThat(shrunk[0]).isPositive();
    }

    @Test
    void aRingOutsideTheRegionRulesOutASecondOneAtTheRoot() {
        Instance instance = TestInstances.of(
                Problem.TWO_PCNCON, -1, 0, new int[] {2, 2, 2}, 0, 1, 100, 0, 1, 100, 0, 2, 1, 0, 2, 1);
        instance.sites().prizes()[1] = 1000;
        instance.sites().prizes()[2] = 50;
        Region region = new Region.Cutter(NormalForm.of(instance))
                .cut(new int[] {0, 2}, new int[] {0, 1}, e -> e < 2, e -> true);
        Graph small = region.form().graph();
        assertThat(isFeasible(region.form(), region.present())).isTrue();
        assertThat(isFeasible(region.form(), Solution.of(small, IntList.where(small.edgeCount(), e -> true))))
                .isFalse();
    }

    private static boolean isFeasible(NormalForm form, Solution network) {
        int n = form.graph().nodeCount();
        Sites sites = Sites.blank(n);
        Arrays.setAll(
                sites.requirements(),
                v -> form.important()[v] && (form.required()[v] || network.hasNode(v))
                        ? 2
                        : form.required()[v] ? 1 : 0);
        Problem problem = switch (form.redundancy()) {
            case EDGE -> Problem.TWO_ECON;
            case ROOT_NODE -> Problem.TWO_RSN;
            default -> Problem.TWO_NCON;
        };
        return Verifier.verify(new Instance(problem, form.graph(), sites, Instance.NONE, 0), network)
                .feasible();
    }

    @ParameterizedTest
    @EnumSource(names = {"TWO_ECON", "TWO_NCON", "TWO_RPCSN"})
    void theSearchAloneImprovesAFirstNetwork(Problem problem) {
        assertThat(improvement(TestInstances.grid(problem, 22, 80, Instance.NONE, 1)))
                .isGreaterThan(0.02);
    }

    @Test
    void soItDoesDistrictByDistrict() {
        assertThat(improvement(TestInstances.grid(Problem.TWO_NCON, 60, 700, Instance.NONE, 1)))
                .isPositive();
    }

    @Test
    void soItDoesWhereCustomersAreFarApart() {
        assertThat(improvement(TestInstances.grid(Problem.TWO_NCON, 70, 30, Instance.NONE, 1)))
                .isGreaterThan(0.02);
    }

    @ParameterizedTest
    @EnumSource(names = {"TWO_ECON", "TWO_NCON", "TWO_RPCSN"})
    void roundingARegionTakesOverThePointsNetworkThere(Problem problem) {
        Instance instance = TestInstances.grid(problem, 12, 40, Instance.NONE, 1);
        SearchState state = SoloShare.state(SoloShare.response(instance));
        NormalForm form = state.form();
        SoloShare cpu = new SoloShare(1);
        PrimalHeuristic heuristic = Heuristics.of(form, cpu);
        Solution first = heuristic.construct();
        Solution better = Annealing.run(form, heuristic, first, 1000, cpu, found -> {});
        int[] nodes = Forest.from(form.graph(), arc -> true, form.root()).order();
        Region region =
                new Region.Cutter(form).cut(Arrays.copyOf(nodes, 130), first.edges(), first::hasEdge, e -> true);

        RegionSolver solver = new RegionSolver(region, Context.of(state, cpu, Settings.DEFAULT));
        solver.round(FractionalSolution.of(form.graph(), better));

        Solution changed = Solution.of(form.graph(), region.lift(solver.best()), form.root());
        assertThat(Verifier.verify(instance, changed).feasible()).isTrue();
        assertThat(solver.gain())
                .isEqualTo(form.value(first) - form.value(changed))
                .isGreaterThan((form.value(first) - form.value(better)) / 3);
    }

    /** Returns the share that the search saves within a limit on its work. The response verifies each step. */
    private static double improvement(Instance instance) {
        SharedResponse response = SoloShare.response(instance);
        response.offer(Heuristics.of(response.form(), new SoloShare(1)).construct(), "first");
        double first = response.snapshot().objective();
        WorkLimit limit = new WorkLimit(
                new SoloShare(1), 30_000_000 + 5000L * instance.graph().edgeCount());
        assertThatThrownBy(() -> new RegionSearch(Settings.DEFAULT).run(SoloShare.state(response), limit))
                .isInstanceOf(WorkLimit.Exhausted.class);
        return 1 - response.snapshot().objective() / first;
    }
}
