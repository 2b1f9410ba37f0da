package dev.ramify.daemon.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.daemon.testing.FakeClock;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Solution;
import dev.ramify.race.SharedResponse;
import dev.ramify.testing.TestInstances;
import dev.ramify.v1.SolveRequest;
import dev.ramify.v1.SubmitRequest;
import java.util.Map;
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
            SubmitRequest request = SubmitRequest.newBuilder()
                    .setInstance(Messages.instance(instance))
                    .build();
            String id = owner.submit("ann", request, clock.nanoTime() - 1_000_000_000)
                    .getJobId();
            Map<String, Supplier<Assistance>> wanting = Map.of();
            while (wanting.isEmpty()) {
                wanting = owner.mutualAid().wantingHelp();
            }
            Assistance assistance = wanting.get(id).get();
            CompletableFuture<Runnable> nudge = new CompletableFuture<>();
            FutureTask<Boolean> help = new FutureTask<>(() -> helper.mutualAid()
                    .help(
                            id,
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
}
