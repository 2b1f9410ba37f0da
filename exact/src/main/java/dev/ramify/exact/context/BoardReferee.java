package dev.ramify.exact.context;

import dev.ramify.model.Solution;
import dev.ramify.race.Board;
import dev.ramify.race.Guide;
import dev.ramify.race.Incumbent;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reports to a job's board.
 *
 * @param board the board
 * @param name the component to credit
 * @param wholeProblem whether the solve covers every solution; if not, its bounds and points are dropped
 */
public record BoardReferee(Board board, String name, boolean wholeProblem) implements Referee {
    @Override
    public double cutoff() {
        return board.cutoff();
    }

    @Override
    public @Nullable Solution best() {
        Incumbent best = board.standing().best();
        return best == null ? null : best.solution();
    }

    @Override
    public void offer(Solution solution) {
        board.offer(solution, name);
    }

    @Override
    public void bound(double bound) {
        if (wholeProblem) {
            board.raiseBound(bound, name);
        }
    }

    @Override
    public void guide(Supplier<Guide> guide) {
        if (wholeProblem) {
            board.setGuide(guide.get());
        }
    }
}
