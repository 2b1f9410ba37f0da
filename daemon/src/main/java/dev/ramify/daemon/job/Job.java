package dev.ramify.daemon.job;

import dev.ramify.daemon.race.Race;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.wire.Plan;
import dev.ramify.model.Infeasibility;
import dev.ramify.model.Solution;
import dev.ramify.race.Board;
import dev.ramify.race.Incumbent;
import dev.ramify.race.Standing;
import dev.ramify.race.StopReason;
import dev.ramify.v1.Result;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** One request being solved. Its result is made the moment the board stops, while the threads still unwind. */
public final class Job implements Board.Listener {
    private final Plan plan;
    private final long arrival;
    private final Feed feed;
    private final Board board;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Result> result = new CompletableFuture<>();

    Job(Plan plan, long arrival, Feed feed) {
        this.plan = plan;
        this.arrival = arrival;
        this.feed = feed;
        board = new Board(plan.instance(), plan.relativeGap(), plan.absoluteGap(), this);
        board.onStop(reason -> finish(Messages.result(board, reason, seconds(), warnings)));
    }

    /** Settles what needs no search, and otherwise starts the race. The future completes when no thread is left. */
    CompletableFuture<Void> start(int cores) {
        Optional<Infeasibility> infeasibility = Infeasibility.find(plan.instance(), board.form());
        if (infeasibility.isPresent()) {
            finish(Messages.infeasible(infeasibility.get(), seconds()));
            return CompletableFuture.completedFuture(null);
        }
        if (plan.instance().problem().needsAllCustomers() && !board.form().rooted()) {
            board.offer(Solution.EMPTY, "construction");
            board.raiseBound(0, "construction");
        } else if (plan.start() != null) {
            board.offer(plan.start(), "start");
        }
        if (board.isStopped()) {
            return CompletableFuture.completedFuture(null);
        }
        int threads = plan.threads() == 0 ? cores : Math.min(plan.threads(), cores);
        return Race.start(board, plan.strategy().portfolio(), threads, plan.seed(), warnings::add);
    }

    /** Ends the job with what it has, because something outside the race went wrong. */
    void fail(Throwable cause) {
        warnings.add("the job failed: " + cause);
        board.stop(cause instanceof OutOfMemoryError ? StopReason.MEMORY_LIMIT : StopReason.SOLVER_FAILURE);
    }

    public void stop(StopReason reason) {
        board.stop(reason);
    }

    public CompletableFuture<Result> result() {
        return result;
    }

    private void finish(Result last) {
        if (result.complete(last)) {
            feed.finish(last);
        }
    }

    private double seconds() {
        return (System.nanoTime() - arrival) / 1e9;
    }

    @Override
    public void onIncumbent(Standing standing, Incumbent incumbent) {
        feed.add(new Update(standing, seconds(), incumbent.source(), incumbent.solution()));
    }

    @Override
    public void onBound(Standing standing, String source) {
        feed.add(new Update(standing, seconds(), source, null));
    }
}
