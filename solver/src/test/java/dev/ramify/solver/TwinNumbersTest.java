package dev.ramify.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.exact.context.Settings;
import dev.ramify.exact.context.Technique;
import dev.ramify.graph.Graph;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Sites;
import dev.ramify.model.Solution;
import dev.ramify.numerics.Tolerance;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.Snapshot;
import dev.ramify.testing.Enumeration;
import dev.ramify.testing.Seeded;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import dev.ramify.verify.Verifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Solves instances with extreme numbers, each beside a twin that has the same best networks and harmless numbers. The
 * twin is solved by enumeration or, where it is too large for that, with the default settings.
 */
class TwinNumbersTest {
    /** How the numbers are made extreme. */
    enum Kind {
        /** Some edges are forbidden by their cost. */
        HUGE_EDGES,
        /** Some customers are a must by their prize, or some nodes by their weight. */
        HUGE_PRIZES,
        /** A cheap region is walled in by huge edges. */
        WALLED_IN,
        /** All numbers are in a unit from 1e-12 to 1e12. */
        UNITS,
        /** The same with a unit that is no decimal, so that there is no step. */
        NO_STEP,
        /** Every edge costs a huge whole number and a little more. */
        HUGE_BASE,
        /** Every node weighs a huge number and a little more, so that one double stands for many objectives. */
        HUGE_WEIGHTS
    }

    /** Stands in the twin for a huge number: it is more than all others together. */
    private static final double LARGE = 1e6;

    private static final Set<Technique> NO_CORE_MODEL = Set.of(Technique.CORE_MODEL);

    /** A way to solve. */
    private record Way(String name, List<String> components, Settings settings) {}

    private static final List<Way> WAYS = List.of(
            new Way("full", List.of(), Settings.DEFAULT),
            new Way("dcut", List.of("branch-and-cut"), Settings.without(NO_CORE_MODEL)),
            new Way("plain", List.of("branch-and-cut"), Settings.without(Technique.beyondThesis())),
            new Way(
                    "dflow",
                    List.of("branch-and-cut"),
                    new Settings(NO_CORE_MODEL, Settings.Model.COMPACT_FLOW, Settings.Goal.PROOF)),
            new Way(
                    "relaxation",
                    List.of("branch-and-cut"),
                    new Settings(Set.of(), Settings.Model.CUTS, Settings.Goal.RELAXATION)));

    /** What a solve has published. */
    private static final class Run implements SharedResponse.Listener {
        final List<Double> bounds = new ArrayList<>();
        final List<String> warnings = new CopyOnWriteArrayList<>();
        final Snapshot end;

        Run(Instance instance, Way way) {
            SharedResponse response = new SharedResponse(instance, 0, 0, this);
            Solver.start(
                            response,
                            new Solver.Options(
                                    () -> Portfolio.select(way.components, way.settings), way.settings, 1, 1, null),
                            warnings::add)
                    .join();
            end = response.snapshot();
        }

        @Override
        public void onIncumbent(Snapshot snapshot, Incumbent incumbent) {}

        @Override
        public void onBound(Snapshot snapshot, String source) {
            bounds.add(snapshot.bound());
        }

        @Override
        public void onWithdrawal(String warning) {
            warnings.add(warning);
        }
    }

    @ParameterizedTest
    @EnumSource
    void noBoundPassesTheOptimumAndNoProofIsFalse(Kind kind) {
        check(kind, 0, 8);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void theSameOnThousandsOfCases(Kind kind) {
        check(kind, 8, 460);
    }

    private static void check(Kind kind, int from, int to) {
        int[] cases = new int[1];
        int[] proved = new int[1];
        Seeded.each(kind, from, to, seed -> {
            Problem problem =
                    kind == Kind.HUGE_WEIGHTS ? Problem.KCT : Problem.values()[seed % Problem.values().length];
            Random random = new Random(new SplittableRandom(seed).nextLong());
            boolean small = random.nextBoolean();
            Instance shape = small
                    ? TestInstances.tiny(problem, seed)
                    : TestInstances.medium(problem, seed, 10 + random.nextInt(12), TestInstances.Costs.TIED);
            if (!SoloShare.needsSearch(shape)) {
                return;
            }
            long draw = random.nextLong();
            Instance twin = numbered(shape, kind, draw, false);
            Instance extreme = numbered(shape, kind, draw, true);
            Solution best = small
                    ? Enumeration.solve(twin).solutions().get(0)
                    : new Run(twin, WAYS.get(0)).end.best().solution();
            double optimum = Verifier.verify(extreme, best).objective();
            double allowed = kind == Kind.NO_STEP ? Tolerance.RELATIVE_GAP * Math.abs(optimum) : 0;
            for (Way way : WAYS) {
                Run run = new Run(extreme, way);
                String what = problem + ", " + way.name;
                assertThat(run.bounds)
                        .as(what)
                        .allMatch(
                                bound -> bound <= optimum + (kind == Kind.NO_STEP ? 8 * Math.ulp(optimum) : 0),
                                "at most " + optimum);
                assertThat(run.warnings).as(what).allMatch(warning -> warning.contains("more digits"));
                if (run.end.optimal()) {
                    assertThat(run.end.objective()).as(what).isLessThanOrEqualTo(optimum + allowed);
                    assertThat(Verifier.verify(twin, run.end.best().solution()).objective())
                            .as(what)
                            .isEqualTo(Verifier.verify(twin, best).objective());
                } else if (!way.settings.relaxation()) {
                    assertThat(run.warnings).as(what).hasSize(1);
                    // A proof may be out of reach only where a best network itself has a huge number to pay.
                    assertThat(Math.abs(Verifier.verify(twin, best).objective()) > LARGE / 2 || cancels(twin))
                            .as(what + " is left open at " + run.end)
                            .isTrue();
                }
                cases[0] += way.settings.relaxation() ? 0 : 1;
                proved[0] += run.end.optimal() && !way.settings.relaxation() ? 1 : 0;
            }
        });
        assertThat(proved[0]).isGreaterThan(cases[0] / 2).isGreaterThan(to - from);
    }

    @Test
    void aStartThatPresolveLosesGivesNoProofOfRoundedCosts() {
        // Single nodes cost 33e14 and one less; so many steps are rounded, and presolve deletes both leaves.
        Instance instance = TestInstances.of(
                Problem.PCST,
                -1,
                -1,
                new int[] {1, 1, 1, 1, 1, 1},
                2,
                3,
                7e14,
                2,
                4,
                7e14,
                2,
                5,
                7e14,
                3,
                4,
                7e14,
                3,
                5,
                7e14,
                4,
                5,
                7e14,
                0,
                2,
                1e15,
                1,
                3,
                1e15);
        System.arraycopy(
                new double[] {9e14 - 1, 9e14, 6e14, 6e14, 6e14, 6e14},
                0,
                instance.sites().prizes(),
                0,
                6);
        SharedResponse response = SoloShare.response(instance);
        response.offer(new Solution(new int[] {0}, new int[0]), "start");
        Solver.start(
                        response,
                        new Solver.Options(() -> Portfolio.all(Settings.DEFAULT), Settings.DEFAULT, 1, 1, null),
                        warning -> {})
                .join();
        assertThat(response.snapshot().bound()).isBetween(32e14, 33e14 - 1);
    }

    /** Tells whether huge numbers of both signs may add up to a small objective. */
    private static boolean cancels(Instance twin) {
        return twin.problem() == Problem.KCT
                && Arrays.stream(twin.sites().weights()).anyMatch(weight -> weight >= LARGE);
    }

    /** Gives a graph and its customers numbers: the extreme ones, or the twin's. */
    private static Instance numbered(Instance shape, Kind kind, long seed, boolean extreme) {
        Random random = new Random(seed);
        int exponent = kind == Kind.UNITS || kind == Kind.NO_STEP
                ? random.nextInt(25) - 12
                : kind == Kind.HUGE_BASE ? 0 : -random.nextInt(4);
        double factor = kind == Kind.NO_STEP ? 1 + random.nextDouble() : 1;
        double size = Math.rint(Math.pow(10, 8 + (kind == Kind.HUGE_BASE ? 5 : 6.5) * random.nextDouble()));
        double huge = extreme ? size : LARGE;
        java.util.function.IntToDoubleFunction plain =
                units -> extreme ? factor * BigDecimal.valueOf(units, -exponent).doubleValue() : units;
        Graph graph = shape.graph();
        int n = graph.nodeCount();
        int wall = 1 + random.nextInt(n / 2 + 1);
        double[] costs = new double[graph.edgeCount()];
        for (int e = 0; e < costs.length; e++) {
            int inside = (graph.source(e) < wall ? 1 : 0) + (graph.target(e) < wall ? 1 : 0);
            double own = plain.applyAsDouble(
                    random.nextInt(kind == Kind.HUGE_BASE || (kind == Kind.WALLED_IN && inside == 2) ? 5 : 100)
                            * (graph.cost(e) < 0 ? -1 : 1));
            boolean forbidden =
                    kind == Kind.HUGE_EDGES ? random.nextInt(4) == 0 : kind == Kind.WALLED_IN && inside == 1;
            costs[e] = forbidden ? huge : kind == Kind.HUGE_BASE ? huge + own : own;
        }
        Sites sites = Sites.blank(n);
        for (int v = 0; v < n; v++) {
            sites.requirements()[v] = shape.sites().requirements()[v];
            boolean must = kind == Kind.HUGE_PRIZES && random.nextInt(3) == 0;
            double prize =
                    plain.applyAsDouble(random.nextInt(300)) + (kind == Kind.HUGE_BASE ? huge * random.nextInt(4) : 0);
            sites.prizes()[v] = !shape.isCustomer(v) ? 0 : must ? huge : prize;
            double weight = must ? huge * (2 * random.nextInt(2) - 1) : plain.applyAsDouble(random.nextInt(100) - 20);
            sites.weights()[v] = kind == Kind.HUGE_WEIGHTS ? huge : weight;
            if (shape.problem() == Problem.NWST) {
                sites.weights()[v] = Math.abs(sites.weights()[v]);
            }
            if (shape.problem() == Problem.MWCS && !must && v % 2 == 0) {
                sites.weights()[v] = -sites.weights()[v];
            }
        }
        return new Instance(shape.problem(), graph.withCosts(costs), sites, shape.k(), shape.root());
    }
}
