package dev.ramify.daemon.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.daemon.testing.FakeClock;
import dev.ramify.testing.Seeded;
import dev.ramify.v1.SolveRequest;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final int ANY_THREADS = 0;
    private static final Duration STEP = Duration.ofMillis(250);

    private final FakeClock clock = new FakeClock();

    @Test
    void aJobGetsTheCoresItNamesUpToAllThereAre() {
        assertThat(cores(scheduler(4, 2, 9).admit("", job(3, 0)))).isEqualTo(3);
        assertThat(cores(scheduler(4, 2, 9).admit("", job(99, 0)))).isEqualTo(4);
        assertThat(cores(scheduler(4, 2, 9).admit("", job(ANY_THREADS, 0)))).isEqualTo(2);
        assertThat(cores(scheduler(4, 2, 9).admit("", job(-5, 0)))).isEqualTo(2);
    }

    @Test
    void aRunningJobGivesUpCoresAndTakesThemBack() {
        Scheduler scheduler = scheduler(8, 8, 9);
        Ticket first = scheduler.admit("", job(ANY_THREADS, 0));
        Ticket narrow = scheduler.admit("", job(1, 0));
        assertThat(cores(first, narrow)).containsExactly(7, 1);
        Ticket wide = scheduler.admit("", job(8, 0));
        assertThat(cores(first, narrow, wide)).containsExactly(3, 1, 4);
        wide.release();
        narrow.release();
        assertThat(cores(first)).isEqualTo(8);
    }

    @Test
    void callersGetEqualSharesWhateverTheirJobsAndPriorities() {
        Scheduler scheduler = scheduler(3, 3, 99);
        List<Ticket> many = IntStream.range(0, 20)
                .mapToObj(i -> scheduler.admit("ann", job(ANY_THREADS, 1000)))
                .toList();
        clock.advance(Duration.ofHours(1));
        Ticket one = scheduler.admit("bob", job(ANY_THREADS, -1000));
        int held = 0;
        for (int step = 0; step < 400; step++) {
            clock.advance(STEP);
            held += cores(one);
        }
        assertThat(held).isBetween(590, 610);
        assertThat(many).filteredOn(Ticket::isWaiting).hasSize(20 - 3 * 3);
    }

    @Test
    void aCallerWhoHadMoreLongAgoIsNotPausedForThat() {
        Scheduler scheduler = scheduler(3, 3, 9);
        Ticket ann = scheduler.admit("ann", job(2, 0));
        scheduler.admit("bob", job(1, 0));
        clock.advance(Duration.ofHours(1));
        scheduler.admit("cy", job(1, 0));
        scheduler.admit("di", job(1, 0));
        int held = 0;
        for (int step = 0; step < 40; step++) {
            clock.advance(STEP);
            held += cores(ann);
        }
        assertThat(held).isGreaterThan(15);
    }

    @Test
    void longJobsCannotKeepABriefOneFromStarting() {
        Scheduler scheduler = scheduler(1, 1, 9);
        SolveRequest.Builder large = job(1, 0).toBuilder();
        large.getInstanceBuilder().getGraphBuilder().addAllEdgeSources(Collections.nCopies(1000, 0));
        List<Ticket> tickets = Stream.of(large.build(), large.build(), large.build(), job(1, 0))
                .map(request -> scheduler.admit("", request))
                .toList();
        IntStream.range(0, 20).forEach(step -> clock.advance(STEP));
        assertThat(tickets).extracting(Ticket::isWaiting).containsExactly(false, false, true, false);
    }

    @Test
    void jobsTakeTurnsOnOneCore() {
        Scheduler scheduler = scheduler(1, 1, 9);
        Ticket endless = scheduler.admit("", job(1, 0));
        Ticket late = scheduler.admit("", job(1, 0));
        StringBuilder turns = new StringBuilder();
        for (int step = 0; step < 12; step++) {
            turns.append(cores(endless)).append(cores(late)).append(' ');
            clock.advance(STEP);
        }
        assertThat(turns).hasToString("10 ".repeat(4) + "01 ".repeat(4) + "10 ".repeat(4));
    }

    @Test
    void aJobThatHasHadItsTurnMakesWayAtOnceUnlessItsPriorityIsHigher() {
        Scheduler scheduler = scheduler(1, 1, 9);
        Ticket endless = scheduler.admit("", job(1, 0));
        clock.advance(FairShare.TURN);
        Ticket low = scheduler.admit("", job(1, Integer.MIN_VALUE));
        assertThat(cores(endless, low)).containsExactly(1, 0);
        Ticket equal = scheduler.admit("", job(1, 0));
        assertThat(cores(endless, low, equal)).containsExactly(0, 0, 1);
    }

    @Test
    void guestsShareWhatIsFreeAndGiveItUpAtOnce() {
        Scheduler scheduler = scheduler(4, 4, 9);
        Ticket own = scheduler.admit("", job(1, 0));
        Ticket first = scheduler.admitGuest(job(ANY_THREADS, 1000)).orElseThrow();
        Ticket second = scheduler.admitGuest(job(ANY_THREADS, 0)).orElseThrow();
        assertThat(cores(own, first, second)).containsExactly(1, 2, 1);
        SolveRequest.Builder impatient = job(3, 0).toBuilder();
        impatient.getOptionsBuilder().setFailIfBusy(true);
        assertThat(cores(own, scheduler.admit("", impatient.build()), first, second))
                .containsExactly(1, 3, 0, 0);
        assertThat(scheduler.admitGuest(job(ANY_THREADS, 0))).isEmpty();
    }

    @Test
    void aFullQueueRefusesOnlyJobsThatWouldWait() {
        Scheduler scheduler = scheduler(1, 1, 1);
        scheduler.admit("", job(1, 0));
        scheduler.admit("", job(1, -1));
        assertRefused(() -> scheduler.admit("", job(1, 5)), "the queue is full with 1 jobs");
        assertThat(scheduler.load()).isEqualTo(new Jobs.Load(1, 1, 1));
        clock.advance(FairShare.TURN);
        assertThat(cores(scheduler.admit("", job(1, 5)))).isEqualTo(1);
    }

    @Test
    void oneCallerCannotFillTheQueue() {
        Scheduler scheduler = new Scheduler(Capacity.of(1, 1, 2).limiting(1, 60), clock);
        scheduler.admit("ann", job(1, 0));
        scheduler.admit("ann", job(1, 0));
        assertRefused(() -> scheduler.admit("ann", job(1, 0)), "limit for one caller");
        scheduler.admit("bob", job(1, 0));
        assertThat(scheduler.admit("cy", job(1, 0)).isWaiting()).isTrue();
        assertRefused(() -> scheduler.admit("cy", job(1, 0)), "the queue is full");
    }

    @Test
    void anImpatientJobStartsOnFreeCoresOrNotAtAll() {
        Scheduler scheduler = scheduler(3, 3, 9);
        SolveRequest.Builder impatient = job(2, 0).toBuilder();
        impatient.getOptionsBuilder().setFailIfBusy(true);
        assertThat(cores(scheduler.admit("", impatient.build()))).isEqualTo(2);
        assertRefused(() -> scheduler.admit("", impatient.build()), "fail_if_busy");
        assertThat(scheduler.load()).isEqualTo(new Jobs.Load(1, 0, 2));
    }

    @Test
    void jobsShareTheHeapButALoneJobMayExceedIt() {
        Scheduler scheduler = new Scheduler(new Capacity(4, 1, 9, 1_000_000), clock);
        Ticket huge = scheduler.admit("", withNodes(1_000_000));
        assertRefused(() -> scheduler.admit("", withNodes(100)), "memory");
        scheduler.admit("", withNodes(6)).release();
        huge.release();
        scheduler.admit("", withNodes(5000));
        assertRefused(() -> scheduler.admit("", withNodes(5000)), "memory");
        assertThat(cores(scheduler.admit("", withNodes(100)))).isEqualTo(1);
    }

    @Test
    void aJobFromBeforeARestartIsTakenWhateverTheLimits() {
        Scheduler scheduler = new Scheduler(new Capacity(1, 1, 0, 1), clock);
        Ticket first = scheduler.readmit("", withNodes(1000));
        Ticket second = scheduler.readmit("", withNodes(1000));
        assertThat(scheduler.load()).isEqualTo(new Jobs.Load(1, 1, 1));
        first.release();
        assertThat(cores(second)).isEqualTo(1);
    }

    @Test
    void underRandomTrafficNoCoreIsIdleOrGivenTwiceAndNoCallerStarves() {
        Seeded.check(100, random -> {
            FakeClock time = new FakeClock();
            int cores = 1 + random.nextInt(6);
            Scheduler scheduler = new Scheduler(new Capacity(cores, 1 + random.nextInt(cores), 1000, 1 << 30), time);
            List<Ticket> tickets = new ArrayList<>();
            for (int step = 0; step < 60; step++) {
                if (random.nextInt(5) < 3 || tickets.isEmpty()) {
                    SolveRequest request = job(random.nextInt(cores + 1), random.nextInt(3) - 1);
                    tickets.add(scheduler.admit("caller " + random.nextInt(3), request));
                } else {
                    Ticket ticket = tickets.remove(random.nextInt(tickets.size()));
                    ticket.release();
                    // A second release must change nothing.
                    ticket.release();
                }
                time.advance(STEP.multipliedBy(random.nextInt(3)));
                int wanted = tickets.stream()
                        .mapToInt(ticket -> ticket.cores().most())
                        .sum();
                int busy = tickets.stream().mapToInt(SchedulerTest::cores).sum();
                int waiting = (int) tickets.stream().filter(Ticket::isWaiting).count();
                assertThat(busy).isEqualTo(Math.min(cores, wanted));
                assertThat(tickets)
                        .allMatch(ticket -> cores(ticket) <= ticket.cores().most());
                assertThat(scheduler.load()).isEqualTo(new Jobs.Load(tickets.size() - waiting, waiting, busy));
            }
            Set<String> unserved = tickets.stream().map(ticket -> ticket.owner).collect(Collectors.toSet());
            for (int step = 0; step < 16; step++) {
                tickets.stream().filter(Ticket::hasCores).forEach(ticket -> unserved.remove(ticket.owner));
                time.advance(STEP);
            }
            assertThat(unserved).isEmpty();
        });
    }

    private Scheduler scheduler(int cores, int jobThreads, int queue) {
        return new Scheduler(new Capacity(cores, jobThreads, queue, Long.MAX_VALUE), clock);
    }

    private static SolveRequest job(int threads, int priority) {
        SolveRequest.Builder request = SolveRequest.newBuilder();
        request.getOptionsBuilder().setThreads(threads).setPriority(priority);
        return request.build();
    }

    private static SolveRequest withNodes(int count) {
        SolveRequest.Builder request = SolveRequest.newBuilder();
        request.getInstanceBuilder().getGraphBuilder().setNodeCount(count);
        return request.build();
    }

    private static int cores(Ticket ticket) {
        return ticket.cores().granted();
    }

    private static List<Integer> cores(Ticket... tickets) {
        return Stream.of(tickets).map(SchedulerTest::cores).toList();
    }

    /** A refusal gives its reason, and tells gRPC's retries how long to pause. */
    private static void assertRefused(ThrowingCallable admission, String reason) {
        assertThatThrownBy(admission).isInstanceOfSatisfying(StatusRuntimeException.class, refusal -> {
            assertThat(refusal.getStatus().getCode()).isEqualTo(Status.Code.RESOURCE_EXHAUSTED);
            assertThat(refusal.getStatus().getDescription()).contains(reason).doesNotContain("--");
            assertThat(refusal.getTrailers().keys()).contains("grpc-retry-pushback-ms");
        });
    }
}
