package dev.ramify.exact.context;

import dev.ramify.model.Solution;
import dev.ramify.race.FractionalSolution;
import dev.ramify.race.SharedWork;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where an exact solve gets its cutoff and leaves its findings, all in the numbers of the race's problem. Thread-safe.
 */
public interface SearchCallback {
    /** Returns the value that a solution must not exceed to be wanted. It never rises. */
    double cutoff();

    /** Returns the value up to which a solution is welcome though not sought. It is at least the cutoff. */
    default double wanted() {
        return cutoff();
    }

    /** Returns the best known solution. */
    @Nullable
    Solution best();

    void offer(Solution solution);

    /** Says that every wanted solution costs at least this much. */
    void bound(double bound);

    /** Says that a part was closed with only this much proved, so that no later bound may claim more. */
    void limitProof(double proved);

    /** Offers other processes a part in some work, if that is on the job's whole problem. */
    default void share(SharedWork work) {}

    /** Passes on a fractional point, which is built only if somebody wants it. */
    void fractional(Supplier<FractionalSolution> fractional);
}
