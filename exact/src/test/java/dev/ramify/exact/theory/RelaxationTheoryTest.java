package dev.ramify.exact.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramify.exact.Relaxation;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.context.Technique;
import dev.ramify.graph.GraphBuilder;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Problem;
import dev.ramify.model.Sites;
import dev.ramify.race.SharedResponse;
import dev.ramify.testing.Enumeration;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The polyhedral results of Kandyba-Chimani (2011), as tests. Where the solver's cutting loop reaches the value of the
 * model with every row written out, its separators have missed nothing that matters.
 */
@Tag("slow")
class RelaxationTheoryTest {
    private static final Offset<Double> CLOSE = within(1e-5);

    /** What is switched off to leave the published models. */
    private static final Set<Technique> EXTRAS =
            EnumSet.of(Technique.ASYMMETRY, Technique.FLOW_PRESERVATION, Technique.CORE_MODEL);

    private static final Settings DCUT = new Settings(EXTRAS, Settings.Model.CUTS, Settings.Goal.RELAXATION);
    private static final Settings DFLOW = new Settings(EXTRAS, Settings.Model.COMPACT_FLOW, Settings.Goal.RELAXATION);
    private static final Settings DEFAULT = new Settings(Set.of(), Settings.Model.CUTS, Settings.Goal.RELAXATION);

    /** Cases for each problem; raise it for a longer search for counterexamples. */
    private static final int CASES = Integer.getInteger("ramify.theoryCases", 12);

    @ParameterizedTest
    @EnumSource(names = {"KCT", "KST", "KPCST", "STP", "PCST"})
    void forTreesCutsFlowsAndSubtoursAgreeAndBeatUndirectedCuts(Problem problem) {
        for (Instance instance : cases(problem)) {
            NormalForm form = NormalForm.of(instance);
            Textbook textbook = new Textbook(form);
            double listed = textbook.treeCuts();
            assertThat(relax(instance, DCUT)).as("DCUT").isCloseTo(listed, CLOSE);
            assertThat(relax(instance, DFLOW)).as("DFLOW").isCloseTo(listed, CLOSE);
            if (form.rooted() || problem == Problem.KCT) {
                assertThat(textbook.subtours()).as("GSEC").isCloseTo(listed, CLOSE);
            } else {
                // GSEC cannot say that the root is a terminal.
                assertThat(textbook.subtours()).as("GSEC").isLessThan(listed + CLOSE.value);
            }
            assertThat(textbook.undirectedTreeCuts(true)).as("UCUT").isLessThan(listed + CLOSE.value);
            assertDefaultIsBetween(instance, listed);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "TWO_.*", mode = EnumSource.Mode.MATCH_ALL)
    void forNetworksCutsAndFlowsAgreeAndBeatUndirectedCuts(Problem problem) {
        for (Instance instance : cases(problem)) {
            Textbook textbook = new Textbook(NormalForm.of(instance));
            double listed = textbook.networkCuts(true);
            assertThat(relax(instance, DCUT)).as("DCUT").isCloseTo(listed, CLOSE);
            assertThat(relax(instance, DFLOW)).as("DFLOW").isCloseTo(listed, CLOSE);
            double undirected = textbook.undirectedNetworkCuts();
            assertThat(undirected).as("UCUT").isLessThan(listed + CLOSE.value);
            assertDefaultIsBetween(instance, problem.label().contains("ncon") ? undirected : listed);
        }
    }

    /** Theorem 5.11: three triangles at one node, one of them cheap. */
    @Test
    void undirectedCutsOveruseACheapTriangle() {
        double[] edges = {0, 1, 1, 1, 2, 1, 2, 0, 1, 0, 3, 10, 3, 4, 10, 4, 0, 10, 0, 5, 10, 5, 6, 10, 6, 0, 10};
        Instance instance = TestInstances.of(Problem.KCT, 6, Instance.NONE, new int[7], edges);
        assertThat(new Textbook(NormalForm.of(instance)).undirectedTreeCuts(true))
                .isCloseTo(3 * 1 + 3 * 10, CLOSE);
        assertBothDirectedModelsGive(instance, 2 * 1 + 4 * 10);
    }

    /** Theorem 5.11 for node weights: two dear triangles at one node, with a cheap leaf at each other corner. */
    @Test
    void undirectedCutsTakeAllCheapLeavesWithTooFewEdges() {
        double[] edges = {0, 1, 0, 1, 2, 0, 2, 0, 0, 0, 3, 0, 3, 4, 0, 4, 0, 0, 1, 5, 0, 2, 6, 0, 3, 7, 0, 4, 8, 0};
        Instance instance = TestInstances.of(Problem.KCT, 7, Instance.NONE, new int[9], edges);
        System.arraycopy(
                new double[] {10, 10, 10, 10, 10, 1, 1, 1, 1},
                0,
                instance.sites().weights(),
                0,
                9);
        Textbook textbook = new Textbook(NormalForm.of(instance));
        assertThat(textbook.undirectedTreeCuts(false)).isCloseTo(4 * 1 + 4 * 10, CLOSE);
        assertThat(textbook.subtours()).isGreaterThan(45);
        assertBothDirectedModelsGive(instance, textbook.subtours());
    }

    /** Theorem 10.14: a triangle of plain customers and one of important customers, at the root. */
    @Test
    void undirectedCutsHalveATriangleOfPlainCustomers() {
        double[] edges = {0, 1, 1, 1, 2, 1, 2, 0, 1, 0, 3, 1, 3, 4, 1, 4, 0, 1};
        Instance instance = TestInstances.of(Problem.TWO_NCON, Instance.NONE, 0, new int[] {2, 1, 1, 2, 2}, edges);
        assertThat(new Textbook(NormalForm.of(instance)).undirectedNetworkCuts())
                .isCloseTo(1.5 + 3, CLOSE);
        assertBothDirectedModelsGive(instance, 2 + 3);
    }

    /** Theorem 10.14 without plain customers: a dear triangle, with cheap spokes to the root. */
    @Test
    void undirectedCutsUseThreeSpokesWhereOneArcMayEnterTheRoot() {
        double[] edges = {0, 1, 1, 0, 2, 1, 0, 3, 1, 1, 2, 10, 2, 3, 10, 3, 1, 10};
        Instance instance = TestInstances.of(Problem.TWO_NCON, Instance.NONE, 0, new int[] {2, 2, 2, 2}, edges);
        assertThat(new Textbook(NormalForm.of(instance)).undirectedNetworkCuts())
                .isCloseTo(3 * 1 + 1.5 * 10, CLOSE);
        assertBothDirectedModelsGive(instance, 2 * 1 + 2 * 10);
    }

    /** Three junctions below the root, each next to two of three terminals: the LP takes half of every edge. */
    @Test
    void allModelsOfASteinerTreeLeaveTheSameGap() {
        double[] edges = {0, 1, 1, 0, 2, 1, 0, 3, 1, 1, 4, 1, 1, 5, 1, 2, 5, 1, 2, 6, 1, 3, 6, 1, 3, 4, 1};
        Instance instance = TestInstances.of(Problem.STP, Instance.NONE, 0, new int[] {1, 0, 0, 0, 1, 1, 1}, edges);
        Textbook textbook = new Textbook(NormalForm.of(instance));
        assertThat(Enumeration.solve(instance).value()).isEqualTo(5);
        assertThat(textbook.treeCuts()).isCloseTo(4.5, CLOSE);
        assertThat(textbook.subtours()).isCloseTo(4.5, CLOSE);
        assertBothDirectedModelsGive(instance, 4.5);
    }

    /** Two cheap triangles that meet away from the root, and a dear edge round their joint. */
    @Test
    void nodeDisjointnessRowsAreFound() {
        double[] edges = {0, 1, 1, 1, 2, 1, 2, 0, 1, 2, 3, 1, 3, 4, 1, 4, 2, 1, 1, 3, 10};
        Instance instance = TestInstances.of(Problem.TWO_RSN, Instance.NONE, 0, new int[] {2, 0, 0, 0, 2}, edges);
        Textbook textbook = new Textbook(NormalForm.of(instance));
        assertThat(textbook.networkCuts(false)).isCloseTo(6, CLOSE);
        assertThat(textbook.networkCuts(true)).isCloseTo(14, CLOSE);
        assertBothDirectedModelsGive(instance, 14);
    }

    @Test
    void aStartThatIsOptimalDoesNotEndTheJobBeforeTheValueIsKnown() {
        Instance instance = draw(Problem.TWO_NCON, new SplittableRandom(0));
        SharedResponse response = SoloShare.response(instance);
        response.offer(Enumeration.solve(instance).solutions().get(0), "start");
        List<OptionalDouble> atStop = new ArrayList<>();
        response.onStop(reason -> atStop.add(response.relaxation()));
        SoloShare.run(new Relaxation(DCUT), response);
        assertThat(atStop).hasSize(1);
        assertThat(atStop.get(0)).hasValueCloseTo(relax(instance, DCUT), CLOSE);
    }

    private static void assertBothDirectedModelsGive(Instance instance, double value) {
        assertThat(relax(instance, DCUT)).isCloseTo(value, CLOSE);
        assertThat(relax(instance, DFLOW)).isCloseTo(value, CLOSE);
    }

    private static void assertDefaultIsBetween(Instance instance, double least) {
        assertThat(relax(instance, DEFAULT))
                .as("the default model")
                .isBetween(least - CLOSE.value, Enumeration.solve(instance).value() + CLOSE.value);
    }

    private static double relax(Instance instance, Settings settings) {
        SharedResponse response = SoloShare.response(instance);
        SoloShare.run(new Relaxation(settings), response);
        double value = response.relaxation().orElseThrow();
        assertThat(response.snapshot().bound())
                .isEqualTo(SoloShare.state(response).tolerance().roundUp(value));
        return value;
    }

    /**
     * Most small graphs have an integral LP, which would make any model look right. So after a few as they come, only
     * those are taken on which DFLOW's value is not whole, as far as a bounded search finds them.
     */
    private static List<Instance> cases(Problem problem) {
        List<Instance> cases = new ArrayList<>();
        // These draws give Steiner trees no fractional LP, so that one is built in a test of its own.
        int draws = problem == Problem.STP || problem == Problem.PCST ? CASES / 2 : 40 * CASES;
        for (int seed = 0; cases.size() < CASES && seed < draws; seed++) {
            Instance instance = draw(problem, new SplittableRandom(seed * 16L + problem.ordinal()));
            if (cases.size() < CASES / 2 || Math.abs(Math.IEEEremainder(relax(instance, DFLOW), 1)) > 0.01) {
                cases.add(instance);
            }
        }
        assertThat(cases).hasSizeGreaterThanOrEqualTo(Math.min(draws, CASES / 2 + 1));
        return cases;
    }

    /** A ring of seven nodes with cheap chords, many of them at one hub. Every problem on it has a solution. */
    private static Instance draw(Problem problem, SplittableRandom random) {
        int n = 7;
        GraphBuilder edges = new GraphBuilder();
        for (int v = 0; v < n; v++) {
            edges.add(v, (v + 1) % n, 1 + random.nextInt(30));
        }
        int hub = random.nextInt(n);
        for (int chord = 0; chord < 5; chord++) {
            int u = random.nextBoolean() ? hub : random.nextInt(n);
            int cost = 1 + random.nextInt(12) - (problem.allowsNegatives() ? 3 : 0);
            edges.add(u, (u + 1 + random.nextInt(n - 1)) % n, cost);
        }
        Sites sites = Sites.blank(n);
        for (int v = 0; v < n; v++) {
            sites.requirements()[v] = v % 3 == 0 ? 2 : random.nextInt(3);
            sites.prizes()[v] = sites.requirements()[v] == 0 ? 0 : 1 + random.nextInt(30);
            sites.weights()[v] = random.nextInt(15);
        }
        int k = problem == Problem.KCT ? 2 + random.nextInt(4) : 2 + random.nextInt(2);
        int root = problem.needsRoot() || random.nextBoolean() ? 0 : Instance.NONE;
        return new Instance(problem, edges.build(n), sites, k, root);
    }
}
