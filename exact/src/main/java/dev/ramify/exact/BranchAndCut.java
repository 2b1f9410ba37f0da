package dev.ramify.exact;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.context.Tune;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.search.ExactSolver;
import dev.ramify.race.Board;
import dev.ramify.race.Component;
import dev.ramify.race.Turn;

/** The exact search. Left alone, it ends with a proof. */
public final class BranchAndCut implements Component {
    private final Settings settings;

    public BranchAndCut(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void run(Board board, Turn turn) {
        turn.share(
                Shares.ascentLeads(board.form(), settings)
                        ? Tune.get("bcshare", 0.3)
                        : Shares.leading(board.form(), turn));
        new ExactSolver(Context.of(board, turn, settings, true), turn.cores()).solve(Kernel.of(board.form()));
    }
}
