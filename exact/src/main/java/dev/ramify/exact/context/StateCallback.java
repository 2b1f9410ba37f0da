package dev.ramify.exact.context;

import dev.ramify.model.Solution;
import dev.ramify.race.FractionalSolution;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedWork;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reports a search of the whole problem to its race. */
final class StateCallback implements SearchCallback {
    private final SearchState state;
    private final String name;
    private volatile double ceiling = Double.POSITIVE_INFINITY;

    StateCallback(SearchState state, String name) {
        this.state = state;
        this.name = name;
    }

    @Override
    public double cutoff() {
        return state.cutoff();
    }

    @Override
    public @Nullable Solution best() {
        return state.best();
    }

    @Override
    public void offer(Solution solution) {
        state.offer(solution, name);
    }

    @Override
    public void bound(double bound) {
        state.raiseBound(Math.min(bound, ceiling), name);
        if (bound > cutoff() && state.tolerance().roundUp(ceiling) <= cutoff()) {
            state.giveUpProof();
        }
    }

    @Override
    public synchronized void limitProof(double proved) {
        ceiling = Math.min(ceiling, proved);
    }

    @Override
    public void share(SharedWork work) {
        state.share(work);
    }

    @Override
    public void fractional(Supplier<FractionalSolution> point) {
        state.setFractional(point.get());
    }
}
