package dev.ramify.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.covering.RelaxAndCut;
import dev.ramify.exact.reduce.Edit;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.reduce.Presolver;
import dev.ramify.exact.survivable.CoreModel;
import dev.ramify.exact.survivable.LayerFixings;
import dev.ramify.graph.GraphBuilder;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Problem;
import dev.ramify.model.Sites;
import dev.ramify.model.Solution;
import dev.ramify.race.Incumbent;
import dev.ramify.testing.Enumeration;
import dev.ramify.testing.Seeded;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import dev.ramify.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The covering LP's bound, deletions and branching, each alone, and on grids against the simplex method. */
class RelaxAndCutTest {
    @ParameterizedTest
    @EnumSource(names = "TWO_.*", mode = EnumSource.Mode.MATCH_ALL)
    void itsBoundMostlyReachesTheOptimumAndItsDeletionsKeepIt(Problem problem) {
        int[] tried = new int[1];
        int[] tight = new int[1];
        int[] deleting = new int[1];
        Seeded.each(problem, 200, seed -> {
            Instance instance = TestInstances.tiny(problem, seed);
            if (!SoloShare.needsSearch(instance) || !NormalForm.of(instance).survivable()) {
                return;
            }
            Enumeration.Optimum optimum = Enumeration.solve(instance);
            Solution witness =
                    optimum.solutions().size() == 1 ? optimum.solutions().get(0) : null;
            Context context = Audited.context(instance, optimum.value(), witness, 0, Set.of());
            Kernel kernel = Kernel.of(NormalForm.of(instance));
            LayerFixings fixings = new LayerFixings();
            RelaxAndCut relaxation = new RelaxAndCut(kernel, fixings, context);
            double[] bound = new double[1];
            relaxation.run(1, better -> bound[0] = better);
            assertThat(bound[0]).isLessThanOrEqualTo(optimum.value());
            Edit edit = relaxation.fix();
            Kernel rest = kernel.apply(edit);
            CoreModel model = new CoreModel(rest.form());
            fixings.apply(rest, model);
            assertThat(optimum.solutions())
                    .anyMatch(best ->
                            rest.project(best) != null && model.columns().admit(model.encode(rest.project(best))));
            tried[0]++;
            tight[0] += bound[0] >= 0.99 * optimum.value() ? 1 : 0;
            deleting[0] += edit.isEmpty() ? 0 : 1;
        });
        assertThat(tight[0]).isGreaterThan(tried[0] / 2);
        assertThat(deleting[0]).isGreaterThan(tried[0] / 2);
    }

    @ParameterizedTest
    @EnumSource(names = "TWO_.*", mode = EnumSource.Mode.MATCH_ALL)
    void districtsOfAFewNodesGiveAValidBoundThatIsMostlyAsStrong(Problem problem) {
        int[] tried = new int[1];
        int[] weaker = new int[1];
        Seeded.each(problem, 100, seed -> {
            Instance instance = TestInstances.tiny(problem, seed);
            if (!SoloShare.needsSearch(instance) || !NormalForm.of(instance).survivable()) {
                return;
            }
            Enumeration.Optimum optimum = Enumeration.solve(instance);
            Context context = Audited.context(
                    instance, optimum.value(), optimum.solutions().get(0), 0, Set.of(Technique.ASCENT_CUTS));
            Kernel kernel = Kernel.of(NormalForm.of(instance));
            double[] bounds = new double[2];
            new RelaxAndCut(kernel, new LayerFixings(), context).run(1, better -> bounds[0] = better);
            new RelaxAndCut(kernel, new LayerFixings(), context)
                    .runInDistricts(2 + seed % 4, 1, better -> bounds[1] = better);
            assertThat(bounds[1]).isLessThanOrEqualTo(optimum.value());
            tried[0] += bounds[0] > 0 ? 1 : 0;
            weaker[0] += bounds[1] < bounds[0] - 0.02 * Math.abs(bounds[0]) - 0.01 ? 1 : 0;
        });
        assertThat(weaker[0]).isLessThan(tried[0] / 10);
    }

    @Test
    void threeCustomersThatShareThreeJunctionsTakeBranching() {
        // Each junction serves two customers. Half of each costs 4.5 in the LP, and any two of them cost 5.
        Instance instance = TestInstances.of(
                Problem.TWO_ECON,
                -1,
                0,
                new int[] {2, 0, 0, 0, 1, 1, 1, 2},
                0,
                7,
                0,
                0,
                7,
                0,
                0,
                1,
                100,
                0,
                2,
                100,
                0,
                3,
                100,
                1,
                4,
                100,
                1,
                5,
                100,
                2,
                5,
                100,
                2,
                6,
                100,
                3,
                6,
                100,
                3,
                4,
                100);
        Context context = Audited.context(instance, 500, null, 0, Set.of());
        RelaxAndCut relaxation = new RelaxAndCut(Kernel.of(NormalForm.of(instance)), new LayerFixings(), context);
        List<Double> bounds = new ArrayList<>();
        relaxation.run(1, bounds::add);
        assertThat(bounds.get(bounds.size() - 1)).isBetween(449.0, 450.0);
        relaxation.branch(1, bounds::add);
        assertThat(Verifier.verify(instance, context.callback().best()).objective())
                .isEqualTo(500);
        assertThat(bounds.get(bounds.size() - 1)).isGreaterThan(499.5);
    }

    /** Two triangles of paths, joined by three cheap edges: the LP takes half of each triangle. */
    @ParameterizedTest
    @EnumSource(names = "TWO_.*", mode = EnumSource.Mode.MATCH_ALL)
    void branchingOnBallsKeepsTheOptimumOfAPrism(Problem problem) {
        long[] balls = new long[1];
        Seeded.each(problem, 4, seed -> {
            Random random = Seeded.random(seed);
            GraphBuilder edges = new GraphBuilder();
            int[][] paths = {{0, 6, 1}, {1, 7, 2}, {2, 0}, {3, 8, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}};
            for (int i = 0; i < paths.length; i++) {
                for (int at = 1; at < paths[i].length; at++) {
                    edges.add(
                            paths[i][at - 1],
                            paths[i][at],
                            (i < 6 ? 2000 / (paths[i].length - 1) : 100) + random.nextInt(99));
                }
            }
            Sites sites = Sites.blank(9);
            Arrays.fill(sites.requirements(), 0, 6, 2);
            Arrays.fill(sites.prizes(), 0, 6, 5000);
            Instance instance = new Instance(problem, edges.build(9), sites, Instance.NONE, seed);
            Enumeration.Optimum optimum = Enumeration.solve(instance);
            Context context = Audited.context(
                    instance, optimum.value(), optimum.solutions().get(0), 0, Set.of());
            RelaxAndCut relaxation = new RelaxAndCut(Kernel.of(NormalForm.of(instance)), new LayerFixings(), context);
            List<Double> bounds = new ArrayList<>();
            relaxation.run(1, bounds::add);
            assertThat(bounds.get(bounds.size() - 1)).isLessThan(0.9 * optimum.value());
            relaxation.branch(1, bounds::add);
            assertThat(context.callback().best()).isEqualTo(optimum.solutions().get(0));
            balls[0] += Audited.counts(context).containsKey("ball splits") ? 1 : 0;
        });
        assertThat(balls[0]).isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = "TWO_.*", mode = EnumSource.Mode.MATCH_ALL)
    void someBranchKeepsTheOptimumAmongTiesAndFreeEdges(Problem problem) {
        int[] balls = new int[1];
        Seeded.each(problem, 4, seed -> {
            Instance instance = linkedTriangles(problem, Seeded.random(seed));
            if (!SoloShare.needsSearch(instance)) {
                return;
            }
            double optimum =
                    Audited.solve(instance, Set.of(Technique.RELAX_AND_CUT)).objective();
            Context context = Audited.forBoundsOnly(instance, optimum, seed % 2 * 0.02);
            RelaxAndCut relaxation = new RelaxAndCut(Kernel.of(NormalForm.of(instance)), new LayerFixings(), context);
            relaxation.run(1, context.callback()::bound);
            relaxation.branch(1, context.callback()::bound);
            balls[0] += Audited.counts(context).getOrDefault("ball splits", 0);
        });
        assertThat(balls[0]).isPositive();
    }

    /** Returns four triangles of paths, whose corners are paired by cheap edges, with customers of every kind. */
    private static Instance linkedTriangles(Problem problem, Random random) {
        int corners = 12;
        GraphBuilder edges = new GraphBuilder();
        Sites sites = Sites.blank(2 * corners);
        for (int v = 0; v < corners; v++) {
            int middle = corners + v;
            edges.add(v, middle, 100 * (2 + random.nextInt(2)));
            edges.add(middle, v / 3 * 3 + (v + 1) % 3, 100 * (2 + random.nextInt(2)));
            sites.requirements()[v] = random.nextInt(8) == 0 ? 1 : 2;
            sites.requirements()[middle] = random.nextInt(5) == 0 ? 1 : 0;
            sites.prizes()[v] = 300 * random.nextInt(6);
            sites.prizes()[middle] = 200 * sites.requirements()[middle];
            sites.mustServe()[v] = random.nextInt(6) == 0;
        }
        int[] order = random.ints(0, corners).distinct().limit(corners).toArray();
        for (int i = 0; i < corners; i += 2) {
            edges.add(order[i], order[i + 1], 100 * random.nextInt(2));
        }
        for (int i = 0; i < 4; i++) {
            edges.add(random.nextInt(3), random.nextInt(2 * corners), 100 * (2 + random.nextInt(5)));
        }
        return new Instance(problem, edges.build(2 * corners), sites, Instance.NONE, 0);
    }

    @Test
    void aCutAtANodeIsHalvedForACustomerThatIsHalfServed() {
        // Pairs of cheap ducts reach customer 3 only through node 1. A second path costs more than the prize.
        Instance instance = TestInstances.of(
                Problem.TWO_RPCSN, -1, 0, new int[] {2, 0, 0, 2}, 0, 1, 1, 0, 1, 1, 1, 3, 1, 1, 3, 1, 0, 3, 900);
        instance.sites().prizes()[3] = 500;
        double[] bound = new double[1];
        new RelaxAndCut(
                        Kernel.of(NormalForm.of(instance)),
                        new LayerFixings(),
                        Audited.context(instance, 500, null, 0, Set.of()))
                .run(1, better -> bound[0] = better);
        assertThat(bound[0]).isBetween(499.0, 500.0);
    }

    @ParameterizedTest
    @CsvSource({"2rsn, 6", "2ncon, 15", "2pcncon, 15"})
    void theRootIsACutNodeOnlyWhereItMayBe(String problem, double optimum) {
        // Two cheap triangles meet at the root, and one dear edge leads round it.
        Instance instance = TestInstances.of(
                Problem.named(problem),
                -1,
                0,
                new int[] {2, 2, 2, 2, 2},
                0,
                1,
                1,
                1,
                2,
                1,
                2,
                0,
                1,
                0,
                3,
                1,
                3,
                4,
                1,
                4,
                0,
                1,
                2,
                3,
                11);
        Arrays.fill(instance.sites().prizes(), 100);
        double[] bound = new double[1];
        new RelaxAndCut(
                        Kernel.of(NormalForm.of(instance)),
                        new LayerFixings(),
                        Audited.context(instance, optimum, null, 0, Set.of()))
                .run(1, better -> bound[0] = better);
        assertThat(bound[0]).isBetween(optimum - 0.5, optimum);
    }

    @Test
    void aCutAtTheRootHoldsWhenEitherCustomerIsLeftOut() {
        // Two rings at the root, of which a network can have one. The audit holds each row against the better.
        Instance instance = TestInstances.of(
                Problem.TWO_PCNCON, -1, 0, new int[] {2, 2, 2}, 0, 1, 1, 0, 1, 1, 0, 2, 1, 0, 2, 1, 1, 2, 500);
        instance.sites().prizes()[1] = 100;
        instance.sites().prizes()[2] = 90;
        Context context = Audited.context(instance, 92, Solution.of(instance.graph(), new int[] {0, 1}), 0, Set.of());
        new RelaxAndCut(Kernel.of(NormalForm.of(instance)), new LayerFixings(), context).run(1, bound -> {});
        assertThat(Audited.counts(context)).containsKeys("covering-node-cut", "seeded-cut");
    }

    @Test
    void aLeafThatIsBarredFromTheCoreDoesNotBarTheRingThatItHangsOn() {
        // The ring 0-1-2 has a leaf 3 at its junction 2, whose prize pays for the leaf's edge.
        Instance instance =
                TestInstances.of(Problem.TWO_PCECON, -1, 0, new int[] {2, 2, 0, 1}, 0, 1, 5, 1, 2, 5, 2, 0, 5, 2, 3, 3);
        instance.sites().prizes()[1] = 100;
        instance.sites().prizes()[3] = 4;
        Kernel whole = Kernel.of(NormalForm.of(instance));
        LayerFixings fixings = new LayerFixings();
        fixings.restrict(whole, e -> e != 3, e -> e == 3);
        Kernel reduced = Presolver.quick(Audited.context(instance, 18, null, 0, Set.of()))
                .reduce(whole);
        assertThat(reduced.form().graph().edgeCount()).isLessThan(4);
        assertThat(fixings.barredFromCore(reduced).stream()).isEmpty();
    }

    @Test
    void itAgreesWithTheSimplexMethodOnGrids() {
        compareOnGrids(0, 12);
    }

    @Tag("long")
    @Test
    void itAgreesOnHundredsOfGrids() {
        compareOnGrids(100, 400);
    }

    private static void compareOnGrids(int from, int to) {
        Set<String> fired = new HashSet<>();
        Seeded.each("grids", from, to, seed -> {
            Problem problem = Problem.values()[Problem.TWO_ECON.ordinal() + seed % 6];
            Instance instance = TestInstances.grid(problem, 9, 12 + seed % 5 * 6, Instance.NONE, seed);
            // Costs that differ in their last digits make the optimum unique, so that the audit has a witness.
            Random random = Seeded.random(seed);
            double[] costs = Arrays.stream(instance.graph().costs())
                    .map(cost -> 1e4 * cost + random.nextInt(10_000))
                    .toArray();
            Arrays.setAll(instance.sites().prizes(), v -> 1e4 * instance.sites().prizes()[v]);
            Instance distinct = new Instance(
                    problem, instance.graph().withCosts(costs), instance.sites(), Instance.NONE, instance.root());
            Incumbent best = Audited.solve(distinct, Set.of(Technique.RELAX_AND_CUT));
            fired.addAll(Audited.check(
                            distinct, best.objective(), best.solution(), seed % 4 * 0.05, Audited.Search.CUTS, Set.of())
                    .keySet());
        });
        assertThat(fired)
                .contains("covering-cut", "covering-node-cut", "layer-deletion", "ball splits", "column splits");
    }
}
