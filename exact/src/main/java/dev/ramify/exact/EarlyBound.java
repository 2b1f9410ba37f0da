package dev.ramify.exact;

import dev.ramify.exact.ascent.AscentGuide;
import dev.ramify.exact.ascent.DualAscent;
import dev.ramify.exact.ascent.NetworkAscent;
import dev.ramify.exact.ascent.ReducedCosts;
import dev.ramify.exact.ascent.TreeAscent;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.model.NormalForm;
import dev.ramify.race.Board;
import dev.ramify.race.Component;
import dev.ramify.race.Turn;

/**
 * Gives every job a bound in its first moments, by dual ascent on the input as it is. It raises small sets first, which
 * takes linear time, and then larger ones for as long as the graph's size allows.
 */
public final class EarlyBound implements Component {
    /** The most that arcs times the size of a set may be. */
    private static final long EFFORT = 2_000_000_000;

    @Override
    public void run(Board board, Turn turn) {
        Context context = Context.of(board, turn, Settings.DEFAULT, true);
        Kernel kernel = Kernel.of(board.form());
        NormalForm form = kernel.form();
        turn.share(2);
        long largest = EFFORT / (1 + form.graph().arcCount());
        if (form.survivable()) {
            DualAscent ascent = new DualAscent(form.graph(), context);
            for (int size = 256; size == 256 || (ascent.wasCutShort() && size < 1 << 24); size *= 32) {
                ascent.limitSets(size);
                context.referee()
                        .bound(NetworkAscent.of(form, ascent, null, null).bound());
                turn.share(1);
            }
            return;
        }
        TreeAscent ascent = new TreeAscent(form, context);
        double price = Double.NaN;
        for (int size = 16; size <= Math.max(16, largest); size *= 8) {
            ascent.engine().limitSets(size);
            ReducedCosts costs = ascent.search(price, context.referee()::bound);
            price = ascent.price();
            if (board.guide() == null) {
                board.setGuide(AscentGuide.of(kernel, costs));
            }
            // Once the exact search is ahead there is nothing to add.
            if (!ascent.engine().wasCutShort()
                    || board.standing().bound() > board.precision().roundUp(costs.bound())) {
                return;
            }
            turn.share(0.5);
        }
    }
}
