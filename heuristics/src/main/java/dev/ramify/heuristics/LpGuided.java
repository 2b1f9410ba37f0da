package dev.ramify.heuristics;

import dev.ramify.graph.IntList;
import dev.ramify.model.Solution;
import dev.ramify.race.Board;
import dev.ramify.race.Component;
import dev.ramify.race.Guide;
import dev.ramify.race.Turn;
import java.util.Objects;

/** Rounds each fresh fractional point with W1 and W2, and with both ways of choosing customers. */
public final class LpGuided implements Component {
    private final boolean useW1;
    private final boolean useW2;

    public LpGuided(boolean useW1, boolean useW2) {
        this.useW1 = useW1;
        this.useW2 = useW2;
    }

    @Override
    public void run(Board board, Turn turn) {
        turn.await(() -> board.guide() != null);
        Designer designer = Designer.of(board, turn);
        int failures = 0;
        while (true) {
            Guide guide = Objects.requireNonNull(board.guide());
            for (int way : IntList.where(4, any -> any % 2 == 0 ? useW2 : useW1)) {
                // A newer point is likely a better one, so each way takes the latest.
                Guide latest = Objects.requireNonNull(board.guide());
                Solution rounded = designer.round(Rounding.of(latest, way % 2 == 0, way >= 2, turn.random()));
                failures = board.offer(designer.polish(rounded), turn.name()) ? 0 : failures + 1;
            }
            turn.share(Math.max(0.1, 1 - failures / 60.0));
            turn.await(() -> !guide.equals(board.guide()));
        }
    }
}
