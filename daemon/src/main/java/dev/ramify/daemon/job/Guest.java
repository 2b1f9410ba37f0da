package dev.ramify.daemon.job;

import dev.ramify.daemon.wire.CheckedRequest;
import dev.ramify.daemon.wire.Requests;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.Snapshot;
import dev.ramify.race.StopReason;
import dev.ramify.solver.CoreBudget;
import dev.ramify.v1.Event;
import dev.ramify.v1.SolveRequest;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * This daemon's help with another's job, on cores that its own jobs leave free. It ends when they want them back. Its
 * counterpart is an {@link Assistance}. Thread-safe.
 */
final class Guest implements LedgerLine, SharedResponse.Listener {
    private final SolveRequest request;
    private final CheckedRequest checked;
    private final UnaryOperator<byte[]> owner;
    private final SharedResponse response;
    private final Novelty novelty;

    /** The latest bound, until it is sent. */
    private final AtomicReference<Update.@Nullable Proved> proved = new AtomicReference<>();

    /** The owner takes a {@link Parcel} and returns one, or throws if it cannot be reached. */
    Guest(SolveRequest request, UnaryOperator<byte[]> owner) {
        this.request = request;
        this.owner = owner;
        checked = Requests.check(request);
        response = new SharedResponse(checked.instance(), 0, 0, this);
        novelty = new Novelty(response);
    }

    /**
     * Helps until the job is over, its owner is lost, or the cores are taken away.
     *
     * @param nudges is given what to run when the owner has a solution to fetch
     */
    void run(String jobId, CoreBudget cores, Services services, Consumer<Runnable> nudges) throws InterruptedException {
        if (checked.start() != null) {
            response.offer(checked.start(), "start");
        }
        Runnable swap = new CoalescingTask(services.executor(), () -> exchange(Parcel.NO_REPORT))::request;
        nudges.accept(swap);
        var unusedEnding = novelty.whenNew(services.executor(), swap);
        Consumer<String> warnings = warning -> services.monitor().guestWarning(jobId, warning);
        CountDownLatch over = new CountDownLatch(1);
        response.onStop(reason -> over.countDown());
        cores.follow(count -> {
            if (count == 0) {
                over.countDown();
            }
        });
        try {
            services.engine().race(new Engine.Task(jobId, request, checked, response, cores, () -> this, warnings));
            over.await();
        } finally {
            close();
        }
        // An earlier parcel may have been lost, so the last has the best solution in any case.
        var unused = owner.apply(parcel(new Novelty(response), Parcel.DONE));
    }

    private synchronized byte[] parcel(Novelty solutions, byte[] message) {
        // The bound is taken first, so that the solution on which it may rest goes with it.
        Optional<Event> bound = Optional.ofNullable(proved.getAndSet(null))
                .map(last -> last.toEvent().build());
        return new Parcel(
                        Stream.concat(solutions.solution().stream(), bound.stream())
                                .toList(),
                        message)
                .toBytes();
    }

    @Override
    public boolean leads() {
        return false;
    }

    @Override
    public synchronized Optional<byte[]> exchange(byte[] report) {
        byte[] reply = Parcel.DONE;
        try {
            if (!response.isStopped()) {
                reply = Parcel.open(owner.apply(parcel(novelty, report)), novelty::take);
            }
        } catch (RuntimeException | Error notDelivered) {
            // A solution may be lost, so no report may follow. The owner has all that was held here on its books.
        }
        if (reply.length == 0) {
            close();
        }
        return Optional.of(reply).filter(bytes -> bytes.length > 0);
    }

    @Override
    public void close() {
        response.stop(StopReason.INTERRUPTED);
    }

    @Override
    public void onIncumbent(Snapshot snapshot, Incumbent incumbent) {}

    @Override
    public void onBound(Snapshot snapshot, String source) {
        proved.set(new Update.Proved(snapshot, 0, source));
    }
}
