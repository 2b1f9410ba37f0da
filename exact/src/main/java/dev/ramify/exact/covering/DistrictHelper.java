package dev.ramify.exact.covering;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.race.Dispatch;
import dev.ramify.race.SharedRounds;
import dev.ramify.race.SharedWork;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds cuts for a {@link DistrictLeader} in another process, and gives the heuristics here the point of that one's LP.
 */
public final class DistrictHelper implements SharedRounds {
    private static final Duration POLL = Duration.ofMillis(20);

    private record Task(DistrictRound round, int district) {}

    private final Kernel kernel;
    private final CoveringColumns layout;
    private final LayeredNetwork network;
    private final Context context;
    private final Queue<Task> tasks = new ConcurrentLinkedQueue<>();
    private volatile @Nullable DistrictRound round;

    @GuardedBy("this")
    private int number;

    /** The districts of this round that are waiting or being worked on. */
    @GuardedBy("this")
    private int held;

    @GuardedBy("this")
    private final List<Dispatch.Result> results = new ArrayList<>();

    private DistrictHelper(Kernel kernel, CoveringColumns layout, Context context) {
        this.kernel = kernel;
        this.layout = layout;
        this.context = context;
        network = new LayeredNetwork(kernel.form(), layout);
    }

    /**
     * Helps until the race is over.
     *
     * @param description what follows the kernel in the leader's description
     * @param joined hears of this process's end of the work
     */
    public static void join(Kernel kernel, Unpacker description, Consumer<SharedWork> joined, Context context) {
        DistrictHelper helper = new DistrictHelper(kernel, CoveringColumns.unpack(description, kernel.form()), context);
        for (int i = 0; i < Math.min(context.cpu().cores(), DistrictCuts.MOST_THREADS); i++) {
            context.cpu().fork(cpu -> helper.findCuts(context.withCpu(cpu)));
        }
        joined.accept(helper);
        helper.passPointsOn();
    }

    /** Pauses rather than waits, which keeps the race alive. */
    private void passPointsOn() {
        AveragePoint average = new AveragePoint(kernel, layout, context);
        for (DistrictRound seen = null; ; context.cpu().pause(POLL)) {
            DistrictRound latest = round;
            if (latest != null && !latest.equals(seen)) {
                seen = latest;
                average.add(latest.levels());
                average.share();
            }
        }
    }

    private void findCuts(Context own) {
        DistrictCuts cuts = new DistrictCuts(kernel.form(), layout, network, own);
        while (true) {
            own.cpu().await(() -> !tasks.isEmpty());
            Task task = tasks.poll();
            if (task != null) {
                own.cpu().setWeight(task.round.weight());
                cuts.find(task.round, task.district, () -> task.round.equals(round))
                        .ifPresent(found -> finish(task, found));
            }
        }
    }

    private synchronized void finish(Task task, byte[] found) {
        if (task.round.equals(round)) {
            held--;
            results.add(new Dispatch.Result(task.district, found));
        }
    }

    @Override
    public void describe(Packer out) {
        throw new UnsupportedOperationException("only a leader describes its work");
    }

    @Override
    public synchronized Dispatch report() {
        // One more than there are threads bridges the time until the next report.
        int room = Math.min(context.cpu().grantedCores(), DistrictCuts.MOST_THREADS) + 1;
        Dispatch report = new Dispatch(number, new byte[0], 0, 0, Math.max(0, room - held), List.copyOf(results));
        results.clear();
        return report;
    }

    @Override
    public synchronized void accept(Dispatch answer) {
        if (answer.round() != number) {
            number = answer.round();
            round = DistrictRound.unpack(new Unpacker(answer.posting()));
            held = 0;
            tasks.clear();
            results.clear();
        }
        DistrictRound current = round;
        // The leader comes from the first district on, so the last is the least likely to be done twice.
        for (int district = answer.to() - 1; district >= answer.from() && current != null; district--) {
            held++;
            tasks.add(new Task(current, district));
        }
    }

    @Override
    public boolean isOver() {
        DistrictRound latest = round;
        return latest != null && latest.districts() == 0;
    }
}
