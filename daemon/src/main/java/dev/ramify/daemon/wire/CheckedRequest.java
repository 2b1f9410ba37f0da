package dev.ramify.daemon.wire;

import dev.ramify.model.Instance;
import dev.ramify.model.Solution;
import dev.ramify.solver.CoreBudget;
import dev.ramify.solver.Solver;
import dev.ramify.solver.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * A checked request.
 *
 * @param instance what to solve
 * @param start the caller's feasible network, if any
 * @param draft the caller's infeasible network, if that is to be repaired
 * @param witness a best network for the audit, if any
 * @param timeLimit in seconds; infinite for none
 * @param relativeGap the gap at which to stop
 * @param absoluteGap the difference at which to stop
 * @param seed the seed of all random choices
 * @param threads the most cores to use; 0 for all
 * @param strategy what races, and how
 * @param incumbentNetworks whether incumbent events carry their networks
 */
public record CheckedRequest(
        Instance instance,
        @Nullable Solution start,
        @Nullable Solution draft,
        @Nullable Solution witness,
        double timeLimit,
        double relativeGap,
        double absoluteGap,
        long seed,
        int threads,
        Strategy strategy,
        boolean incumbentNetworks) {
    /** Returns how to solve it on some cores. */
    public Solver.Options solverOptions(CoreBudget cores) {
        return strategy.options(cores.most(), seed, witness).on(cores).repairing(draft);
    }
}
