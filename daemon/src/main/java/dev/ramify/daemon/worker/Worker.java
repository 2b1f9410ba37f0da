package dev.ramify.daemon.worker;

import com.google.common.primitives.Ints;
import dev.ramify.daemon.job.Clock;
import dev.ramify.daemon.job.Engine;
import dev.ramify.daemon.job.Monitor;
import dev.ramify.daemon.job.Threads;
import dev.ramify.platform.Scratch;
import dev.ramify.race.StopReason;
import dev.ramify.v1.Event;
import dev.ramify.v1.Result;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The daemon's end of one worker process. It trusts nothing that the worker says: each solution goes through the job's
 * own shared response, which verifies it. Thread-safe, and no method blocks but {@link #awaitEnd()}.
 */
final class Worker {
    private static final int ROUNDS_PER_LOOK = 5;

    /** The longest path that a Unix domain socket may have on every system. */
    private static final int LONGEST_SOCKET = 100;

    private interface Order {
        void write(DataOutputStream orders) throws IOException;
    }

    private final WorkerPool pool;
    private final Monitor monitor;
    private final Clock clock;
    private final Executor writer = Threads.upTo(1, "ramify-worker-orders");

    private final AtomicReference<Loss> loss = new AtomicReference<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();

    private volatile @Nullable Process process;
    private volatile @Nullable Attempt attempt;

    /** The watchdog's rounds since the last report. They are counted, so that a daemon's own sleep blames no worker. */
    private final AtomicInteger silentRounds = new AtomicInteger();

    private volatile boolean listening;
    private Optional<Duration> cpuTime = Optional.empty();
    private volatile boolean ready;
    private volatile boolean stopping;
    private volatile long since;
    private volatile String lastLine = "";

    Worker(WorkerPool pool, Monitor monitor, Clock clock) {
        this.pool = pool;
        this.monitor = monitor;
        this.clock = clock;
        since = clock.nanoTime();
    }

    void start(Launcher launcher) {
        Threads.named("ramify-worker-reports")
                .newThread(() -> supervise(launcher))
                .start();
    }

    private void supervise(Launcher launcher) {
        String trouble = "";
        try (SocketChannel socket = connect(launcher)) {
            DataInputStream reports = new DataInputStream(new BufferedInputStream(Channels.newInputStream(socket)));
            while (true) {
                silentRounds.set(0);
                listening = true;
                Frame.Received report = Frame.read(reports);
                listening = false;
                handle(report);
            }
        } catch (IOException e) {
            trouble = e.toString();
        } catch (RuntimeException | Error e) {
            refuse(e);
        } finally {
            reap(trouble);
        }
    }

    private void refuse(Throwable why) {
        kill(new Loss("bad-report", "sent a report that was refused (" + why + ")"));
    }

    /** The socket is in a folder that only this user may enter, and has a name only until the worker has connected. */
    private SocketChannel connect(Launcher launcher) throws IOException {
        try (Scratch scratch = Scratch.take(Worker::checkSocketFolder);
                ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            Path socket = scratch.folder().resolve("worker");
            listener.bind(UnixDomainSocketAddress.of(socket));
            Process started = launcher.start(socket);
            process = started;
            if (loss.get() != null) {
                started.destroyForcibly();
            }
            Threads.named("ramify-worker-output")
                    .newThread(() -> relayOutput(started))
                    .start();
            return Launcher.accept(listener, started);
        }
    }

    private static void checkSocketFolder(Path folder) throws IOException {
        if (folder.resolve("worker").toString().getBytes(StandardCharsets.UTF_8).length > LONGEST_SOCKET) {
            throw new IOException("too long a path for a socket");
        }
    }

    private void relayOutput(Process started) {
        try (BufferedReader lines = started.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                lastLine = line;
                monitor.workerOutput(started.pid(), jobId(), line);
            }
        } catch (IOException processIsGone) {
            // The thread that reads the reports deals with that.
        }
    }

    private void handle(Frame.Received report) throws IOException {
        if (report.kind() == Frame.ALIVE) {
            return;
        }
        if (report.kind() == Frame.IDLE) {
            if (!ready) {
                // A limit too low for a warm worker is a failure to start, even if the watchdog has not yet seen it.
                pool.enforceMemoryLimit(this);
                if (loss.get() != null) {
                    throw new IOException("the worker was killed as it started");
                }
            }
            becomeIdle();
            pool.onIdle(this, new String(report.body(), StandardCharsets.UTF_8));
            return;
        }
        Attempt current = Objects.requireNonNull(attempt);
        switch (report.kind()) {
            case EVENT -> current.take(Event.parseFrom(report.body()));
            case NOTES -> current.take(Result.parseFrom(report.body()));
            case HOLDING -> current.relay(report.body(), ordersFor(current), this::refuse);
            default -> {
                StopReason reason = StopReason.valueOf(new String(report.body(), StandardCharsets.UTF_8));
                if (reason == StopReason.MEMORY_LIMIT) {
                    // Its heap filled before its resident memory was seen to. Either way it is replaced.
                    kill(Loss.HEAP_FULL);
                    throw new IOException("the worker's heap is full");
                }
                current.task().response().stop(reason);
            }
        }
    }

    private synchronized void becomeIdle() {
        attempt = null;
        ready = true;
        stopping = false;
        since = clock.nanoTime();
    }

    /** Hands a race to a worker that is idle. */
    void assign(Attempt next) {
        Engine.Task task = next.task();
        since = clock.nanoTime();
        attempt = next;
        monitor.workerAssigned(pid(), task.jobId());
        order(orders -> {
            next.begin(orders);
            next.passSolutionsOn(ordersFor(next), this::refuse);
        });
        task.cores().follow(cores -> orderFor(next, orders -> Frame.CORES.write(orders, Ints.toByteArray(cores))));
        task.response().onStop(reason -> stop(next));
    }

    private Attempt.Orders ordersFor(Attempt meant) {
        return (kind, body) -> orderFor(meant, orders -> kind.write(orders, body));
    }

    /** Sends an order, unless the worker has moved on to another race. */
    private synchronized void orderFor(Attempt meant, Order order) {
        if (meant.equals(attempt)) {
            order(order);
        }
    }

    private synchronized void stop(Attempt stopped) {
        if (stopped.equals(attempt)) {
            since = clock.nanoTime();
            stopping = true;
            order(Frame.STOP::write);
        }
    }

    private void order(Order order) {
        writer.execute(() -> {
            try {
                order.write(new DataOutputStream(Objects.requireNonNull(process).getOutputStream()));
            } catch (IOException processIsGone) {
                // The thread that reads the reports deals with that.
            } catch (OutOfMemoryError e) {
                kill(Loss.memory("could not be sent the job, as the daemon's heap is full"));
            }
        });
    }

    void kill(Loss why) {
        loss.compareAndSet(null, why);
        Process running = process;
        if (running != null) {
            running.toHandle().destroyForcibly();
        }
    }

    private void reap(String trouble) {
        Process dead = process;
        if (dead == null) {
            loss.compareAndSet(null, Loss.crash("could not be started (" + trouble + ")"));
        } else {
            int code = dead.destroyForcibly().onExit().join().exitValue();
            String words = lastLine.isEmpty() || ready ? "" : " (" + lastLine + ")";
            loss.compareAndSet(
                    null,
                    code == WorkerMain.OUT_OF_MEMORY
                            ? Loss.HEAP_FULL
                            : Loss.crash("died with exit code " + code + words));
        }
        pool.onGone(this, Objects.requireNonNull(loss.get()));
        ended.complete(null);
    }

    void awaitEnd() {
        ended.copy().completeOnTimeout(null, 5, TimeUnit.SECONDS).join();
    }

    long pid() {
        Process running = process;
        return running == null ? 0 : running.pid();
    }

    @Nullable
    Attempt attempt() {
        return attempt;
    }

    /**
     * Counts one more round of the watchdog, and returns how many have passed with no sign of life. A long garbage
     * collection stops the reports, so using the processor is such a sign too. Only the watchdog may call it.
     */
    int countSilence() {
        Process running = process;
        if (!listening || running == null) {
            return 0;
        }
        if (silentRounds.incrementAndGet() % ROUNDS_PER_LOOK == 0) {
            Optional<Duration> before = cpuTime;
            cpuTime = running.info().totalCpuDuration();
            if (!cpuTime.equals(before)) {
                silentRounds.set(0);
            }
        }
        return silentRounds.get();
    }

    String jobId() {
        Attempt current = attempt;
        return current == null ? "" : current.task().jobId();
    }

    /** Tells whether it has finished warming up. */
    boolean isReady() {
        return ready;
    }

    /** Tells whether it has been told to stop and is not yet idle. */
    boolean isStopping() {
        return stopping;
    }

    /** Tells whether it has a race that is not over, or has been killed: either way no job should wait for it. */
    boolean isTaken() {
        Attempt current = attempt;
        return loss.get() != null || (current != null && !current.isOver());
    }

    /** Tells whether it was launched, given a race, told to stop or last became idle longer ago than this. */
    boolean isOlderThan(Duration age) {
        return clock.nanoTime() - since > age.toNanos();
    }
}
