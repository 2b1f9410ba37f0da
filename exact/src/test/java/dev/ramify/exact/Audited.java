package dev.ramify.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramify.exact.context.Alarm;
import dev.ramify.exact.context.Audit;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Referee;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.search.AscentSearch;
import dev.ramify.exact.search.ExactSolver;
import dev.ramify.model.Instance;
import dev.ramify.model.Solution;
import dev.ramify.race.Board;
import dev.ramify.race.Guide;
import dev.ramify.race.Incumbent;
import dev.ramify.testing.Solo;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Runs an exact search under the audit, with the cutoff as tight as it can be from the start. */
final class Audited implements Referee {
    /** The two exact searches. */
    enum Search {
        CUTS,
        ASCENT
    }

    private final Board board;
    private final double optimum;
    private final double ceiling;

    private Audited(Instance instance, double optimum, double ceiling) {
        board = Solo.board(instance);
        this.optimum = optimum;
        this.ceiling = board.precision().justAbove(ceiling) + tolerance(optimum);
    }

    /** Solves with no audit and no help. */
    static Incumbent solve(Instance instance, Set<Technique> disabled) {
        Board board = Solo.board(instance);
        Solo.run(new BranchAndCut(Settings.without(disabled)), board);
        assertThat(board.standing().optimal()).isTrue();
        return board.standing().best();
    }

    /**
     * Checks that a search finds and proves a known optimum, and returns what fired.
     *
     * @param witness the only optimal solution, or null if there may be several
     * @param slack how far above the optimum the cutoff starts, as a share of it
     */
    static Map<String, Integer> check(
            Instance instance, double optimum, Solution witness, double slack, Search search, Set<Technique> disabled) {
        Context context = context(instance, optimum, witness, slack, disabled);
        Audited referee = (Audited) context.referee();
        Kernel kernel = Kernel.of(referee.board.form());
        if (search == Search.ASCENT) {
            new AscentSearch(context).solve(kernel);
        } else {
            new ExactSolver(context, 1).solve(kernel);
        }
        assertThat(referee.board.standing().objective()).isCloseTo(optimum, within(tolerance(optimum)));
        assertThat(referee.board.standing().optimal()).isTrue();
        return context.audit().counts();
    }

    static Context context(Instance instance, double optimum, Solution witness, double slack, Set<Technique> disabled) {
        Audited referee = new Audited(instance, optimum, optimum + slack * Math.abs(optimum));
        return new Context(
                referee,
                new Solo(1),
                referee.board.precision(),
                Settings.without(disabled),
                new Alarm(),
                new Audit(witness, optimum));
    }

    static double tolerance(double value) {
        return 1e-6 + 1e-9 * Math.abs(value);
    }

    @Override
    public double cutoff() {
        return Math.min(ceiling, board.cutoff());
    }

    @Override
    public Solution best() {
        return board.standing().best() == null ? null : board.standing().best().solution();
    }

    @Override
    public void offer(Solution solution) {
        board.offer(solution, "exact");
    }

    @Override
    public void bound(double bound) {
        assertThat(Math.min(bound, board.standing().objective())).isLessThanOrEqualTo(optimum + tolerance(optimum));
        board.raiseBound(bound, "exact");
    }

    @Override
    public void guide(Supplier<Guide> guide) {
        assertThat(guide.get().edges()).hasSize(board.form().graph().edgeCount());
    }
}
