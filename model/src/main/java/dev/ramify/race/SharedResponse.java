package dev.ramify.race;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.model.Backbone;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.shrink.Shrinker;
import dev.ramify.verify.Verdict;
import dev.ramify.verify.Verifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;

/**
 * A job's answer so far, in the input's own numbers. It verifies each solution before it accepts it, credits each
 * improvement, and alone decides that the gap is closed. Thread-safe; reading takes no lock.
 */
public final class SharedResponse {
    /** Hears of each change, in order and under the response's lock: it must be quick and never block. */
    public interface Listener {
        void onIncumbent(Snapshot snapshot, Incumbent incumbent);

        void onBound(Snapshot snapshot, String source);

        /** Hears why a bound is withdrawn. The incumbent that follows carries the bound that is left. */
        default void onWithdrawal(String warning) {}
    }

    private final Instance instance;
    private final Backbone backbone;
    private final double relativeGap;
    private final double absoluteGap;
    private final Listener listener;
    private final Set<Runnable> followers = new CopyOnWriteArraySet<>();
    private final Statistics statistics = new Statistics();
    private final CompletableFuture<StopReason> stopped = new CompletableFuture<>();
    private volatile Snapshot snapshot = new Snapshot(null, Double.NEGATIVE_INFINITY);
    private volatile OptionalDouble relaxation = OptionalDouble.empty();

    /** The best bound of each source that is believed. */
    @GuardedBy("this")
    private final Map<String, Double> bounds = new LinkedHashMap<>();

    @GuardedBy("this")
    private final Set<String> refuted = new HashSet<>();

    private volatile boolean frozen;

    /** Makes a response that stops the job once either gap is reached. */
    public SharedResponse(Instance instance, double relativeGap, double absoluteGap, Listener listener) {
        this.instance = instance;
        this.relativeGap = relativeGap;
        this.absoluteGap = absoluteGap;
        this.listener = listener;
        backbone = new Backbone(instance);
    }

    public Instance instance() {
        return instance;
    }

    /** Returns the translation between the instance, whose solutions this takes, and its {@link #form()}. */
    public Backbone backbone() {
        return backbone;
    }

    public NormalForm form() {
        return backbone.form();
    }

    public Statistics statistics() {
        return statistics;
    }

    /** Returns the best solution and bound, which no longer change once the job has stopped. */
    public Snapshot snapshot() {
        return snapshot;
    }

    /** Returns the LP's own optimum, not rounded to the step, if the job asked for it and got that far. */
    public OptionalDouble relaxation() {
        return relaxation;
    }

    public void setRelaxation(double value) {
        relaxation = OptionalDouble.of(value);
    }

    /**
     * Submits a solution, and tells whether it is the new best. If it lies below a bound, that bound is withdrawn and
     * its source is not believed again.
     *
     * @throws IllegalStateException if it fails the verifier
     */
    @CanIgnoreReturnValue
    public boolean offer(Solution candidate, String source) {
        Incumbent incumbent = verified(candidate, source);
        if (Arrays.stream(candidate.edges()).anyMatch(e -> instance.graph().cost(e) == 0)) {
            Shrinker shrinker = new Shrinker(backbone.preferringUplinks(), work -> {});
            Incumbent stripped = verified(backbone.lift(shrinker.shrink(backbone.project(candidate))), source);
            incumbent = incumbent.beats(stripped) ? incumbent : stripped;
        }
        boolean improved = record(incumbent);
        stopIfClosed();
        return improved;
    }

    private Incumbent verified(Solution solution, String source) {
        Verdict verdict = Verifier.verify(instance, solution);
        if (!verdict.feasible()) {
            throw new IllegalStateException(source + " offered an infeasible network: "
                    + verdict.violations().get(0).message());
        }
        return new Incumbent(solution, verdict, source);
    }

    private synchronized boolean record(Incumbent incumbent) {
        Incumbent best = snapshot.best();
        if (frozen || snapshot.optimal() || (best != null && !incumbent.beats(best))) {
            return false;
        }
        double objective = incumbent.objective();
        double bound = Double.NEGATIVE_INFINITY;
        for (Map.Entry<String, Double> claim : bounds.entrySet()) {
            if (claim.getValue() <= objective) {
                bound = Math.max(bound, claim.getValue());
            } else {
                refuted.add(claim.getKey());
                listener.onWithdrawal("the bound " + claim.getValue() + " from " + claim.getKey()
                        + " is withdrawn, as a" + " solution of " + objective
                        + " exists; this is a fault in Ramify, so please report it");
            }
        }
        bounds.keySet().removeAll(refuted);
        snapshot = new Snapshot(incumbent, bound);
        listener.onIncumbent(snapshot, incumbent);
        followers.forEach(Runnable::run);
        return true;
    }

    /** Runs an action after each better solution, on the terms of a {@link Listener}. Returns what ends that. */
    public Runnable onBetterSolution(Runnable action) {
        followers.add(action);
        return () -> followers.remove(action);
    }

    /**
     * Submits a proof that no solution better than the best known one costs less than this, and tells whether its
     * source is still believed. The bound is taken as it is: the allowance for rounding is its source's job.
     */
    @CanIgnoreReturnValue
    public boolean raiseBound(double bound, String source) {
        boolean believed = recordBound(bound, source);
        stopIfClosed();
        return believed;
    }

    /** Submits a bound that is within the relative gap of the best solution, on data with no step, as a proof. */
    @CanIgnoreReturnValue
    public boolean closeGap(double bound, String source) {
        synchronized (this) {
            if (refuted.contains(source)) {
                return false;
            }
            if (!frozen && !snapshot.optimal()) {
                snapshot = new Snapshot(
                        snapshot.best(),
                        Math.min(snapshot.objective(), Math.max(bound, snapshot.bound())),
                        /* optimal= */ true);
                listener.onBound(snapshot, source);
            }
        }
        stopIfClosed();
        return true;
    }

    private synchronized boolean recordBound(double claimed, String source) {
        double bound = Math.min(claimed, snapshot.objective());
        if (Double.isNaN(bound) || bound == Double.POSITIVE_INFINITY) {
            throw new IllegalStateException(source + " claimed the bound " + bound + " on a feasible instance");
        }
        if (refuted.contains(source)) {
            return false;
        }
        bounds.merge(source, bound, Math::max);
        if (!frozen && !snapshot.optimal() && bound > snapshot.bound()) {
            snapshot = new Snapshot(snapshot.best(), bound);
            listener.onBound(snapshot, source);
        }
        return true;
    }

    private void stopIfClosed() {
        Snapshot now = snapshot;
        if (now.optimal()) {
            stop(StopReason.COMPLETED);
        } else if (now.gap() <= relativeGap || now.objective() - now.bound() <= absoluteGap) {
            stop(StopReason.GAP_LIMIT);
        }
    }

    /** Ends the job. The first reason stands, except that a closed gap always counts as completed. */
    public void stop(StopReason reason) {
        synchronized (this) {
            if (frozen) {
                return;
            }
            frozen = true;
        }
        stopped.complete(snapshot.optimal() ? StopReason.COMPLETED : reason);
    }

    /** Tells whether the job has stopped. Until it has, every better solution that was offered is recorded. */
    public boolean isStopped() {
        return frozen;
    }

    /** Tells whether the job goes on. If so, the listener has heard of every solution that any thread has seen here. */
    public synchronized boolean isRunning() {
        return !frozen;
    }

    /** Runs an action once the job has stopped, on the thread that stops it; at once if it has. */
    public void onStop(Consumer<StopReason> action) {
        var unused = stopped.thenAccept(action);
    }
}
