package dev.ramify.daemon.job;

import dev.ramify.solver.CoreBudget;
import dev.ramify.v1.SolveRequest;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** One job's claim on a daemon's cores and heap. All that changes is guarded by its {@link Scheduler}'s lock. */
final class Ticket {
    /** About what a node or an edge costs the daemon in all its forms: request, instance, response and solutions. */
    private static final int BYTES_PER_ELEMENT = 120;

    /** A job with at most so many edges, or so short a time limit, is likely to be over soon. */
    private static final int FEW_EDGES = 200;

    private static final double FEW_SECONDS = 10;

    final String owner;
    final boolean isBrief;
    final int priority;
    final long bytes;

    /** When the job last got its first core or lost its last one; at first, when it arrived. */
    long since;

    int jobsAhead;

    private final CoreBudget cores;
    private final CompletableFuture<Integer> started = new CompletableFuture<>();
    private final Consumer<Ticket> onRelease;

    /** The request need not have been checked. */
    Ticket(String owner, SolveRequest request, Capacity capacity, Consumer<Ticket> onRelease) {
        this.owner = owner;
        this.onRelease = onRelease;
        int threads = request.getOptions().getThreads();
        var graph = request.getInstance().getGraph();
        cores = new CoreBudget(Math.min(threads > 0 ? threads : capacity.jobThreads(), capacity.cores()));
        priority = request.getOptions().getPriority();
        isBrief = graph.getEdgeSourcesCount() <= FEW_EDGES
                || (request.getOptions().hasTimeLimitSeconds()
                        && request.getOptions().getTimeLimitSeconds() <= FEW_SECONDS);
        bytes = request.getSerializedSize()
                + BYTES_PER_ELEMENT * (Math.max(0L, graph.getNodeCount()) + graph.getEdgeSourcesCount());
    }

    CoreBudget cores() {
        return cores;
    }

    /** Completes with the job's first cores, under the scheduler's lock: continue on another thread. */
    CompletableFuture<Integer> started() {
        return started;
    }

    boolean isWaiting() {
        return !started.isDone();
    }

    boolean hasCores() {
        return cores.granted() > 0;
    }

    void grant(int count, long now) {
        since = hasCores() == (count > 0) ? since : now;
        cores.grant(count);
        if (count > 0) {
            started.complete(count);
        }
    }

    /** Gives back the place or the cores. */
    void release() {
        onRelease.accept(this);
    }
}
