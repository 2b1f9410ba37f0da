package dev.ramify.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.exact.Recombination;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.context.Technique;
import dev.ramify.heuristics.Heuristics;
import dev.ramify.heuristics.step.PrimalHeuristic;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Solution;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.Snapshot;
import dev.ramify.testing.Enumeration;
import dev.ramify.testing.Seeded;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The components together and alone, on real threads. */
class PortfolioTest {
    /** Races to the end, and returns each change of the response in words. */
    private static List<String> race(
            Instance instance, List<String> names, Settings settings, int cores, Consumer<Snapshot> last) {
        List<String> story = new ArrayList<>();
        SharedResponse response = new SharedResponse(instance, 0, 0, new SharedResponse.Listener() {
            @Override
            public void onIncumbent(Snapshot snapshot, Incumbent incumbent) {
                story.add(incumbent.source() + " " + incumbent.solution());
            }

            @Override
            public void onBound(Snapshot snapshot, String source) {
                story.add(source + " " + snapshot.bound());
            }
        });
        List<String> warnings = new CopyOnWriteArrayList<>();
        Solver.start(
                        response,
                        new Solver.Options(() -> Portfolio.select(names, settings), settings, cores, 7, null),
                        warnings::add)
                .join();
        assertThat(warnings).isEmpty();
        assertThat(response.isStopped()).isTrue();
        last.accept(response.snapshot());
        return story;
    }

    @ParameterizedTest
    @EnumSource
    void allTogetherProveTheOptimumAndNoneAloneContradictsIt(Problem problem) {
        check(problem, 0, 2);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void theSameOnManyMore(Problem problem) {
        check(problem, 2, 60);
    }

    private static void check(Problem problem, int from, int to) {
        Seeded.each(problem, from, to, seed -> {
            Instance instance = TestInstances.tiny(problem, seed);
            if (!SoloShare.needsSearch(instance)) {
                return;
            }
            double optimum = Enumeration.solve(instance).value();

            race(instance, List.of(), Settings.DEFAULT, 1 + seed % 2, snapshot -> {
                assertThat(snapshot.optimal()).isTrue();
                assertThat(snapshot.objective()).isEqualTo(optimum);
            });
            for (String name : Portfolio.all(Settings.DEFAULT).keySet()) {
                race(instance, List.of(name), Settings.DEFAULT, 1, snapshot -> {
                    assertThat(snapshot.bound()).as(name).isLessThanOrEqualTo(optimum);
                    assertThat(snapshot.objective()).as(name).isGreaterThanOrEqualTo(optimum);
                });
            }
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"KCT", "TWO_NCON", "TWO_RPCSN"})
    void aRunOnOneCoreIsRepeatable(Problem problem) {
        Instance instance = TestInstances.grid(problem, 14, 50, 40, 3);
        Supplier<List<String>> run = () -> race(
                instance,
                List.of(),
                Settings.DEFAULT,
                1,
                end -> assertThat(end.optimal()).isTrue());
        assertThat(run.get()).hasSizeGreaterThan(3).isEqualTo(run.get());
    }

    @Test
    void threadsThatShareTheSearchTreeReachTheSameOptimum() {
        Settings branching = Settings.without(EnumSet.of(Technique.ROOT_LOOP, Technique.CORE_MODEL));
        for (int seed = 0; seed < 3; seed++) {
            Instance instance = TestInstances.grid(Problem.TWO_NCON, 8, 56, Instance.NONE, seed);
            Arrays.setAll(instance.sites().requirements(), v -> instance.isCustomer(v) ? 2 - v % 5 / 4 : 0);
            List<Double> optima = new ArrayList<>();
            for (int cores : new int[] {1, 3}) {
                race(instance, List.of("branch-and-cut"), cores == 1 ? Settings.DEFAULT : branching, cores, end -> {
                    assertThat(end.optimal()).isTrue();
                    optima.add(end.objective());
                });
            }
            assertThat(optima.get(1)).isEqualTo(optima.get(0));
        }
    }

    @Tag("long")
    @Test
    void threadsThatShareTheCoveringSearchReachTheSameOptimum() {
        long shared = 0;
        for (int seed = 0; seed < 12; seed++) {
            Instance instance = TestInstances.grid(Problem.TWO_NCON, 22, 50, Instance.NONE, seed);
            Arrays.setAll(instance.sites().requirements(), v -> instance.isCustomer(v) ? 2 : 0);
            List<Double> optima = new ArrayList<>();
            for (int cores : new int[] {1, 3}) {
                SharedResponse response = SoloShare.response(instance);
                Strategy strategy = Strategy.of(Strategy.Preset.FULL, Strategy.Formulation.AUTO)
                        .racing(List.of("branch-and-cut", "lp-guided"));
                Solver.start(response, strategy.options(cores, seed, null), Assertions::fail)
                        .join();
                assertThat(response.snapshot().optimal()).isTrue();
                optima.add(response.snapshot().objective());
                shared += response.statistics().summary().counts().stream()
                        .filter(count -> count.name().equals("shared covering nodes"))
                        .count();
            }
            assertThat(optima.get(1)).isEqualTo(optima.get(0));
        }
        assertThat(shared).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"potentials", "deep-cuts"})
    void theNameOfAFormerTechniqueIsStillAccepted(String name) {
        Strategy plain = Strategy.of(Strategy.Preset.PLAIN, Strategy.Formulation.AUTO);
        Settings settings = plain.enabling(List.of(name)).options(1, 0, null).settings();
        assertThat(settings.uses(Technique.RELAX_AND_CUT)).isEqualTo(name.equals("potentials"));
    }

    @Test
    void aBoundOfZeroStaysZeroOnDataWithoutAStep() {
        Instance instance = TestInstances.of(Problem.STP, -1, -1, new int[] {1, 1}, 0, 1, Math.PI, 0, 1, Math.E);
        assertThat(race(instance, List.of(), Settings.DEFAULT, 1, end -> {})).contains("presolve 0.0");
    }

    @Test
    void recombinationImprovesOnItsParents() {
        Instance instance = TestInstances.grid(Problem.TWO_NCON, 10, 30, Instance.NONE, 1);
        SharedResponse response = SoloShare.response(instance);
        PrimalHeuristic heuristic = Heuristics.of(response.form(), new SoloShare(1));
        Solution first = heuristic.construct();
        SearchState state = SoloShare.state(response);
        for (int i = 0; i < 12; i++) {
            state.offer(heuristic.perturb(first), "parent");
        }
        SoloShare.run(new Recombination(Settings.DEFAULT), state);
        assertThat(response.snapshot().best().source()).isNotEqualTo("parent");
        assertThat(response.snapshot().bound()).isNegative().isInfinite();
    }
}
