package dev.ramify.heuristics;

import dev.ramify.model.Solution;
import dev.ramify.race.Board;
import dev.ramify.race.Component;
import dev.ramify.race.Turn;

/** Gives every feasible job its first solution. */
public final class Construction implements Component {
    @Override
    public void run(Board board, Turn turn) {
        turn.share(1e6);
        Designer designer = Designer.of(board, turn);
        Solution first = designer.construct();
        board.offer(first, turn.name());
        turn.share(0.3);
        board.offer(designer.polish(first), turn.name());
    }
}
