package dev.ramify.heuristics;

import dev.ramify.heuristics.survivable.NetworkDesigner;
import dev.ramify.heuristics.tree.TreeDesigner;
import dev.ramify.model.Solution;
import dev.ramify.race.Board;
import dev.ramify.race.Turn;

/** The heuristic steps that every family of problems offers. All results are feasible. Not thread-safe. */
public interface Designer {
    /** Returns the designer for the board's problem, which must be feasible. */
    static Designer of(Board board, Turn turn) {
        return board.form().survivable()
                ? new NetworkDesigner(board.form(), turn)
                : new TreeDesigner(board.form(), turn);
    }

    /** Builds a solution from nothing, as quickly as possible. */
    Solution construct();

    /** Builds a solution that follows a fractional point. */
    Solution round(Rounding rounding);

    /** Returns a solution nearby that is no dearer. */
    Solution polish(Solution solution);

    /** Returns a random neighbour, which may be dearer. */
    Solution perturb(Solution solution);
}
