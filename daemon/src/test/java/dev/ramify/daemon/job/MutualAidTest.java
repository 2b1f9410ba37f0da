package dev.ramify.daemon.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.daemon.testing.FakeClock;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Solution;
import dev.ramify.race.SharedResponse;
import dev.ramify.solver.team.Participant;
import dev.ramify.testing.TestInstances;
import dev.ramify.v1.Event;
import dev.ramify.v1.SolveRequest;
import dev.ramify.v1.SubmitRequest;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Two daemons whose races do nothing, so that no report is ever made. */
@Timeout(60)
class MutualAidTest {
    private final Instance instance =
            TestInstances.of(Problem.STP, -1, -1, new int[] {1, 1}, 0, 1, 30, 0, 1, 20, 0, 1, 10);
    private final FakeClock clock = new FakeClock();

    private Jobs daemon(CompletableFuture<SharedResponse> racing) {
        Store forgetful = new Store() {
            @Override
            public void insert(Entry job, String requestKey, SolveRequest request) {}
        };
        return new Jobs(Capacity.of(1, 1, 1), task -> racing.complete(task.response()), forgetful, Monitor.NONE, clock);
    }

    /** Submits a job, and returns the way to take on a helper with it. */
    private Supplier<Assistance> submit(Jobs owner) {
        SubmitRequest request = SubmitRequest.newBuilder()
                .setInstance(Messages.instance(instance))
                .build();
        String id =
                owner.submit("ann", request, clock.nanoTime() - 1_000_000_000).getJobId();
        Map<String, Supplier<Assistance>> wanting = Map.of();
        while (wanting.isEmpty()) {
            wanting = owner.mutualAid().wantingHelp();
        }
        return wanting.get(id);
    }

    private void assertArrives(int edge, SharedResponse from, SharedResponse to) {
        CompletableFuture<Double> arrived = new CompletableFuture<>();
        Runnable ending =
                to.onBetterSolution(() -> arrived.complete(to.snapshot().objective()));
        from.offer(Solution.of(instance.graph(), new int[] {edge}), "test");
        assertThat(arrived.join()).isEqualTo(instance.graph().cost(edge));
        ending.run();
    }

    @Test
    void aSolutionReachesTheOtherDaemonWithoutWaitingForAReport() throws Exception {
        CompletableFuture<SharedResponse> owners = new CompletableFuture<>();
        CompletableFuture<SharedResponse> helpers = new CompletableFuture<>();
        try (Jobs owner = daemon(owners);
                Jobs helper = daemon(helpers)) {
            Assistance assistance = submit(owner).get();
            CompletableFuture<Runnable> nudge = new CompletableFuture<>();
            FutureTask<Boolean> help = new FutureTask<>(() -> helper.mutualAid()
                    .help(
                            "job",
                            () -> assistance.request(() -> nudge.join().run()),
                            assistance::exchange,
                            nudge::complete));
            new Thread(help).start();

            assertArrives(0, owners.join(), helpers.join());
            assertArrives(1, helpers.join(), owners.join());
            assertArrives(2, owners.join(), helpers.join());

            helpers.join().stop(dev.ramify.race.StopReason.INTERRUPTED);
            assertThat(help.get()).isTrue();
        }
    }

    @Test
    void eachHelperHasASeedOfItsOwn() throws Exception {
        try (Jobs owner = daemon(new CompletableFuture<>())) {
            Supplier<Assistance> helpers = submit(owner);
            Set<Long> seeds = new HashSet<>(Set.of(0L));
            for (int i = 0; i < 2; i++) {
                seeds.add(SolveRequest.parseFrom(helpers.get().request(() -> {}))
                        .getOptions()
                        .getSeed());
            }
            assertThat(seeds).hasSize(3);
        }
    }

    @Test
    void aHelpersInfeasibleNetworkIsRefusedAndTheJobGoesOn() {
        CompletableFuture<SharedResponse> owners = new CompletableFuture<>();
        try (Jobs owner = daemon(owners)) {
            Assistance assistance = submit(owner).get();
            owners.join().offer(Solution.of(instance.graph(), new int[] {0}), "test");
            Event.Builder nothingBuilt = Event.newBuilder();
            nothingBuilt.getIncumbentBuilder().getNetworkBuilder().addNodes(0);
            byte[] parcel = new Parcel(List.of(nothingBuilt.build()), Parcel.NO_REPORT).toBytes();
            assertThatThrownBy(() -> assistance.exchange(parcel)).hasMessageContaining("infeasible");
            assertThat(owners.join().snapshot().objective()).isEqualTo(30);
            assertThat(owners.join().isRunning()).isTrue();
        }
    }

    @Test
    void onlyAReportEndsAHelpersSilence() {
        try (Jobs owner = daemon(new CompletableFuture<>())) {
            Assistance assistance = submit(owner).get();
            clock.advance(Duration.ofSeconds(2));
            assistance.exchange(new Parcel(List.of(), Parcel.NO_REPORT).toBytes());
            assertThat(assistance.hasBeenSilentFor(Duration.ofSeconds(1))).isTrue();
            assistance.exchange(
                    new Parcel(List.of(), new Participant(false).report().toBytes()).toBytes());
            assertThat(assistance.hasBeenSilentFor(Duration.ofSeconds(1))).isFalse();
        }
    }
}
