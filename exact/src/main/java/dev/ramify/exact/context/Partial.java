package dev.ramify.exact.context;

import dev.ramify.model.Solution;
import dev.ramify.race.Guide;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reports on a part of a search, and keeps its bounds from claiming too much.
 *
 * @param referee the referee of the whole search
 * @param target the most that a solution of this part costs
 * @param rest a bound on the solutions outside this part
 */
public record Partial(Referee referee, double target, double rest) implements Referee {

    /** The solutions up to a target. A low target lets the bounds delete nearly everything. */
    public static Partial upTo(Referee referee, double target) {
        return new Partial(referee, target, target);
    }

    /** One branch, while others wait that have the given bound. */
    public static Partial beside(Referee referee, double waiting) {
        return new Partial(referee, Double.POSITIVE_INFINITY, waiting);
    }

    @Override
    public double cutoff() {
        return Math.min(target, referee.cutoff());
    }

    @Override
    public double wanted() {
        return referee.wanted();
    }

    @Override
    public @Nullable Solution best() {
        return referee.best();
    }

    @Override
    public void offer(Solution solution) {
        referee.offer(solution);
    }

    @Override
    public void bound(double bound) {
        referee.bound(Math.min(bound, rest));
    }

    @Override
    public void guide(Supplier<Guide> guide) {
        referee.guide(guide);
    }
}
