package dev.ramify.exact.context;

import dev.ramify.model.Precision;
import dev.ramify.race.Board;
import dev.ramify.race.Turn;

/**
 * The surroundings of one thread of an exact solve.
 *
 * @param referee takes the findings
 * @param turn the thread's claim on a core
 * @param precision the input's objective step
 * @param settings how to work
 * @param alarm interrupts native calls
 * @param audit the debug mode
 */
public record Context(Referee referee, Turn turn, Precision precision, Settings settings, Alarm alarm, Audit audit) {

    /** Returns the context of a component that reports to the board. */
    public static Context of(Board board, Turn turn, Settings settings, boolean wholeProblem) {
        Referee referee = new BoardReferee(board, turn.name(), wholeProblem);
        return new Context(referee, turn, board.precision(), settings, Alarm.of(board), Audit.OFF);
    }

    public boolean uses(Technique technique) {
        return settings.uses(technique);
    }

    public double cutoff() {
        return referee.cutoff();
    }

    public void spend(long work) {
        turn.spend(work);
    }

    public Context withReferee(Referee other) {
        return new Context(other, turn, precision, settings, alarm, audit);
    }

    public Context withTurn(Turn other) {
        return new Context(referee, other, precision, settings, alarm, audit);
    }
}
