package dev.ramify.daemon.job;

import dev.ramify.v1.SolveRequest;
import java.util.concurrent.ThreadLocalRandom;

/** The owner's end of one other daemon's help with a job. Its counterpart is a {@link Guest}. Thread-safe. */
public final class Assistance implements AutoCloseable {
    private final Job job;
    private final LedgerLine line;
    private final Novelty novelty;

    Assistance(Job job) {
        this.job = job;
        line = job.openLine(/* leads= */ false);
        novelty = new Novelty(job.response());
    }

    /** Returns the request for the helper, which has a seed of its own, and stops only when it is told to. */
    public byte[] request() {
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
        return request.build().toByteArray();
    }

    /** Takes the helper's {@link Parcel}, and returns one for it. */
    public synchronized byte[] exchange(byte[] parcel) {
        byte[] report = Parcel.open(parcel, novelty::take);
        byte[] reply = report.length == 0 ? Parcel.DONE : line.exchange(report).orElse(Parcel.DONE);
        return new Parcel(novelty.solution().stream().toList(), reply).toBytes();
    }

    /** Gives the helper up. What it had not closed is searched again. */
    @Override
    public void close() {
        line.close();
    }
}
