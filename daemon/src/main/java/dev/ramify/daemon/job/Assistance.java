package dev.ramify.daemon.job;

import dev.ramify.v1.SolveRequest;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;

/** The owner's end of one other daemon's help with a job. Its counterpart is a {@link Guest}. Thread-safe. */
public final class Assistance implements AutoCloseable {
    private final Job job;
    private final LedgerLine line;
    private final Novelty novelty;
    private final Executor executor;
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    Assistance(Job job, Executor executor) {
        this.job = job;
        this.executor = executor;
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
        var unused = closed.thenRun(novelty.whenNew(executor, nudge));
        return request.build().toByteArray();
    }

    /** Takes the helper's {@link Parcel}, and returns one for it. */
    public synchronized byte[] exchange(byte[] parcel) {
        byte[] report = Parcel.open(parcel, novelty::take);
        boolean isReport = !Arrays.equals(report, Parcel.DONE) && !Arrays.equals(report, Parcel.NO_REPORT);
        byte[] reply = isReport ? line.exchange(report).orElse(Parcel.DONE) : report;
        return new Parcel(novelty.solution().stream().toList(), reply).toBytes();
    }

    /** Gives the helper up. What it had not closed is searched again. */
    @Override
    public void close() {
        line.close();
        closed.complete(null);
    }
}
