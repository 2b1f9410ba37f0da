package dev.ramify.daemon.worker;

import com.google.common.collect.Comparators;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.daemon.job.Backlog;
import dev.ramify.daemon.job.Search;
import dev.ramify.daemon.job.Update;
import dev.ramify.daemon.wire.CheckedRequest;
import dev.ramify.daemon.wire.Requests;
import dev.ramify.daemon.wire.StatisticsMessages;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.Snapshot;
import dev.ramify.race.StopReason;
import dev.ramify.solver.CoreBudget;
import dev.ramify.v1.Progress;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;

/** One race inside a worker. Solver threads only add to a backlog, and the thread that runs this reports it. */
final class Assignment implements SharedResponse.Listener {
    private static final Duration STATISTICS_INTERVAL = Duration.ofMillis(200);

    private final DataOutputStream reports;
    private boolean withStatistics;
    private final Backlog backlog = new Backlog();
    private final BlockingQueue<String> warnings = new LinkedBlockingQueue<>();
    private final Semaphore news = new Semaphore(0);
    private final CompletableFuture<Void> stopOrdered = new CompletableFuture<>();

    /** The race's cores, known once the request is read; and their latest number, which may come before. */
    @GuardedBy("this")
    private CoreBudget cores = new CoreBudget(1);

    private final LedgerTalk talk;

    Assignment(DataOutputStream reports, boolean leads) {
        this.reports = reports;
        talk = new LedgerTalk(leads);
    }

    /** Takes a solution from elsewhere, or the ledger's reply. Any thread may call it, at any time. */
    void deliver(Frame.Received order) {
        talk.deliver(order);
        news.release();
    }

    /** Any thread may call it, at any time. */
    void stop() {
        stopOrdered.complete(null);
    }

    /** Any thread may call it, at any time. */
    synchronized void resize(int count) {
        cores.grant(count);
    }

    private synchronized CoreBudget coresUpTo(int most) {
        int granted = cores.granted();
        cores = new CoreBudget(most);
        cores.grant(granted);
        return cores;
    }

    /** Runs the race until all its threads have ended. */
    void run(SolveRequest request, Progress proved) throws IOException {
        CheckedRequest checked = Requests.check(request);
        SharedResponse response =
                new SharedResponse(checked.instance(), checked.relativeGap(), checked.absoluteGap(), this);
        CompletableFuture<StopReason> stopped = new CompletableFuture<>();
        response.onStop(reason -> {
            stopped.complete(reason);
            news.release();
        });
        var unused = stopOrdered.thenRun(() -> response.stop(StopReason.INTERRUPTED));
        if (checked.start() != null) {
            response.offer(checked.start(), "start");
        }
        if (proved.hasLowerBound()) {
            response.raiseBound(proved.getLowerBound(), "store");
        }
        withStatistics = request.getOptions().getStatistics();
        // A job that has been worked on may have a search to join, and then nothing else need be begun.
        while ((proved.hasLowerBound() || !talk.participant().leads()) && !talk.hasHeard() && !stopped.isDone()) {
            exchangeNews(response);
        }
        CompletableFuture<Void> over = response.isStopped()
                ? CompletableFuture.completedFuture(null)
                : Search.INSTALLED.start(
                        response,
                        checked.solverOptions(coresUpTo(checked.threads())).as(talk.participant()),
                        this::warn);
        while (!stopped.isDone()) {
            exchangeNews(response);
        }
        report(response);
        Frame.STOPPED.write(reports, stopped.join().name().getBytes(StandardCharsets.UTF_8));
        over.join();
    }

    private void exchangeNews(SharedResponse response) throws IOException {
        awaitNews();
        news.drainPermits();
        Optional<byte[]> holding = talk.step(response);
        report(response);
        if (holding.isPresent()) {
            Frame.HOLDING.write(reports, holding.get());
        }
    }

    /** The daemon makes the result from what it has at the stop, so statistics are sent on in quiet times too. */
    private void awaitNews() {
        Duration quiet = talk.quietTime();
        var unused = Uninterruptibles.tryAcquireUninterruptibly(
                news, withStatistics ? Comparators.min(quiet, STATISTICS_INTERVAL) : quiet);
    }

    private void warn(String warning) {
        warnings.add(warning);
        news.release();
    }

    @Override
    public void onWithdrawal(String warning) {
        warn(warning);
    }

    /** Notes go first: an update may close the gap in the daemon, which then makes the result at once. */
    private void report(SharedResponse response) throws IOException {
        List<Update> updates = backlog.takeAll();
        List<String> fresh = new ArrayList<>();
        warnings.drainTo(fresh);
        Result.Builder notes = Result.newBuilder().addAllWarnings(fresh);
        response.relaxation().ifPresent(notes::setRelaxation);
        if (withStatistics) {
            notes.setStatistics(StatisticsMessages.write(response.statistics().summary()));
        }
        if (withStatistics || notes.hasRelaxation() || !fresh.isEmpty()) {
            Frame.NOTES.write(reports, notes.build());
        }
        for (Update update : updates) {
            Frame.EVENT.write(reports, update.toEvent().build());
        }
    }

    @Override
    public void onIncumbent(Snapshot snapshot, Incumbent incumbent) {
        backlog.add(new Update.Found(snapshot, 0, incumbent));
        news.release();
    }

    @Override
    public void onBound(Snapshot snapshot, String source) {
        backlog.add(new Update.Proved(snapshot, 0, source));
        news.release();
    }
}
