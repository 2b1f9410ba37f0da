package dev.ramify.exact.covering;

import static java.util.Objects.requireNonNull;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.subtree.SubtreeCodec;
import dev.ramify.race.Dispatch;
import dev.ramify.race.SharedRounds;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Divides each search for cuts among the job's threads and other processes, where {@link DistrictHelper}s take part. On
 * a large graph that search is most of a round. The rows and their multipliers stay here, so the bound rests on nothing
 * that a lost helper had.
 */
final class DistrictLeader implements SharedRounds, AutoCloseable {
    /** Fewer districts are done before another process could hear of them. */
    private static final int WORTH_SHARING = 8;

    /** A round, and how far it has got. */
    private static final class Progress {
        final int number;
        final DistrictRound round;
        final AtomicReferenceArray<byte @Nullable []> cuts;

        /** The first district that no thread here has begun. */
        final AtomicInteger next = new AtomicInteger();

        Progress(int number, DistrictRound round) {
            this.number = number;
            this.round = round;
            cuts = new AtomicReferenceArray<>(round.districts());
        }

        boolean hasFreeDistrict() {
            return next.get() < round.districts();
        }

        /** Works on a district until it is done, by this thread or another. Tells whether by this one. */
        boolean workOn(int district, DistrictCuts own) {
            return district < cuts.length()
                    && cuts.get(district) == null
                    && own.find(round, district, () -> cuts.get(district) == null)
                            .filter(found -> cuts.compareAndSet(district, null, found))
                            .isPresent();
        }
    }

    private final Kernel kernel;
    private final CoveringColumns layout;
    private final LayeredNetwork network;
    private final CoveringLp lp;
    private final int districts;
    private final Context context;
    private final DistrictCuts own;
    private final DistrictWeight weight = new DistrictWeight();
    private volatile Progress progress;
    private volatile boolean closed;

    /** The round of the latest report. Only the thread that reports uses it. */
    private int posted;

    DistrictLeader(
            Kernel kernel,
            CoveringColumns layout,
            LayeredNetwork network,
            CoveringLp lp,
            int districts,
            Context context) {
        this.kernel = kernel;
        this.layout = layout;
        this.network = network;
        this.lp = lp;
        this.districts = districts;
        this.context = context;
        own = new DistrictCuts(kernel.form(), layout, network, context);
        progress = new Progress(0, DistrictRound.empty(new int[0]));
    }

    /** Lets so many threads take part, with the caller's, until this is closed. */
    void forkHelpers(int threads) {
        for (int i = 1; i < Math.min(threads, Math.min(districts, DistrictCuts.MOST_THREADS)); i++) {
            context.cpu().fork(cpu -> help(context.withCpu(cpu)));
        }
    }

    private void help(Context helper) {
        DistrictCuts cuts = new DistrictCuts(kernel.form(), layout, network, helper);
        while (!closed) {
            Progress now = progress;
            helper.cpu().setWeight(now.round.weight());
            if (now.hasFreeDistrict()) {
                var unused = now.workOn(now.next.getAndIncrement(), cuts);
            }
            helper.cpu().await(() -> closed || progress.hasFreeDistrict());
        }
    }

    /**
     * Finds the cuts of all districts, enforces them in the LP, which has reached a bound, and returns their number.
     */
    int separate(Visits visits, double bound) {
        Progress now = new Progress(
                progress.number + 1,
                new DistrictRound(visits, lp.levels().clone(), districts, weight.after(bound, context.cutoff())));
        progress = now;
        weighOnOneCore(now.round.weight());
        if (districts >= WORTH_SHARING) {
            context.callback().share(this);
        }
        int done = 0;
        while (now.hasFreeDistrict()) {
            done += now.workOn(now.next.getAndIncrement(), own) ? 1 : 0;
        }
        int found = 0;
        for (int district = 0; district < districts; district++) {
            done += now.workOn(district, own) ? 1 : 0;
            RowPool cuts = RowPool.unpack(new Unpacker(requireNonNull(now.cuts.get(district))));
            try (var phase = context.phase("covering sweeps")) {
                lp.enforceAll(cuts, context::spend);
            }
            found += cuts.count();
        }
        context.count("districts", districts);
        context.count("shared districts", districts - done);
        return found;
    }

    /** With more cores, this thread has one to itself. */
    private void weighOnOneCore(double wanted) {
        if (context.cpu().cores() == 1) {
            context.cpu().setWeight(Math.max(BranchingWeight.FIRST, wanted));
        }
    }

    @Override
    public void describe(Packer out) {
        kernel.pack(out.text(SubtreeCodec.Kind.DISTRICTS.name()));
        layout.pack(out);
    }

    @Override
    public Dispatch report() {
        Progress now = progress;
        byte[] posting = now.number == posted ? new byte[0] : Packer.bytesOf(now.round::pack);
        posted = now.number;
        return new Dispatch(now.number, posting, now.next.get(), now.round.districts(), 0, List.of());
    }

    @Override
    public void accept(Dispatch answer) {
        Progress now = progress;
        if (answer.round() == now.number) {
            answer.results().forEach(result -> now.cuts.compareAndSet(result.piece(), null, result.bytes()));
        }
    }

    @Override
    public boolean isOver() {
        return closed;
    }

    /** Posts the last point, for the heuristics of other processes. */
    @Override
    public void close() {
        progress = new Progress(
                progress.number + 1, DistrictRound.empty(lp.levels().clone()));
        closed = true;
        weighOnOneCore(0);
    }
}
