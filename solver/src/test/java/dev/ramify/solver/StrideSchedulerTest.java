package dev.ramify.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.race.CpuShare;
import dev.ramify.race.Stopped;
import dev.ramify.testing.Seeded;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Every outcome here follows from counted work. The timeout only turns a deadlock into a failure. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StrideSchedulerTest {
    /** Enough work that a thread offers its core. */
    private static final long TURN = 1_000_000;

    /** Some threads under one scheduler, which closes when it is exhausted, as in a race. */
    private static final class Run {
        final AtomicInteger exhausted = new AtomicInteger();
        final StrideScheduler scheduler = new StrideScheduler(this::onExhausted);
        private final StringBuffer events = new StringBuffer();
        private final List<CompletableFuture<Void>> threads = Collections.synchronizedList(new ArrayList<>());

        private void onExhausted() {
            exhausted.incrementAndGet();
            scheduler.close();
        }

        /** Starts a thread. If the scheduler stops it, it notes a full stop. */
        void start(double weight, Consumer<StrideScheduler.Claim> body) {
            StrideScheduler.Claim claim = scheduler.claim();
            claim.setWeight(weight);
            Runnable life = () -> {
                try {
                    claim.begin();
                    body.accept(claim);
                } catch (Stopped over) {
                    events.append('.');
                } finally {
                    claim.end();
                }
            };
            threads.add(CompletableFuture.runAsync(life, task -> {
                Thread thread = new Thread(task);
                thread.setDaemon(true);
                thread.start();
            }));
        }

        /** Notes a name before each of some turns. */
        void work(StrideScheduler.Claim claim, char name, int turns) {
            for (int i = 0; i < turns; i++) {
                events.append(name);
                claim.spend(TURN);
            }
        }

        /** Opens the cores, waits for all threads, and returns what they noted. */
        String on(int cores) {
            scheduler.resize(cores);
            for (int i = 0; i < threads.size(); i++) {
                threads.get(i).join();
            }
            return events.toString();
        }
    }

    @Test
    void equalWeightsTakeTurnsInTheOrderOfTheirClaims() {
        Run run = new Run();
        "abc".chars().forEach(name -> run.start(1, claim -> run.work(claim, (char) name, 3)));
        assertThat(run.on(1)).isEqualTo("abcabcabc");
        assertThat(run.exhausted).hasValue(1);
    }

    @Test
    void atEveryMomentWorkIsSharedByWeightToWithinOneTurn() {
        Seeded.check(20, random -> {
            Run run = new Run();
            double[] weights = random.doubles(2 + random.nextInt(3), 0.25, 4).toArray();
            int[] turns = new int[weights.length];
            for (int i = 0; i < weights.length; i++) {
                int own = i;
                run.start(weights[own], claim -> {
                    while (Arrays.stream(turns).sum() < 100) {
                        for (int other = 0; other < weights.length; other++) {
                            assertThat(turns[own] / weights[own])
                                    .isLessThanOrEqualTo(turns[other] / weights[other] + 1e-9);
                        }
                        turns[own]++;
                        claim.spend(TURN);
                    }
                });
            }
            run.on(1);
            assertThat(Arrays.stream(turns).sum()).isEqualTo(100);
        });
    }

    @Test
    void withNoCoreAThreadPausesUntilItGetsOneAgain() throws InterruptedException {
        Run run = new Run();
        CompletableFuture<Thread> pausing = new CompletableFuture<>();
        run.start(1, claim -> {
            run.work(claim, 'a', 1);
            run.scheduler.resize(0);
            pausing.complete(Thread.currentThread());
            run.work(claim, 'b', 2);
        });
        run.scheduler.resize(1);
        while (pausing.join().getState() != Thread.State.WAITING || run.events.length() < 2) {
            Thread.sleep(1);
        }
        assertThat(run.events).hasToString("ab");
        assertThat(run.exhausted).hasValue(0);
        assertThat(run.on(1)).isEqualTo("abb");
    }

    @Test
    void aFactorOnAWeightCountsOnlyWhileItHolds() {
        Run run = new Run();
        AtomicInteger done = new AtomicInteger();
        run.start(1, claim -> {
            claim.scaleBy(() -> done.get() == 0 ? 0.05 : 1);
            run.work(claim, 'a', 4);
        });
        run.start(1, claim -> {
            run.work(claim, 'b', 19);
            done.set(1);
            run.work(claim, 'c', 4);
        });
        assertThat(run.on(1)).isEqualTo("a" + "b".repeat(19) + "cacacac");
    }

    @Test
    void aNewWeightCountsFromThenOn() {
        Run run = new Run();
        run.start(1, claim -> {
            run.work(claim, 'a', 2);
            claim.setWeight(4);
            run.work(claim, 'A', 8);
        });
        run.start(1, claim -> run.work(claim, 'b', 4));
        assertThat(run.on(1)).isEqualTo("ababAbAAAAbAAA");
    }

    @Test
    void smallReportsKeepTheCoreUntilTheyAddUp() {
        Run run = new Run();
        AtomicBoolean otherRan = new AtomicBoolean();
        AtomicLong spent = new AtomicLong();
        run.start(1, claim -> {
            while (!otherRan.get() && spent.addAndGet(100) < 2 * TURN) {
                claim.spend(100);
            }
        });
        run.start(1, claim -> otherRan.set(true));
        run.on(1);
        assertThat(spent).hasValueBetween(1000, TURN);
    }

    @Test
    void aWaitingThreadWakesOnItsConditionAndHasSavedUpNoTurns() {
        Run run = new Run();
        AtomicBoolean ready = new AtomicBoolean();
        run.start(1, claim -> {
            claim.await(ready::get);
            run.work(claim, 'a', 4);
        });
        run.start(1, claim -> {
            run.work(claim, 'b', 5);
            ready.set(true);
            run.work(claim, 'B', 4);
        });
        assertThat(run.on(1)).isEqualTo("bbbbbBaaBaBaB");
    }

    @Test
    void aLateClaimHasSavedUpNoTurns() {
        Run run = new Run();
        run.start(1, claim -> {
            run.work(claim, 'a', 5);
            run.start(1, helper -> run.work(helper, 'b', 3));
            run.work(claim, 'A', 3);
        });
        assertThat(run.on(1)).isEqualTo("aaaaaAbAbAb");
    }

    @Test
    void theRaceIsExhaustedOnceEveryThreadWaitsInVain() {
        Run run = new Run();
        run.start(1, claim -> claim.await(() -> false));
        run.start(1, claim -> {
            run.work(claim, 'b', 3);
            claim.await(() -> false);
        });
        assertThat(run.on(1)).isEqualTo("bbb..");
        assertThat(run.exhausted).hasValue(1);
    }

    @Test
    void aConditionMetByTheLastRunningThreadKeepsTheRaceAlive() {
        Run run = new Run();
        AtomicBoolean ready = new AtomicBoolean();
        run.start(1, claim -> {
            claim.await(ready::get);
            run.work(claim, 'a', 2);
        });
        run.start(1, claim -> ready.set(true));
        assertThat(run.on(1)).isEqualTo("aa");
    }

    @Test
    void aThreadThatOnlyFillsIdleTimeDoesNotKeepTheRaceAlive() {
        Run run = new Run();
        run.start(1, claim -> run.work(claim, 'a', 3));
        run.start(CpuShare.IDLE / 2, claim -> run.work(claim, 'b', 1000));
        assertThat(run.on(1)).isEqualTo("abaa.");
        assertThat(run.exhausted).hasValue(1);
    }

    @Test
    void aWithdrawnClaimTakesNoCoreAndEndsNothing() {
        Run run = new Run();
        run.scheduler.claim().withdraw();
        assertThat(run.exhausted).hasValue(0);
        run.start(1, claim -> run.work(claim, 'a', 2));
        assertThat(run.on(1)).isEqualTo("aa");
    }

    @Test
    void closingStopsTheWaitingTheRunningAndTheUnstarted() {
        Run run = new Run();
        run.start(1, claim -> claim.await(() -> false));
        run.start(1, claim -> {
            run.scheduler.close();
            claim.spend(1);
        });
        run.start(1, claim -> run.work(claim, 'c', 1));
        assertThat(run.on(1)).isEqualTo("...");
        assertThat(run.exhausted).hasValue(0);
    }

    @Test
    void twoCoresRunTwoThreadsAtOnceAndNeverThree() {
        Run run = new Run();
        Phaser firstTwo = new Phaser(2);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        for (int i = 0; i < 5; i++) {
            boolean meets = i < 2;
            run.start(1, claim -> {
                for (int turn = 0; turn < 50; turn++) {
                    most.accumulateAndGet(running.incrementAndGet(), Math::max);
                    if (meets && turn == 0) {
                        firstTwo.arriveAndAwaitAdvance();
                    }
                    Thread.yield();
                    running.decrementAndGet();
                    claim.spend(TURN);
                }
            });
        }
        assertThat(run.on(2)).isEmpty();
        assertThat(most).hasValue(2);
    }

    @Test
    void onOneCoreTheOrderOfEventsRepeats() {
        Seeded.check(15, random -> {
            long script = random.nextLong();
            assertThat(unevenRun(script)).hasSize(4 * 30).isEqualTo(unevenRun(script));
        });
    }

    /** Runs four threads that report uneven work, change their weights and wait for the first one's progress. */
    private static String unevenRun(long script) {
        Run run = new Run();
        AtomicInteger progress = new AtomicInteger();
        for (int i = 0; i < 4; i++) {
            char name = (char) ('a' + i);
            Random random = new Random(script + i);
            run.start(1, claim -> {
                for (int step = 0; step < 30; step++) {
                    run.events.append(name);
                    claim.setWeight(0.5 + random.nextInt(4));
                    claim.spend(random.nextInt((int) TURN / 2));
                    int needed = random.nextInt(step + 1);
                    if (name == 'a') {
                        progress.incrementAndGet();
                    } else if (random.nextInt(4) == 0) {
                        claim.await(() -> progress.get() >= needed);
                    }
                }
            });
        }
        return run.on(1);
    }
}
