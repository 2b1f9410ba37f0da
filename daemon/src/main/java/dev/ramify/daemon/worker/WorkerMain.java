package dev.ramify.daemon.worker;

import com.google.common.primitives.Ints;
import dev.ramify.daemon.job.Clock;
import dev.ramify.daemon.job.Threads;
import dev.ramify.solver.Solver;
import dev.ramify.v1.Progress;
import dev.ramify.v1.SolveRequest;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

/** A worker process. Its main thread does nothing but read orders, so it always notices that the daemon is gone. */
public final class WorkerMain {
    /** The exit code that says that the heap ran out. */
    static final int OUT_OF_MEMORY = 3;

    private static final Duration HEARTBEAT = Duration.ofMillis(250);

    private interface Step {
        void run() throws IOException;
    }

    private WorkerMain() {}

    /** The one argument is the socket to report to. */
    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> die(failure));
        // Ctrl-C reaches the whole process group, but it is for the daemon to end the jobs and then the workers.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> new Semaphore(0).acquireUninterruptibly()));
        try (SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(args[0]))) {
            serve(
                    new DataInputStream(System.in),
                    new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(socket))));
        } catch (IOException daemonIsGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void serve(DataInputStream orders, DataOutputStream reports) throws IOException {
        Executor racing = Threads.upTo(1, "ramify-assignment");
        racing.execute(thenIdle(reports, () -> {
            var unused = Solver.loadNativeCode();
            WarmUp.run();
        }));
        Clock.SYSTEM.every(HEARTBEAT, orDie(() -> Frame.ALIVE.write(reports)));
        Assignment current = new Assignment(reports, /* leads= */ true);
        Progress proved = Progress.getDefaultInstance();
        while (true) {
            Frame.Received order = Frame.read(orders);
            switch (order.kind()) {
                case BOUND -> proved = Progress.parseFrom(order.body());
                case RACE, ASSIST -> {
                    Assignment next = new Assignment(reports, order.kind() == Frame.RACE);
                    Progress bound = proved;
                    current = next;
                    racing.execute(thenIdle(reports, () -> next.run(SolveRequest.parseFrom(order.body()), bound)));
                }
                case CORES -> current.resize(Ints.fromByteArray(order.body()));
                case SOLUTION, REPLY -> current.deliver(order);
                default -> current.stop();
            }
        }
    }

    private static Runnable thenIdle(DataOutputStream reports, Step step) {
        return orDie(() -> {
            step.run();
            Frame.IDLE.write(reports, Solver.loadNativeCode().getBytes(StandardCharsets.UTF_8));
        });
    }

    private static Runnable orDie(Step step) {
        return () -> {
            try {
                step.run();
            } catch (IOException e) {
                die(e);
            }
        };
    }

    private static void die(Throwable failure) {
        try {
            System.err.println(failure);
        } finally {
            Runtime.getRuntime().halt(failure instanceof OutOfMemoryError ? OUT_OF_MEMORY : 1);
        }
    }
}
