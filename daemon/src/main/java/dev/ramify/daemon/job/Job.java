package dev.ramify.daemon.job;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.daemon.wire.CheckedRequest;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.wire.Requests;
import dev.ramify.daemon.wire.StatisticsMessages;
import dev.ramify.model.Infeasibility;
import dev.ramify.model.Solution;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.Snapshot;
import dev.ramify.race.StopReason;
import dev.ramify.solver.CoreBudget;
import dev.ramify.solver.Solver;
import dev.ramify.solver.team.Checkpoint;
import dev.ramify.solver.team.SubtreeLedger;
import dev.ramify.v1.JobState;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request being solved. Its result is made the moment the shared response stops, while the race still unwinds. */
final class Job implements SharedResponse.Listener {
    /** A larger repair is left to the worker, whose memory is limited. */
    private static final int MOST_EDGES_TO_REPAIR = 100_000;

    private final Entry entry;
    private final SolveRequest request;
    private final CheckedRequest checked;
    private final long arrival;
    private final Ticket ticket;
    private final Services services;
    private final BiConsumer<Job, Result> onRetired;
    private final SharedResponse response;
    private final SubtreeLedger ledger = new SubtreeLedger();
    private final Subscribers subscribers = new Subscribers();
    private final @Nullable ProgressWriter writer;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final AtomicBoolean ended = new AtomicBoolean();
    private final AtomicBoolean solved = new AtomicBoolean();

    private volatile boolean restoring;
    private volatile boolean racing;

    @GuardedBy("this")
    private boolean prepared;

    /**
     * Makes a job that has not started.
     *
     * @param arrival the {@link Clock#nanoTime()} from which its age counts
     * @param onRetired hears when the job needs no more care, just before its subscribers get the result
     */
    Job(
            Entry entry,
            SolveRequest request,
            long arrival,
            Ticket ticket,
            Services services,
            BiConsumer<Job, Result> onRetired) {
        this.entry = entry;
        this.request = request;
        this.arrival = arrival;
        this.ticket = ticket;
        this.services = services;
        this.onRetired = onRetired;
        checked = Requests.check(request);
        response = new SharedResponse(checked.instance(), checked.relativeGap(), checked.absoluteGap(), this);
        writer = entry.info().getSubmitted() ? new ProgressWriter(this, services) : null;
    }

    /** Takes up the solution, bound and search from before a restart. Subscribers have the first two at once. */
    void restore(Optional<dev.ramify.v1.Incumbent> incumbent, Optional<Checkpoint> search) {
        restoring = true;
        solved.set(true);
        incumbent.ifPresent(best -> {
            Solution solution = Requests.network(checked.instance(), best.getNetwork(), "the stored network");

            response.offer(solution, best.getSource());
        });
        if (entry.info().getProgress().hasLowerBound()) {
            response.raiseBound(entry.info().getProgress().getLowerBound(), "store");
        }
        search.ifPresent(ledger::restore);
        restoring = false;
    }

    /** Sets the job going, and returns at once. */
    void start() {
        boolean waits = ticket.isWaiting();
        if (waits) {
            subscribers.publish(new Update.Waiting(ticket.jobsAhead));
        }
        response.onStop(reason -> finish(result(reason)));
        if (waits) {
            services.queuedJobExecutor().execute(guarded(() -> {
                if (prepare() && ticket.isWaiting()) {
                    findFirstSolution();
                }
            }));
        }
        var unused = ticket.started()
                .thenAcceptAsync(cores -> guarded(() -> race(cores, waits)).run(), services.executor());
    }

    private void race(int firstCores, boolean hasWaited) {
        if (hasWaited) {
            subscribers.publish(new Update.Granted(firstCores));
        }
        if (prepare()) {
            services.monitor().running(entry.id(), firstCores, seconds());
            if (checked.draft() != null
                    && !hasWaited
                    && !request.getOptions().getRelaxation()
                    && checked.instance().graph().edgeCount() <= MOST_EDGES_TO_REPAIR) {
                // A planner waits for the repair, which takes less time than handing the job to a worker.
                findFirstSolution();
            }
            Supplier<LedgerLine> lines = () -> openLine(/* leads= */ true);
            services.engine()
                    .race(new Engine.Task(entry.id(), request, checked, response, ticket.cores(), lines, this::warn));
            racing = true;
        }
    }

    private void findFirstSolution() {
        Solver.findFirstSolution(response, checked.solverOptions(CoreBudget.of(1)), this::warn);
    }

    /** Returns what completes when the job first has a core. */
    CompletableFuture<Integer> started() {
        return ticket.started();
    }

    boolean isRacing() {
        return racing && !response.isStopped();
    }

    LocalLine openLine(boolean leads) {
        return new LocalLine(ledger.open(leads), leads, response);
    }

    /** Returns the search as it stands, if there is one. Take the {@link #snapshot} after it. */
    Optional<Checkpoint> search() {
        return ledger.checkpoint();
    }

    SharedResponse response() {
        return response;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    private Result result(StopReason reason) {
        Result result = Messages.result(
                response, reason, seconds(), warnings.stream().distinct().toList());
        return request.getOptions().getStatistics()
                ? result.toBuilder()
                        .setStatistics(
                                StatisticsMessages.write(response.statistics().summary()))
                        .build()
                : result;
    }

    /** Settles, once, what needs no search, and tells whether a race is still needed. */
    private synchronized boolean prepare() {
        if (prepared || response.isStopped()) {
            return !response.isStopped();
        }
        prepared = true;
        Optional<Infeasibility> infeasibility = Infeasibility.find(checked.instance(), response.form());
        if (infeasibility.isPresent()) {
            finish(Messages.infeasible(infeasibility.get(), seconds()));
            response.stop(StopReason.COMPLETED);
        } else if (checked.instance().problem().needsAllCustomers()
                && !response.form().rooted()) {
            response.offer(Solution.EMPTY, "construction");
            response.raiseBound(0, "construction");
        } else if (checked.start() != null) {
            response.offer(checked.start(), "start");
        }
        return !response.isStopped();
    }

    /** Makes a step that, if it fails, ends the job with what it has. */
    private Runnable guarded(Runnable step) {
        return () -> {
            try {
                step.run();
            } catch (RuntimeException | Error e) {
                warnings.add("the job failed: " + e);
                response.stop(e instanceof OutOfMemoryError ? StopReason.MEMORY_LIMIT : StopReason.SOLVER_FAILURE);
            }
        };
    }

    void stop(StopReason reason) {
        response.stop(reason);
    }

    private void finish(Result result) {
        if (ended.getAndSet(true)) {
            return;
        }
        ticket.release();
        services.monitor().ended(entry.id(), result);
        if (writer != null) {
            writer.finish(result);
        } else {
            retire(result);
            subscribers.finish(result);
        }
    }

    void retire(Result result) {
        onRetired.accept(this, result);
    }

    void checkpoint() {
        if (writer != null) {
            writer.checkpoint();
        }
    }

    @Override
    public void onIncumbent(Snapshot snapshot, Incumbent incumbent) {
        if (!solved.getAndSet(true)) {
            services.monitor().firstSolution(seconds());
        }
        announce(new Update.Found(snapshot, seconds(), incumbent));
    }

    @Override
    public void onBound(Snapshot snapshot, String source) {
        announce(new Update.Proved(snapshot, seconds(), source));
    }

    @Override
    public void onWithdrawal(String warning) {
        warnings.add(warning);
    }

    private void announce(Update update) {
        if (writer == null || restoring) {
            subscribers.publish(update);
        } else {
            writer.add(update);
        }
    }

    /** Returns the entry as it was at the job's arrival. */
    Entry entry() {
        return entry;
    }

    /** Returns the entry as callers may see it now. */
    Entry current() {
        if (subscribers.result().isDone()) {
            return entry.endedWith(subscribers.result().join());
        }
        JobState state = subscribers.isWaiting() ? JobState.JOB_STATE_QUEUED : JobState.JOB_STATE_RUNNING;
        return entry.at(state, subscribers.snapshot(), seconds());
    }

    SolveRequest request() {
        return request;
    }

    CheckedRequest checked() {
        return checked;
    }

    Subscribers subscribers() {
        return subscribers;
    }

    Snapshot snapshot() {
        return response.snapshot();
    }

    long arrival() {
        return arrival;
    }

    double seconds() {
        return (services.clock().nanoTime() - arrival) / 1e9;
    }
}
