package dev.ramify.daemon;

import static dev.ramify.daemon.Caller.EASY;
import static dev.ramify.daemon.Caller.ENDLESS;
import static dev.ramify.daemon.Caller.assertRefused;
import static dev.ramify.daemon.Caller.oneThread;
import static dev.ramify.daemon.Caller.until;
import static dev.ramify.v1.Status.STATUS_FEASIBLE;
import static dev.ramify.v1.Status.STATUS_INFEASIBLE;
import static dev.ramify.v1.Status.STATUS_OPTIMAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.worker.WorkerSettings;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.testing.Enumeration;
import dev.ramify.testing.TestInstances;
import dev.ramify.v1.Event;
import dev.ramify.v1.Network;
import dev.ramify.v1.Options;
import dev.ramify.v1.Progress;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import dev.ramify.v1.StopReason;
import dev.ramify.v1.SubmitRequest;
import io.grpc.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Solve and Interrupt over a real socket, with a real worker process behind it. */
@Timeout(120)
class SolveTest {
    private static TestDaemon host;
    private static Caller caller;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        host = new TestDaemon(folder);
        host.workers = new WorkerSettings(1, 2L << 30, Duration.ofMinutes(1));
        caller = host.start();
    }

    @AfterAll
    static void stop() {
        host.close();
        assertThat(host.lines).noneMatch(line -> line.contains("worker-lost"));
    }

    @Test
    void streamsEventsInOrderUpToTheProof() {
        var instance = Messages.instance(TestInstances.grid(Problem.TWO_NCON, 12, 30, Instance.NONE, 3));
        Events events = caller.solve(instance);
        Result result = events.checked();
        assertThat(result.getStatus()).isEqualTo(STATUS_OPTIMAL);
        assertThat(result.getStopReason()).isEqualTo(StopReason.STOP_REASON_COMPLETED);
        assertThat(events.all())
                .anyMatch(Event::hasBound)
                .anyMatch(event -> event.getIncumbent().hasNetwork());
        caller.assertFeasible(instance, result);
    }

    @Test
    void concurrentJobsOfAllProblemsEachGetTheirOwnOptimum() {
        Map<Instance, Events> jobs = new LinkedHashMap<>();
        for (Problem problem : Problem.values()) {
            for (int seed = 0; seed < 3; seed++) {
                Instance instance = TestInstances.tiny(problem, seed);
                jobs.put(instance, caller.solve(Messages.instance(instance)));
            }
        }
        jobs.forEach((instance, events) -> {
            double optimum = Enumeration.solve(instance).value();
            Result result = events.checked();
            assertThat(result.getStatus()).isEqualTo(Double.isFinite(optimum) ? STATUS_OPTIMAL : STATUS_INFEASIBLE);
            if (Double.isFinite(optimum)) {
                assertThat(result.getProgress().getObjective())
                        .isCloseTo(optimum, within(1e-5 + 1e-8 * Math.abs(optimum)));
            }
        });
    }

    @Test
    void aShortJobOvertakesALongOne() {
        Events slow = caller.solve(ENDLESS);
        slow.await(Event::hasIncumbent);
        assertThat(caller.solve(EASY).checked().getStatus()).isEqualTo(STATUS_OPTIMAL);
        assertThat(caller.interrupt(slow.id()).getStopReason()).isEqualTo(StopReason.STOP_REASON_INTERRUPTED);
    }

    @Test
    void interruptsAJobThatHasJustArrived() {
        Events events = caller.solve(ENDLESS);
        Result answer = caller.interrupt(events.id());
        assertThat(answer.getStopReason()).isEqualTo(StopReason.STOP_REASON_INTERRUPTED);
        assertThat(events.checked()).isEqualTo(answer);
    }

    @Test
    void anInterruptGivesTheBestSolutionAndBoundSoFar() {
        Events events = caller.solve(ENDLESS);
        Progress seen = events.await(Event::hasBound).getBound().getProgress();
        Result answer = caller.interrupt(events.id());
        assertThat(answer.getStatus()).isEqualTo(STATUS_FEASIBLE);
        assertThat(answer.getProgress()).isEqualTo(seen);
        assertThat(events.checked()).isEqualTo(answer);
        caller.assertFeasible(ENDLESS, answer);
    }

    /** The real solver is stopped inside SCIP, unless it finishes first. Either way the worker must survive. */
    @Test
    void anInterruptOfTheLpLeavesASoundResult() {
        var instance = Messages.instance(TestInstances.grid(Problem.TWO_NCON, 30, 100, Instance.NONE, 1));
        // The plain preset has no other source of bounds than the LP.
        Events events = caller.solve(
                instance,
                Options.newBuilder()
                        .setPreset(dev.ramify.v1.Preset.PRESET_PLAIN)
                        .addAllComponents(List.of("construction", "branch-and-cut")));
        events.await(event -> event.getBound().getProgress().getLowerBound() > 0);
        events.await(Event::hasIncumbent);
        Result answer = caller.interrupt(events.id());
        assertThat(answer.getStopReason())
                .isEqualTo(
                        answer.getProgress().getGap() > 0
                                ? StopReason.STOP_REASON_INTERRUPTED
                                : StopReason.STOP_REASON_COMPLETED);
        assertThat(answer.getWarningsList()).isEmpty();
        assertThat(events.checked()).isEqualTo(answer);
        caller.assertFeasible(instance, answer);
    }

    @Test
    void stopsAtTheGapLimit() {
        Result result = caller.solve(ENDLESS, oneThread().setRelativeGap(0.9)).checked();
        assertThat(result.getStopReason()).isEqualTo(StopReason.STOP_REASON_GAP_LIMIT);
        assertThat(result.getProgress().getGap()).isStrictlyBetween(0.0, 0.9);
    }

    @Test
    void anInterruptAfterTheEndGetsTheFinishedResult() {
        Events events = caller.solve(EASY);
        Result result = events.checked();
        assertThat(caller.interrupt(events.id())).isEqualTo(result);
        assertRefused(() -> caller.interrupt("nothing"), Status.Code.NOT_FOUND, "job_id");
    }

    @Test
    void aClientThatVanishesEndsItsJob() throws InterruptedException {
        String id;
        try (Caller fleeting = new Caller(host.daemon.port())) {
            id = fleeting.solve(ENDLESS).await(Event::hasIncumbent).getJobId();
        }
        until(() -> caller.get(id).hasResult());
        assertThat(caller.get(id).getResult().getStopReason()).isEqualTo(StopReason.STOP_REASON_INTERRUPTED);
    }

    @Test
    void aWorkerGivesTheSameAnswerAsTheEmbeddedService() throws IOException {
        try (Embedded embedded = new Embedded()) {
            for (Options.Builder options : List.of(oneThread(), oneThread().setRelaxation(true))) {
                Events inside = new Events();
                RamifyServiceGrpc.newStub(embedded.channel()).solve(Caller.request(EASY, options), inside);
                assertThat(timeless(caller.solve(EASY, options).checked())).isEqualTo(timeless(inside.checked()));
            }
        }
    }

    private static Result timeless(Result result) {
        return result.toBuilder()
                .setProgress(result.getProgress().toBuilder().clearSeconds())
                .build();
    }

    @Test
    void startsFromTheCallersNetworkAndCanLeaveNetworksOut() {
        Result best = caller.solve(EASY).checked();
        Events started =
                caller.solve(EASY, oneThread().setStart(best.getNetwork()).setIncumbentNetworks(false));
        assertThat(started.checked().getSource()).isEqualTo("start");
        assertThat(started.all()).noneMatch(event -> event.getIncumbent().hasNetwork());
    }

    @Test
    void repairsABrokenStartIfAskedTo() {
        Result best = caller.solve(EASY).checked();
        Network.Builder broken = Network.newBuilder()
                .addAllEdges(best.getNetwork().getEdgesList().subList(0, 2));
        Events repaired = caller.solve(EASY, oneThread().setStart(broken).setRepairStart(true));
        assertThat(repaired.checked().getProgress().getObjective())
                .isEqualTo(best.getProgress().getObjective());
        assertThat(repaired.all().stream().filter(event -> event.hasIncumbent()))
                .first()
                .matches(event -> event.getIncumbent().getSource().equals("repair"));
    }

    @Test
    void aMalformedRequestNamesItsField() {
        var graph = EASY.getGraph();
        Map<String, SolveRequest> requests = Map.of(
                "instance.problem",
                        Caller.request(EASY.toBuilder().clearProblem().build(), oneThread()),
                "instance.graph.node_count", with(graph.toBuilder().setNodeCount(-1)),
                "instance.graph.edge_targets[3]", with(graph.toBuilder().setEdgeTargets(3, 99)),
                "edge_costs", with(graph.toBuilder().addEdgeCosts(1)),
                "the cost of edge 2", with(graph.toBuilder().setEdgeCosts(2, Double.NaN)),
                "instance.graph.node_prizes", with(graph.toBuilder().addNodePrizes(1)),
                "options.time_limit_seconds", Caller.request(EASY, oneThread().setTimeLimitSeconds(-1)),
                "options.threads", Caller.request(EASY, oneThread().setThreads(-1)),
                "options.components", Caller.request(EASY, oneThread().addComponents("oracle")),
                "options.start",
                        Caller.request(
                                EASY, oneThread().setStart(Network.newBuilder().addEdges(0))));
        requests.forEach((field, request) -> {
            assertRefused(() -> caller.stub.solve(request).next(), Status.Code.INVALID_ARGUMENT, field);
            SubmitRequest submission = SubmitRequest.newBuilder()
                    .setInstance(request.getInstance())
                    .setOptions(request.getOptions())
                    .build();
            assertRefused(() -> caller.stub.submit(submission), Status.Code.INVALID_ARGUMENT, field);
        });
        assertThat(caller.solve(EASY, oneThread().setThreads(2).setFailIfBusy(true))
                        .result()
                        .getStatus())
                .as("no core was lost to a refusal")
                .isEqualTo(STATUS_OPTIMAL);
    }

    private static SolveRequest with(dev.ramify.v1.Graph.Builder graph) {
        return Caller.request(EASY.toBuilder().setGraph(graph).build(), oneThread());
    }
}
