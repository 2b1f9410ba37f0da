package dev.ramify.solver;

import dev.ramify.race.CpuShare;
import dev.ramify.race.Stopped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/**
 * Shares a number of cores among threads by stride scheduling (Waldspurger and Weihl 1995): a free core goes to the
 * thread with the least work done for its weight. Work is counted, not timed, and cores change hands only when a thread
 * reports, so with one core the order of events is the same in every run. Thread-safe.
 */
final class StrideScheduler {
    /** The work after which a thread offers its core: about a millisecond. */
    private static final long QUANTUM = 200_000;

    private enum State {
        READY,
        RUNNING,
        WAITING,
        /** It has no use for a core until some time has passed. */
        PAUSED
    }

    /** One thread's claim. Only that thread calls it. */
    final class Claim {
        private final Condition granted = lock.newCondition();
        private State state = State.READY;
        private BooleanSupplier wish = () -> true;
        private double pass;
        private volatile double weight = 1;
        private DoubleSupplier factor = () -> 1;
        private long unreported;
        private final CoreClock clock = new CoreClock();

        CoreClock clock() {
            return clock;
        }

        /** Waits for the first turn. */
        void begin() {
            lock.lock();
            try {
                waitForCore();
            } finally {
                lock.unlock();
            }
        }

        void spend(long work) {
            unreported += work;
            if (closed) {
                throw new Stopped();
            }
            if (unreported >= QUANTUM) {
                await(() -> true);
            }
        }

        void await(BooleanSupplier condition) {
            lock.lock();
            try {
                wish = condition;
                giveUpCore(condition.getAsBoolean() ? State.READY : State.WAITING);
                waitForCore();
            } finally {
                lock.unlock();
            }
        }

        void pause(Duration time) {
            lock.lock();
            try {
                giveUpCore(State.PAUSED);
                try {
                    for (long left = time.toNanos(); left > 0 && !closed; ) {
                        left = granted.awaitNanos(left);
                    }
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
                state = State.READY;
                pass = Math.max(pass, now);
                dispatch();
                waitForCore();
            } finally {
                lock.unlock();
            }
        }

        private void giveUpCore(State next) {
            clock.stop();
            pass += unreported / (factor.getAsDouble() * weight);
            unreported = 0;
            state = next;
            free++;
            dispatch();
        }

        void setWeight(double newWeight) {
            weight = newWeight;
        }

        /** Multiplies the weight by a factor that may change, and must be quick to tell and take no lock. */
        void scaleBy(DoubleSupplier newFactor) {
            factor = newFactor;
        }

        /** Gives the core back for good. */
        void end() {
            lock.lock();
            try {
                withdraw();
                dispatch();
            } finally {
                lock.unlock();
            }
        }

        /** Drops the claim without deciding anything, since other claims may still be on their way. */
        void withdraw() {
            lock.lock();
            try {
                clock.stop();
                claims.remove(this);
                free += state == State.RUNNING ? 1 : 0;
            } finally {
                lock.unlock();
            }
        }

        private void waitForCore() {
            while (state != State.RUNNING && !closed) {
                granted.awaitUninterruptibly();
            }
            if (closed) {
                throw new Stopped();
            }
            clock.start();
        }
    }

    private final ReentrantLock lock = new ReentrantLock();
    private final List<Claim> claims = new ArrayList<>();
    private final Runnable onExhausted;
    private int cores;

    /** Negative while threads still hold cores that have been taken away. */
    private int free;
    /** The pass of the latest grant. A thread that slept starts from here, so it cannot save up turns. */
    private double now;

    private volatile boolean closed;

    /** The action runs when no thread can go on but those that only fill idle time. */
    StrideScheduler(Runnable onExhausted) {
        this.onExhausted = onExhausted;
    }

    Claim claim() {
        lock.lock();
        try {
            Claim claim = new Claim();
            claim.pass = now;
            claims.add(claim);
            return claim;
        } finally {
            lock.unlock();
        }
    }

    /** Sets the number of cores, once the first claims are all made. A thread gives one up when it next reports. */
    void resize(int count) {
        lock.lock();
        try {
            free += count - cores;
            cores = count;
            dispatch();
        } finally {
            lock.unlock();
        }
    }

    /** Makes every thread's next call throw {@link Stopped}. */
    void close() {
        closed = true;
        lock.lock();
        try {
            claims.forEach(claim -> claim.granted.signal());
        } finally {
            lock.unlock();
        }
    }

    private void dispatch() {
        if (closed) {
            return;
        }
        boolean alive = false;
        for (Claim claim : claims) {
            if (claim.state == State.WAITING && claim.wish.getAsBoolean()) {
                claim.state = State.READY;
                claim.pass = Math.max(claim.pass, now);
            }
            alive |= claim.state != State.WAITING && claim.weight >= CpuShare.IDLE;
        }
        if (!alive) {
            onExhausted.run();
            return;
        }
        for (; free > 0; free--) {
            Claim next = null;
            for (Claim claim : claims) {
                if (claim.state == State.READY && (next == null || claim.pass < next.pass)) {
                    next = claim;
                }
            }
            if (next == null) {
                return;
            }
            now = Math.max(now, next.pass);
            next.state = State.RUNNING;
            next.granted.signal();
        }
    }
}
