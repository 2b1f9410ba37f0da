package dev.ramify.exact.steiner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.exact.TestContexts;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.subset.SubsetDp;
import dev.ramify.graph.IntList;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.numerics.Tolerance;
import dev.ramify.testing.Seeded;
import dev.ramify.testing.SoloShare;
import dev.ramify.verify.Verdict;
import dev.ramify.verify.Verifier;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds each Steiner reduction, alone and with the others, against an oracle and under the audit. */
class SteinerOracleTest {
    private static final Set<Technique> ALL = EnumSet.range(Technique.LEAVES, Technique.BOUND_DELETION);

    /** Some tests to run, and the step that must fire. */
    enum Mix {
        LEAVES(null, Technique.LEAVES),
        CHAINS(null, Technique.CHAINS),
        NEAREST(null, Technique.NEAREST_REQUIRED),
        DISTANCES("steiner-distance", Technique.LONG_EDGES),
        EXTENDED_DISTANCES("steiner-distance", Technique.LONG_EDGES, Technique.EXTENDED_REDUCTIONS),
        LINKS("short-links", Technique.SHORT_LINKS),
        PATHS("profitable-paths", Technique.PROFITABLE_PATHS),
        REPLACEMENT("node-replacement", Technique.NODE_REPLACEMENT),
        EXTENDED_REPLACEMENT("node-replacement", Technique.NODE_REPLACEMENT, Technique.EXTENDED_REDUCTIONS),
        SEPARATORS("small-separators", Technique.SMALL_SEPARATORS),
        BOUNDS("bound-deletion", Technique.BOUND_DELETION),
        EXTENDED_BOUNDS(
                "extended-bounds",
                Technique.BOUND_DELETION,
                Technique.LONG_EDGES,
                Technique.NODE_REPLACEMENT,
                Technique.EXTENDED_REDUCTIONS),
        TOGETHER("node-replacement", ALL.toArray(new Technique[0]));

        private final String step;
        private final Set<Technique> disabled = EnumSet.copyOf(ALL);

        Mix(String step, Technique... enabled) {
            this.step = step;
            disabled.removeAll(List.of(enabled));
        }
    }

    @Test
    void eachMixKeepsTheOptimum() {
        checkMixes(0, 150);
    }

    @Tag("long")
    @Test
    void eachMixKeepsTheOptimumOfThousandsOfGraphs() {
        checkMixes(1000, 16_000);
    }

    private static void checkMixes(int from, int to) {
        Map<Mix, Integer> shrunk = new TreeMap<>();
        Seeded.each("the reductions", from, to, seed -> {
            SteinerCases.Case problem = SteinerCases.draw(seed);
            for (Mix mix : Mix.values()) {
                Context context = context(problem, seed, mix.disabled);
                Kernel kernel = reduce(problem, mix, Seeded.random(seed), context);
                assertThat(optimum(problem, kernel, context)).as("%s", mix).isEqualTo(problem.optimum());
                boolean fired = mix.step == null
                        ? kernel == null
                                || kernel.form().graph().nodeCount()
                                        < problem.form().graph().nodeCount()
                        : TestContexts.counts(context).containsKey(mix.step);
                shrunk.merge(mix, fired ? 1 : 0, Integer::sum);
            }
            checkWholeSolvers(problem, seed);
        });
        assertThat(shrunk)
                .allSatisfy((mix, count) -> assertThat(count).as("%s", mix).isGreaterThan((to - from) / 20));
    }

    private static void checkWholeSolvers(SteinerCases.Case problem, int seed) {
        for (Set<Technique> disabled : List.of(
                Set.<Technique>of(),
                EnumSet.of(Technique.SMALL_SEPARATORS, Technique.SHORT_LINKS, Technique.NODE_REPLACEMENT))) {
            Context context = context(problem, seed, disabled);
            Kernel kernel = SteinerReducer.thoroughly(Kernel.of(problem.form()), context);
            assertThat(optimum(problem, kernel, context)).as("presolve").isEqualTo(problem.optimum());
        }
        // With ties everywhere little is pruned, so the time is exponential in the number of terminals.
        int terminals = IntList.where(problem.form().required().length, problem.form()::attracts).length;
        if (terminals <= 13 && SubsetDp.suits(problem.form())) {
            Context context = context(problem, seed, Set.of());
            assertThat(SubsetDp.solve(
                            problem.form(),
                            FrozenGraph.of(problem.form(), context).lengths(),
                            context))
                    .isTrue();
            assertThat(optimum(problem, null, context)).as("subsets").isEqualTo(problem.optimum());
        }
    }

    /** Half of the contexts claim a magnitude that leaves no room to break ties. */
    private static Context context(SteinerCases.Case problem, int seed, Set<Technique> disabled) {
        Context plain = TestContexts.audited(
                problem.instance(), problem.optimum(), problem.witness(), seed % 3 * 0.1, disabled);
        Tolerance tolerance = seed % 2 == 0 ? plain.tolerance() : new Tolerance(Tolerance.LARGEST_MAGNITUDE, 1);
        return new Context(
                plain.callback(),
                new SoloShare(seed),
                tolerance,
                plain.settings(),
                plain.interrupts(),
                plain.audit(),
                plain.statistics());
    }

    /** Runs each kind of pass twice, with random effort. Small tables leave regions that are only partly solved. */
    private static Kernel reduce(SteinerCases.Case problem, Mix mix, Random random, Context context) {
        Passes passes = new Passes(Kernel.of(problem.form()), context);
        boolean bounds = !mix.disabled.contains(Technique.BOUND_DELETION);
        for (int round = 0; round < 2; round++) {
            if (bounds && passes.form() != null) {
                List<RootedAscent> ascents =
                        List.of(RootedAscent.of(passes.form(), context), RootedAscent.of(passes.form(), context));
                if (mix == Mix.BOUNDS) {
                    passes.deleteByBounds(ascents);
                } else {
                    passes.testWithBounds(ascents, random.nextInt(Effort.LEVELS.size()));
                }
            }
            passes.exhaust(random.nextInt(Effort.LEVELS.size()));
            passes.splitAtSeparators(2 << random.nextInt(9));
        }
        return passes.kernel();
    }

    /** Returns the best of what was submitted and what is left. A solution that is lifted goes to the verifier. */
    private static double optimum(SteinerCases.Case problem, Kernel kernel, Context context) {
        double left = Double.POSITIVE_INFINITY;
        if (kernel != null) {
            NormalForm form = kernel.form();
            if (IntList.where(form.required().length, v -> !form.required()[v]).length > 11 && SubsetDp.suits(form)) {
                left = SteinerCases.dreyfusWagner(form);
            } else if (IntList.where(form.required().length, form::attracts).length > 1) {
                Solution best = SteinerCases.enumerate(form);
                Verdict verdict = Verifier.verify(problem.instance(), kernel.lift(best));
                left = form.value(best);
                assertThat(verdict.violations()).isEmpty();
                assertThat(verdict.objective()).isLessThanOrEqualTo(left);
            }
        }
        Solution submitted = context.callback().best();
        return submitted == null ? left : Math.min(left, problem.form().value(submitted));
    }
}
