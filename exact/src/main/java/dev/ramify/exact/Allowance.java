package dev.ramify.exact;

import dev.ramify.race.Component;
import dev.ramify.race.Turn;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.random.RandomGenerator;

/** A turn that ends after a given amount of work. */
final class Allowance implements Turn {
    /** Unwinds the work once the allowance is spent. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super("the allowance is spent", null, false, false);
        }
    }

    private final Turn turn;
    private long left;

    Allowance(Turn turn, long work) {
        this.turn = turn;
        left = work;
    }

    @Override
    public void spend(long work) {
        turn.spend(work);
        left -= work;
        if (left < 0) {
            throw new Exhausted();
        }
    }

    @Override
    public String name() {
        return turn.name();
    }

    @Override
    public RandomGenerator random() {
        return turn.random();
    }

    @Override
    public int cores() {
        return 1;
    }

    @Override
    public void await(BooleanSupplier condition) {
        turn.await(condition);
    }

    @Override
    public void share(double weight) {
        turn.share(weight);
    }

    @Override
    public void fork(Component helper) {
        throw new UnsupportedOperationException("an allowance is for one thread");
    }
}
