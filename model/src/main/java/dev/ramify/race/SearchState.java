package dev.ramify.race;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.numerics.Tolerance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Where the components of one race meet: the presolved problem in whole numbers, its best solutions, its bound and the
 * latest fractional point. Each improvement goes to the {@link Parent} first, which lifts and verifies it. Thread-safe;
 * reading takes no lock.
 */
public final class SearchState {
    private static final int ELITE_SIZE = 12;

    /** The larger problem that this one stands for. Values are in this problem's numbers. */
    public interface Parent {
        /** Takes a solution, and throws if it is none. */
        void offer(Solution solution, String source);

        /** Returns the best objective that is known, perhaps of a solution that this problem has lost; or infinity. */
        double objective();

        /** Takes a bound, and tells whether its source is still believed. */
        boolean raiseBound(double bound, String source);

        void setRelaxation(double value);

        /** Hears of work on this whole problem, in which other processes could help. */
        default void share(SharedWork work) {}
    }

    private final NormalForm form;
    private final Tolerance tolerance;
    private final Parent parent;
    private final Audit audit;
    private final Statistics statistics;
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private volatile List<Candidate> elite = List.of();
    private volatile double objective;
    private volatile double bound = Double.NEGATIVE_INFINITY;
    private volatile String boundSource = "";
    private volatile @Nullable FractionalSolution fractional;
    private volatile @Nullable Subproblem successor;
    private volatile boolean drowned;

    public SearchState(NormalForm form, Tolerance tolerance, Parent parent, Audit audit, Statistics statistics) {
        this.form = form;
        this.tolerance = tolerance;
        this.parent = parent;
        this.audit = audit;
        this.statistics = statistics;
        objective = parent.objective();
    }

    /** Takes over the objective and bound of the race before, on whose cutoff the reductions between them rest. */
    public synchronized void continueFrom(SearchState earlier) {
        objective = Math.min(objective, earlier.objective);
        bound = earlier.bound;
        boundSource = earlier.boundSource;
    }

    public NormalForm form() {
        return form;
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    public Audit audit() {
        return audit;
    }

    public Statistics statistics() {
        return statistics;
    }

    /** Returns the best objective that is known, or infinity. Presolve may have removed the solution that has it. */
    public double objective() {
        return objective;
    }

    /** Returns the best bound of this race, or minus infinity. */
    public double bound() {
        return bound;
    }

    /** Returns the value that a solution must not exceed to be an improvement. */
    public double cutoff() {
        return tolerance.cutoff(objective);
    }

    /** Tells whether no improvement is left, or none that this problem's numbers let a search tell from rounding. */
    public boolean isExhausted() {
        return bound > cutoff() || drowned;
    }

    /** Ends the race, because a search has run to its end and rounding errors have kept its bound short. */
    public void giveUpProof() {
        drowned = true;
        stop();
    }

    /** Returns the best few distinct solutions, the best first. The list is a new object after each change. */
    public List<Candidate> elite() {
        return elite;
    }

    /** Returns the best solution that is known within this problem. */
    public @Nullable Solution best() {
        List<Candidate> ranked = elite;
        return ranked.isEmpty() ? null : ranked.get(0).solution();
    }

    /** Returns the latest fractional point. */
    public @Nullable FractionalSolution fractional() {
        return fractional;
    }

    public void setFractional(FractionalSolution latest) {
        fractional = latest;
    }

    /** Reports the LP's own optimum, not rounded up. */
    public void setRelaxation(double value) {
        parent.setRelaxation(value);
    }

    /**
     * Submits a solution, and tells whether it is better than all others of this problem.
     *
     * @throws IllegalStateException if it claims to be an improvement and fails the verifier
     */
    @CanIgnoreReturnValue
    public boolean offer(Solution solution, String source) {
        Candidate candidate = new Candidate(solution, form.value(solution));
        boolean improves = candidate.objective() < objective;
        if (improves) {
            parent.offer(solution, source);
        }
        boolean best = record(candidate);
        if (improves) {
            repeatBound();
        }
        stopIfClosed();
        return best;
    }

    /** Takes up a better objective that the parent has learnt of from elsewhere. */
    public void refresh() {
        lowerObjective(parent.objective());
    }

    /** From now on seeks only what beats an objective that another process has reached in the same numbers. */
    public void lowerObjective(double reached) {
        synchronized (this) {
            objective = Math.min(objective, reached);
        }
        repeatBound();
        stopIfClosed();
    }

    /** Offers other processes a part in some work on this whole problem. */
    public void share(SharedWork work) {
        parent.share(work);
    }

    /** The bound may close the gap to a new solution, which only the parent can tell. */
    private void repeatBound() {
        double own;
        String source;
        synchronized (this) {
            own = bound;
            source = boundSource;
        }
        if (own > Double.NEGATIVE_INFINITY) {
            var unused = parent.raiseBound(own, source);
        }
    }

    private synchronized boolean record(Candidate candidate) {
        double value = candidate.objective();
        if (value < bound) {
            // A solution outranks a bound. The parent has withdrawn this one too.
            bound = Double.NEGATIVE_INFINITY;
        }
        objective = Math.min(objective, Math.min(value, parent.objective()));
        boolean best = elite.isEmpty() || value < elite.get(0).objective();
        boolean ranks =
                elite.size() < ELITE_SIZE || value <= elite.get(ELITE_SIZE - 1).objective();
        if (ranks && !elite.contains(candidate)) {
            List<Candidate> ranked = new ArrayList<>(elite);
            ranked.add(candidate);
            ranked.sort(Comparator.comparingDouble(Candidate::objective));
            elite = List.copyOf(ranked.subList(0, Math.min(ELITE_SIZE, ranked.size())));
        }
        return best;
    }

    /**
     * Submits a proof that every solution within the {@link #cutoff()} costs at least this much. Infinity says that
     * there is no such solution.
     */
    public void raiseBound(double proved, String source) {
        double rounded = Math.min(tolerance.roundUp(proved), tolerance.justBeyond(cutoff()));
        if (Double.isNaN(rounded) || rounded == Double.POSITIVE_INFINITY) {
            throw new IllegalStateException(source + " claimed the bound " + proved + " on a feasible instance");
        }
        if (rounded > bound && parent.raiseBound(rounded, source)) {
            synchronized (this) {
                if (rounded > bound && rounded <= objective) {
                    bound = rounded;
                    boundSource = source;
                }
            }
            if (bound > cutoff()) {
                // A solution may have come in between, before this bound was here to be repeated.
                repeatBound();
            }
            stopIfClosed();
        }
    }

    private void stopIfClosed() {
        if (isExhausted()) {
            stop();
        }
    }

    /**
     * Ends this race in favour of one on a smaller problem, which holds a best solution unless the best known one is
     * that already. Under a quota, the heuristics need a problem in which no node but the root is required.
     */
    public void restart(Subproblem smaller) {
        successor = smaller;
        stop();
    }

    /** Returns the problem that a component has asked to go on with. */
    public @Nullable Subproblem successor() {
        return successor;
    }

    /** Ends the race. */
    public void stop() {
        stopped.complete(null);
    }

    /** Returns what completes when the race ends, on the thread that ends it. */
    public CompletableFuture<Void> stopped() {
        return stopped;
    }
}
