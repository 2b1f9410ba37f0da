package dev.ramify.race;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * A component's claim on the job's cores. Cores change hands only inside these calls, and by counted work rather than
 * by the clock, so a race on one core is repeatable. Only the component's own thread may call them.
 */
public interface CpuShare {
    /** The share below which a component only fills idle time, and does not keep the race alive. */
    double IDLE = 0.05;

    /** Returns the name under which the component's results are credited. */
    String name();

    /** Returns the component's own seeded random numbers. */
    RandomGenerator random();

    /** Returns the number of cores that the job may use. */
    int cores();

    /** Returns how many of those it has just now, and at least 1. Any thread may ask. */
    default int grantedCores() {
        return cores();
    }

    /**
     * Reports work, in units of about one arc scanned. Cheap enough for inner loops.
     *
     * @throws Stopped if the job is over
     */
    void spend(long work);

    /**
     * Gives up the core until a condition holds. Any thread may test it, so it must be quick and take no lock.
     *
     * @throws Stopped if the job is over
     */
    void await(BooleanSupplier condition);

    /**
     * Gives up the core for a while, to wait for another process. The race stays alive meanwhile.
     *
     * @throws Stopped if the job is over
     */
    void pause(Duration time);

    /** Sets the component's weight in the sharing of cores. It starts at 1. */
    void setWeight(double weight);

    /** Starts a helper that has a share of its own and is credited under the same name. */
    void fork(Consumer<CpuShare> helper);

    /** Books the time from now on under a name in the statistics, until the phase is closed. */
    Stopwatch.Phase phase(String name);
}
