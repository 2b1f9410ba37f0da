package dev.ramify.daemon.worker;

import dev.ramify.daemon.job.Update;
import dev.ramify.daemon.wire.CheckedRequest;
import dev.ramify.daemon.wire.Requests;
import dev.ramify.model.Infeasibility;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.Snapshot;
import dev.ramify.race.StopReason;
import dev.ramify.solver.CoreBudget;
import dev.ramify.solver.Solver;
import dev.ramify.v1.Options;
import dev.ramify.v1.SolveRequest;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs a few small races, so that the first real job finds its classes loaded. */
public final class WarmUp implements SharedResponse.Listener {
    private static final int SIDE = 8;
    private static final int MILLIS_PER_RACE = 150;

    private WarmUp() {}

    /** Races the named components, or all if none is named. */
    public static void run(String... components) {
        for (String problem : List.of("KCT", "STP", "2PCNCON")) {
            CheckedRequest checked = Requests.check(SolveRequest.newBuilder()
                    .setInstance(dev.ramify.v1.Instance.newBuilder()
                            .setProblem(dev.ramify.v1.Problem.valueOf("PROBLEM_" + problem))
                            .setGraph(grid())
                            .setK(2 * SIDE)
                            .setRoot(0))
                    .setOptions(Options.newBuilder().addAllComponents(List.of(components)))
                    .build());
            SharedResponse response = new SharedResponse(checked.instance(), 0, 0, new WarmUp());
            var unused = Infeasibility.find(checked.instance(), response.form());
            CompletableFuture<Void> over =
                    Solver.start(response, checked.solverOptions(CoreBudget.of(1)), warning -> {});
            over.copy()
                    .completeOnTimeout(null, MILLIS_PER_RACE, TimeUnit.MILLISECONDS)
                    .join();
            response.stop(StopReason.TIME_LIMIT);
            over.join();
        }
    }

    private static dev.ramify.v1.Graph.Builder grid() {
        Random random = new Random(1);
        var graph = dev.ramify.v1.Graph.newBuilder().setNodeCount(SIDE * SIDE);
        for (int v = 0; v < SIDE * SIDE; v++) {
            graph.addNodeRequirements(v % 3 == 0 ? 1 + v % 2 : 0).addNodePrizes(v % 3 == 0 ? 150 : 0);
            for (int w : new int[] {(v + 1) % (SIDE * SIDE), (v + SIDE) % (SIDE * SIDE)}) {
                graph.addEdgeSources(v).addEdgeTargets(w).addEdgeCosts(1 + random.nextInt(100));
            }
        }
        return graph;
    }

    @Override
    public void onIncumbent(Snapshot snapshot, Incumbent incumbent) {
        var unused = new Update.Found(snapshot, 0, incumbent).toEvent().build().toByteArray();
    }

    @Override
    public void onBound(Snapshot snapshot, String source) {
        var unused = new Update.Proved(snapshot, 0, source).toEvent().build().toByteArray();
    }
}
