package dev.ramify.solver.region;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.reduce.Presolver;
import dev.ramify.exact.search.ExactSolver;
import dev.ramify.heuristics.Annealing;
import dev.ramify.heuristics.step.Rounding;
import dev.ramify.heuristics.survivable.NetworkHeuristic;
import dev.ramify.model.Solution;
import dev.ramify.race.Audit;
import dev.ramify.race.FractionalSolution;
import dev.ramify.race.SearchState;
import dev.ramify.race.WorkLimit;
import dev.ramify.shrink.Shrinker;
import java.util.Objects;

/** Looks for a better solution of one region's problem. */
final class RegionSolver implements SearchState.Parent {
    private final Region region;
    private final SearchState state;
    private final Context context;

    RegionSolver(Region region, Context whole) {
        this.region = region;
        state = new SearchState(region.form(), whole.tolerance(), this, Audit.OFF, whole.statistics());
        context = whole.on(state);
        offer(new Shrinker(region.form(), context::spend).shrink(region.present()));
    }

    private void offer(Solution solution) {
        state.offer(solution, context.cpu().name());
    }

    /** Runs the exact search within a limit on the work, and tells whether it came to its end. */
    boolean solveExactly(long work) {
        try {
            new ExactSolver(context.withCpu(new WorkLimit(context.cpu(), work)), 1).solve(Kernel.of(region.form()));
            return true;
        } catch (WorkLimit.Exhausted tooHard) {
            return false;
        }
    }

    /** Reduces the problem, and anneals for some steps. */
    void anneal(int steps) {
        Kernel kernel = Presolver.quick(context).reduce(Kernel.of(region.form()));
        Solution start = kernel == null ? null : kernel.project(best());
        if (kernel != null && start != null) {
            NetworkHeuristic heuristic = new NetworkHeuristic(kernel.form(), context.cpu());
            offer(kernel.lift(Annealing.run(kernel.form(), heuristic, start, steps, context.cpu(), found -> {})));
        }
    }

    /** Builds the region anew, along a point of the whole problem. */
    void round(FractionalSolution point) {
        Rounding rounding = Rounding.of(region.restrict(point), Rounding.Weight.W2, () -> 0.5);
        offer(new NetworkHeuristic(region.form(), context.cpu()).round(rounding));
    }

    SearchState state() {
        return state;
    }

    Solution best() {
        return Objects.requireNonNull(state.best());
    }

    /** Returns what the best solution saves. */
    double gain() {
        return region.form().value(region.present()) - state.objective();
    }

    @Override
    public void offer(Solution solution, String source) {
        // The whole network is verified when it is published.
    }

    @Override
    public double objective() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean raiseBound(double bound, String source) {
        return true;
    }

    @Override
    public void setRelaxation(double value) {}
}
