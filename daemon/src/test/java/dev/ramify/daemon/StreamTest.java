package dev.ramify.daemon;

import static dev.ramify.daemon.Caller.EASY;
import static dev.ramify.daemon.Caller.ENDLESS;
import static dev.ramify.daemon.Caller.until;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.ramify.daemon.job.Capacity;
import dev.ramify.daemon.job.Engine;
import dev.ramify.daemon.job.Entry;
import dev.ramify.daemon.job.Jobs;
import dev.ramify.daemon.job.Monitor;
import dev.ramify.daemon.job.Store;
import dev.ramify.daemon.testing.FakeClock;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.wire.Requests;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Solution;
import dev.ramify.race.Component;
import dev.ramify.race.StopReason;
import dev.ramify.solver.Solver;
import dev.ramify.solver.Strategy;
import dev.ramify.testing.TestInstances;
import dev.ramify.v1.Event;
import dev.ramify.v1.GetVersionResponse;
import dev.ramify.v1.Options;
import dev.ramify.v1.RamifyServiceGrpc;
import dev.ramify.v1.Result;
import dev.ramify.v1.SolveRequest;
import io.grpc.Server;
import io.grpc.Status;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Streams over a real socket, with engines and stores that misbehave on cue. */
@Timeout(120)
class StreamTest {
    private final FakeClock clock = new FakeClock();
    private Jobs jobs;
    private Server server;
    private Caller caller;

    private void start(Engine engine, Store store) throws IOException {
        jobs = new Jobs(Capacity.of(2, 2, 10), engine, store, Monitor.NONE, clock);
        server = NettyServerBuilder.forAddress(new InetSocketAddress("127.0.0.1", 0))
                .addService(new SolverService(jobs, owner -> false, GetVersionResponse::getDefaultInstance))
                .build()
                .start();
        caller = new Caller(server.getPort());
    }

    @AfterEach
    void stop() {
        caller.close();
        jobs.close();
        server.shutdownNow();
    }

    @Test
    void aReaderThatNeverReadsStallsNothingAndStillGetsTheLatestState() throws Exception {
        int bounds = 400_000;
        Instance path =
                TestInstances.of(Problem.STP, Instance.NONE, Instance.NONE, new int[] {1, 0, 1}, 0, 1, 1, 1, 2, 1e7);
        CountDownLatch flooded = new CountDownLatch(1);
        start(
                task -> {
                    task.response().offer(Solution.of(path.graph(), new int[] {0, 1}), "flood");
                    IntStream.rangeClosed(1, bounds)
                            .forEach(bound -> task.response().raiseBound(bound, "flood"));
                    task.response().stop(StopReason.COMPLETED);
                    flooded.countDown();
                },
                Store.NONE);
        Events events = Events.paused();
        RamifyServiceGrpc.newStub(caller.channel)
                .solve(Caller.request(Messages.instance(path), Caller.oneThread()), events);
        flooded.await();
        assertThat(events.all()).isEmpty();
        assertThat(jobs.load()).isEqualTo(new Jobs.Load(0, 0, 0));
        events.read();
        assertThat(events.checked().getProgress().getLowerBound()).isEqualTo(bounds);
        assertThat(events.all().size()).isLessThan(bounds / 4);
        assertThat(events.all())
                .anyMatch(Event::hasIncumbent)
                .anyMatch(event -> event.getBound().getProgress().getLowerBound() == bounds);
    }

    @Test
    void anIncumbentIsStoredBeforeAnyoneSeesItAndTheSolverDoesNotWaitForThat() throws Exception {
        CountDownLatch writing = new CountDownLatch(1);
        CountDownLatch written = new CountDownLatch(1);
        CountDownLatch raced = new CountDownLatch(1);
        start(
                task -> {
                    Graph graph = task.checked().instance().graph();
                    task.response().offer(Solution.of(graph, IntList.where(graph.edgeCount(), edge -> true)), "first");
                    task.response().raiseBound(1, "first");
                    raced.countDown();
                },
                new Store() {
                    @Override
                    public void insert(Entry job, String requestKey, SolveRequest request) {}

                    @Override
                    public void update(Entry job, dev.ramify.v1.Incumbent incumbent) {
                        writing.countDown();
                        Uninterruptibles.awaitUninterruptibly(written);
                    }
                });
        String id = caller.submit(ENDLESS);
        Events events = caller.watch(id);
        writing.await();
        raced.await();
        events.id();
        assertThat(caller.get(id).hasIncumbent()).isFalse();
        assertThat(events.all()).hasSize(1);
        written.countDown();
        events.await(Event::hasIncumbent);
        caller.interrupt(id);
        assertThat(events.checked().hasNetwork()).isTrue();
    }

    @Test
    void aResultThatCannotBeStoredIsGivenWithAWarningAndStoredLater() throws IOException, InterruptedException {
        AtomicBoolean full = new AtomicBoolean(true);
        CountDownLatch stored = new CountDownLatch(1);
        start(Engine.local(), new Store() {
            @Override
            public void insert(Entry job, String requestKey, SolveRequest request) {}

            @Override
            public void finish(Entry job, Result result) {
                if (full.get()) {
                    throw Status.RESOURCE_EXHAUSTED
                            .withDescription("the disk is full")
                            .asRuntimeException();
                }
                stored.countDown();
            }
        });
        String id = caller.submit(EASY);
        Result result = caller.watch(id).checked();
        assertThat(result.getWarningsList()).containsExactly("this result is not on disk yet: the disk is full");
        assertThat(caller.get(id).getResult()).isEqualTo(result);
        full.set(false);
        jobs.close();
        stored.await();
    }

    /** Returns an engine in which the real solver races only the construction heuristic and one given component. */
    private static Engine racing(String name, Component component) {
        return task -> {
            // The flow model is never presolved, so nothing can prove a bound before the component runs.
            Strategy strategy = Requests.check(Caller.request(
                            EASY, Options.newBuilder().setFormulation(dev.ramify.v1.Formulation.FORMULATION_DFLOW)))
                    .strategy();
            Map<String, Component> components =
                    Map.of(name, component, "construction", strategy.portfolio().get("construction"));
            Solver.start(
                    task.response(),
                    new Solver.Options(
                            () -> components,
                            strategy.options(1, 0, null).settings(),
                            task.cores().most(),
                            0,
                            null),
                    task.warnings());
        };
    }

    @Test
    void oneComponentFailingKeepsTheOthersWork() throws IOException {
        Component broken = (state, cpu) -> {
            throw new IllegalStateException("out of order");
        };
        start(racing("broken", broken), Store.NONE);
        Result result = caller.solve(EASY).checked();
        assertThat(result.getStopReason()).isEqualTo(dev.ramify.v1.StopReason.STOP_REASON_SOLVER_FAILURE);
        assertThat(result.getWarningsList()).containsExactly("broken failed: out of order");
        caller.assertFeasible(EASY, result);
    }

    @Test
    void aCancelledCallFreesItsThreadsAndCores() throws Exception {
        CompletableFuture<Thread> thread = new CompletableFuture<>();
        Component endless = (state, cpu) -> {
            thread.complete(Thread.currentThread());
            while (true) {
                cpu.spend(1);
            }
        };
        start(racing("endless", endless), Store.NONE);
        Events events = caller.solve(EASY, Options.newBuilder());
        assertThat(thread.get().isAlive()).isTrue();
        assertThat(jobs.load().busyCores()).isEqualTo(2);

        events.cancel();
        thread.get().join();
        until(() -> jobs.load().running() == 0);
        assertThat(jobs.load().busyCores()).isZero();
    }
}
