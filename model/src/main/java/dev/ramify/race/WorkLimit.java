package dev.ramify.race;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.math3.random.RandomGenerator;

/** A share that ends after a given amount of work. */
public final class WorkLimit implements CpuShare {
    /** Unwinds the work once the limit is reached. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super("the work limit is reached", null, false, false);
        }
    }

    private final CpuShare cpu;
    private final long limit;
    private long spent;

    public WorkLimit(CpuShare cpu, long work) {
        this.cpu = cpu;
        limit = work;
    }

    /** Returns the work so far. */
    public long spent() {
        return spent;
    }

    @Override
    public void spend(long work) {
        cpu.spend(work);
        spent += work;
        if (spent > limit) {
            throw new Exhausted();
        }
    }

    @Override
    public String name() {
        return cpu.name();
    }

    @Override
    public RandomGenerator random() {
        return cpu.random();
    }

    @Override
    public int cores() {
        return 1;
    }

    @Override
    public void await(BooleanSupplier condition) {
        cpu.await(condition);
    }

    @Override
    public void pause(Duration time) {
        cpu.pause(time);
    }

    /** Does nothing, as the weight is the whole component's and not one task's. */
    @Override
    public void setWeight(double weight) {}

    @Override
    public void fork(Consumer<CpuShare> helper) {
        throw new UnsupportedOperationException("a work limit is for one thread");
    }

    @Override
    public Stopwatch.Phase phase(String name) {
        return cpu.phase(name);
    }
}
