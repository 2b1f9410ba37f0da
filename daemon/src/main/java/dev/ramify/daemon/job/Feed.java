package dev.ramify.daemon.job;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.v1.Event;
import dev.ramify.v1.Result;
import dev.ramify.v1.Started;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.ServerCallStreamObserver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One caller's stream of a job's events. The solver only ever adds to a short queue here, and other threads send when
 * the transport has room. When the queue is full, all but the latest solution and the latest bound are dropped, so a
 * slow reader neither stalls the solver nor fills the heap. Thread-safe.
 */
public final class Feed {
    private static final int LONGEST_QUEUE = 32;

    private final ServerCallStreamObserver<Event> stream;
    private final Executor executor;
    private final String jobId;
    private final boolean withNetworks;
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final Object sending = new Object();

    @GuardedBy("this")
    private final List<Update> queue = new ArrayList<>();

    private volatile @Nullable Result result;

    @GuardedBy("sending")
    private boolean closed;

    /** Opens the stream with its first event. Call it from the call's handler. */
    Feed(ServerCallStreamObserver<Event> stream, Executor executor, String jobId, boolean withNetworks) {
        this.stream = stream;
        this.executor = executor;
        this.jobId = jobId;
        this.withNetworks = withNetworks;
        stream.setOnReadyHandler(this::schedule);
        send(Event.newBuilder().setStarted(Started.getDefaultInstance()));
    }

    void add(Update update) {
        synchronized (this) {
            queue.add(update);
            if (queue.size() > LONGEST_QUEUE) {
                keepLatest();
            }
        }
        schedule();
    }

    void finish(Result last) {
        result = last;
        schedule();
    }

    private synchronized void keepLatest() {
        Set<Boolean> kinds = new HashSet<>();
        for (int i = queue.size() - 1; i >= 0; i--) {
            if (!kinds.add(queue.get(i).solution() == null)) {
                queue.remove(i);
            }
        }
    }

    private synchronized @Nullable Update poll() {
        return queue.isEmpty() ? null : queue.remove(0);
    }

    private void schedule() {
        if (!scheduled.getAndSet(true)) {
            executor.execute(this::drain);
        }
    }

    private void drain() {
        synchronized (sending) {
            scheduled.set(false);
            try {
                Result last = result;
                if (closed) {
                    return;
                }
                sendWhile(stream::isReady);
                if (last != null) {
                    // The end does not wait for room: it is three events at most, and then the job can be forgotten.
                    keepLatest();
                    sendWhile(() -> true);
                    closed = true;
                    send(Event.newBuilder().setResult(last));
                    stream.onCompleted();
                }
            } catch (StatusRuntimeException callerIsGone) {
                closed = true;
            }
        }
    }

    private void sendWhile(BooleanSupplier room) {
        while (room.getAsBoolean()) {
            Update update = poll();
            if (update == null) {
                return;
            }
            send(update.toEvent(withNetworks));
        }
    }

    private void send(Event.Builder event) {
        stream.onNext(event.setJobId(jobId).build());
    }
}
