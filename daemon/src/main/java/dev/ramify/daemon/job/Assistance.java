package dev.ramify.daemon.job;

import dev.ramify.v1.SolveRequest;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;

/** The owner's end of one other daemon's help with a job. Its counterpart is a {@link Guest}. Thread-safe. */
public final class Assistance implements AutoCloseable {
    private final Job job;
    private final LocalLine line;
    private final Novelty novelty;
    private final Services services;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private volatile long lastReport;

    Assistance(Job job, Services services) {
        this.job = job;
        this.services = services;
        lastReport = services.clock().nanoTime();
        line = job.openLine(/* leads= */ false);
        novelty = new Novelty(job.response());
    }

    /**
     * Returns the request for the helper, which has a seed of its own, and stops only when it is told to.
     *
     * @param nudge from now on tells the helper whenever there is a solution to fetch; it may block
     */
    public byte[] request(Runnable nudge) {
        SolveRequest.Builder request = job.request().toBuilder();
        request.getOptionsBuilder()
                .setSeed(ThreadLocalRandom.current().nextLong())
                .clearRelativeGap()
                .clearAbsoluteGap()
                .clearStatistics()
                .clearStart();
        novelty.solution()
                .ifPresent(best ->
                        request.getOptionsBuilder().setStart(best.getIncumbent().getNetwork()));
        var unused = closed.thenRun(novelty.whenNew(services.executor(), nudge));
        return request.build().toByteArray();
    }

    /** Takes the helper's {@link Parcel}, and returns one for it. */
    public synchronized byte[] exchange(byte[] parcel) {
        byte[] report = Parcel.open(parcel, novelty::take);
        byte[] reply = report;
        if (!Arrays.equals(report, Parcel.DONE) && !Arrays.equals(report, Parcel.NO_REPORT)) {
            lastReport = services.clock().nanoTime();
            reply = line.exchange(report).orElse(Parcel.DONE);
        }
        return new Parcel(novelty.solution().stream().toList(), reply).toBytes();
    }

    /** Returns the number of open subtrees that the helper has by its latest report. */
    public int subtrees() {
        return line.account().size();
    }

    /** Tells whether the helper's worker has not reported for a time. Its daemon may go on fetching solutions. */
    public boolean hasBeenSilentFor(Duration time) {
        return services.clock().nanoTime() - lastReport > time.toNanos();
    }

    /** Gives the helper up. What it had not closed is searched again. */
    @Override
    public void close() {
        line.close();
        closed.complete(null);
    }
}
