package dev.ramify.daemon.race;

import dev.ramify.race.Board;
import dev.ramify.race.Component;
import dev.ramify.race.StopReason;
import dev.ramify.race.Stopped;
import dev.ramify.race.Turn;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * One race. It ends when the board stops, or stops the board when its components have nothing more to try. A component
 * that fails is reported, and the others go on.
 */
public final class Race {
    private static final System.Logger LOG = System.getLogger(Race.class.getName());

    private final Board board;
    private final int coreCount;
    private final long seed;
    private final Consumer<String> warnings;
    private final Cores cores;
    private final AtomicInteger started = new AtomicInteger();
    /** Starts at 1, for the launch itself. */
    private final AtomicInteger running = new AtomicInteger(1);

    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private volatile StopReason reasonIfExhausted = StopReason.COMPLETED;

    private Race(Board board, int coreCount, long seed, Consumer<String> warnings) {
        this.board = board;
        this.coreCount = coreCount;
        this.seed = seed;
        this.warnings = warnings;
        cores = new Cores(() -> board.stop(reasonIfExhausted));
    }

    /** Starts a race on a feasible problem. The future completes when all its threads have let go of their memory. */
    public static CompletableFuture<Void> start(
            Board board, Map<String, Component> components, int coreCount, long seed, Consumer<String> warnings) {
        Race race = new Race(board, coreCount, seed, warnings);
        board.onStop(reason -> race.cores.close());
        components.forEach(race::launch);
        race.cores.open(coreCount);
        race.leave();
        return race.over;
    }

    private void launch(String name, Component component) {
        Runner runner = new Runner(name, cores.claim(), started.getAndIncrement());
        Thread thread = new Thread(() -> runner.run(component), "ramify-" + name);
        thread.setDaemon(true);
        running.incrementAndGet();
        try {
            thread.start();
        } catch (OutOfMemoryError noThread) {
            runner.claim.withdraw();
            leave();
            reasonIfExhausted = StopReason.MEMORY_LIMIT;
            warnings.accept(name + " could not get a thread");
        }
    }

    private void leave() {
        if (running.decrementAndGet() == 0) {
            over.complete(null);
        }
    }

    /** One component's thread. */
    private final class Runner implements Turn {
        private final String name;
        private final Cores.Claim claim;
        private final RandomGenerator random;

        Runner(String name, Cores.Claim claim, int number) {
            this.name = name;
            this.claim = claim;
            random = new MersenneTwister(new int[] {(int) (seed >> 32), (int) seed, number});
        }

        void run(Component component) {
            try {
                claim.begin();
                component.run(board, this);
            } catch (Stopped expected) {
                // The job is over.
            } catch (OutOfMemoryError e) {
                reasonIfExhausted = StopReason.MEMORY_LIMIT;
                warnings.accept(name + " ran out of memory");
            } catch (RuntimeException | Error e) {
                reasonIfExhausted = StopReason.SOLVER_FAILURE;
                warnings.accept(name + " failed: " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
                LOG.log(System.Logger.Level.DEBUG, name + " failed", e);
            } finally {
                claim.end();
                leave();
            }
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public RandomGenerator random() {
            return random;
        }

        @Override
        public int cores() {
            return coreCount;
        }

        @Override
        public void spend(long work) {
            // Native calls are interrupted before the cores close, and that must not pass for a failure.
            if (board.isStopped()) {
                throw new Stopped();
            }
            claim.spend(work);
        }

        @Override
        public void await(BooleanSupplier condition) {
            claim.await(condition);
        }

        @Override
        public void share(double weight) {
            claim.share(weight);
        }

        @Override
        public void fork(Component helper) {
            launch(name, helper);
        }
    }
}
