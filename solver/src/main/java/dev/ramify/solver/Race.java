package dev.ramify.solver;

import dev.ramify.race.CpuShare;
import dev.ramify.race.Statistics;
import dev.ramify.race.StopReason;
import dev.ramify.race.Stopped;
import dev.ramify.race.Stopwatch;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * Runs some racers, each on a thread of its own, on a shared number of cores. It ends when it is told to, or when they
 * have nothing more to try. A racer that fails is reported, and the others go on.
 */
final class Race {
    private static final System.Logger LOG = System.getLogger(Race.class.getName());

    private final CoreBudget budget;
    private final long seed;
    private final int number;
    private final ToDoubleFunction<String> factors;
    private final Statistics statistics;
    private final Consumer<String> warnings;
    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private final AtomicInteger started = new AtomicInteger();

    /** Starts at 1, for the launch itself. */
    private final AtomicInteger running = new AtomicInteger(1);

    private volatile CompletableFuture<Void> stop = new CompletableFuture<>();
    private final StrideScheduler cores = new StrideScheduler(() -> stop.complete(null));
    private volatile StopReason reason = StopReason.COMPLETED;

    /**
     * Makes a race, whose number among those of its job sets its random numbers apart.
     *
     * @param factors tells by how much a racer's weight is multiplied just now, for what other processes see to
     */
    Race(
            CoreBudget budget,
            long seed,
            int number,
            ToDoubleFunction<String> factors,
            Statistics statistics,
            Consumer<String> warnings) {
        this.factors = factors;
        this.budget = budget;
        this.seed = seed;
        this.number = number;
        this.statistics = statistics;
        this.warnings = warnings;
    }

    /** Races until the future completes and all threads have ended. Returns COMPLETED unless a racer has failed. */
    StopReason run(Map<String, Consumer<CpuShare>> racers, CompletableFuture<Void> signal) {
        stop = signal;
        var unused = signal.thenRun(cores::close);
        racers.forEach(this::launch);
        IntConsumer resize = cores::resize;
        budget.follow(resize);
        leave();
        over.join();
        budget.unfollow(resize);
        return reason;
    }

    /** Turns a failure into a warning, and returns what it means for the job. */
    static StopReason report(String who, Throwable failure, Consumer<String> warnings) {
        if (failure instanceof OutOfMemoryError) {
            warnings.accept(who + " ran out of memory");
            return StopReason.MEMORY_LIMIT;
        }
        warnings.accept(who + " failed: " + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        LOG.log(System.Logger.Level.DEBUG, who + " failed", failure);
        return StopReason.SOLVER_FAILURE;
    }

    private void launch(String name, Consumer<CpuShare> racer) {
        Runner runner = new Runner(name, cores.claim(), started.getAndIncrement());
        Thread thread = new Thread(() -> runner.run(racer), "ramify-" + name);
        thread.setDaemon(true);
        running.incrementAndGet();
        try {
            thread.start();
        } catch (OutOfMemoryError noThread) {
            runner.claim.withdraw();
            leave();
            reason = StopReason.MEMORY_LIMIT;
            warnings.accept(name + " could not get a thread");
        }
    }

    private void leave() {
        if (running.decrementAndGet() == 0) {
            over.complete(null);
        }
    }

    /** One racer's thread. */
    private final class Runner implements CpuShare {
        private final String name;
        private final StrideScheduler.Claim claim;
        private final RandomGenerator random;
        private final Stopwatch stopwatch;

        Runner(String name, StrideScheduler.Claim claim, int thread) {
            this.name = name;
            this.claim = claim;
            random = new MersenneTwister(new int[] {(int) (seed >> 32), (int) seed, number, thread});
            stopwatch = statistics.stopwatch(name, claim.clock());
        }

        void run(Consumer<CpuShare> racer) {
            try {
                claim.scaleBy(() -> factors.applyAsDouble(name));
                claim.begin();
                racer.accept(this);
            } catch (Stopped expected) {
                // The race is over.
            } catch (RuntimeException | Error e) {
                reason = report(name, e, warnings);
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
            return budget.most();
        }

        @Override
        public int grantedCores() {
            return Math.max(1, budget.granted());
        }

        @Override
        public void spend(long work) {
            // Native calls are interrupted before the cores close, and that must not pass for a failure.
            if (stop.isDone()) {
                throw new Stopped();
            }
            claim.spend(work);
        }

        @Override
        public void await(BooleanSupplier condition) {
            claim.await(condition);
        }

        @Override
        public void pause(Duration time) {
            claim.pause(time);
        }

        @Override
        public void setWeight(double weight) {
            claim.setWeight(weight);
        }

        @Override
        public void fork(Consumer<CpuShare> helper) {
            launch(name, helper);
        }

        @Override
        public Stopwatch.Phase phase(String phase) {
            return stopwatch.begin(phase);
        }
    }
}
