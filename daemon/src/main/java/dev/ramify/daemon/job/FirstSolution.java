package dev.ramify.daemon.job;

import dev.ramify.daemon.race.Race;
import dev.ramify.daemon.wire.Plan;
import dev.ramify.race.Board;
import dev.ramify.race.Component;
import dev.ramify.race.Incumbent;
import dev.ramify.race.Standing;
import java.util.Map;
import java.util.function.Consumer;

/** Finds a solution for a job that waits for cores, by the construction heuristic alone, which has no native code. */
final class FirstSolution {
    private static final String COMPONENT = "construction";

    private FirstSolution() {}

    /** Offers a solution to the board, unless it has one or the plan rules out the heuristic. Blocks until then. */
    static void find(Plan plan, Board board, Consumer<String> warnings) {
        Component construction = plan.strategy().portfolio().get(COMPONENT);
        if (construction == null || board.isStopped() || board.standing().best() != null) {
            return;
        }
        // A race stops its board when it runs dry, so this one has a board of its own.
        Board scratch = new Board(plan.instance(), 0, 0, new Board.Listener() {
            @Override
            public void onIncumbent(Standing standing, Incumbent incumbent) {}

            @Override
            public void onBound(Standing standing, String source) {}
        });
        board.onStop(scratch::stop);
        Race.start(scratch, Map.of(COMPONENT, construction), 1, plan.seed(), warnings)
                .join();
        Incumbent best = scratch.standing().best();
        if (best != null) {
            board.offer(best.solution(), best.source());
        }
    }
}
