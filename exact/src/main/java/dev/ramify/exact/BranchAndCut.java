package dev.ramify.exact;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.search.ExactSolver;
import dev.ramify.race.Board;
import dev.ramify.race.Component;
import dev.ramify.race.Turn;

/** The exact search. Left alone, it ends with a proof. */
public final class BranchAndCut implements Component {
    /** The work that each rival does first, by weight. Dual ascent mostly finishes in that time where it leads. */
    private static final long HEAD_START = 10_000_000;

    private final Settings settings;

    public BranchAndCut(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void run(Board board, Turn turn) {
        if (Shares.ascentLeads(board.form(), settings)) {
            // Work that is reported but not done lets the others go first, unless a core is free.
            turn.spend(HEAD_START);
            turn.share(Shares.SECOND);
        } else {
            turn.share(Shares.leading(board.form(), turn));
        }
        new ExactSolver(Context.of(board, turn, settings, true), turn.cores()).solve(Kernel.of(board.form()));
    }
}
