package dev.ramify.daemon.testing;

import dev.ramify.daemon.job.Search;
import dev.ramify.daemon.job.Threads;
import dev.ramify.graph.Graph;
import dev.ramify.model.Solution;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.StopReason;
import dev.ramify.solver.Solver;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Plays the {@link Script} that an instance names, and leaves all other instances to the solver. It is registered as a
 * service, so every daemon, worker and command with the tests' class path uses it.
 */
public final class ScriptedSearch implements Search {
    /** The source of its solutions and bounds. */
    public static final String SOURCE = "script";

    private static final int CHUNK_BYTES = 1 << 20;

    @Override
    public CompletableFuture<Void> start(SharedResponse response, Solver.Options options, Consumer<String> warnings) {
        Optional<Script> script = Script.of(response.instance().graph());
        if (script.isEmpty()) {
            return Search.SOLVER.start(response, options, warnings);
        }
        return CompletableFuture.runAsync(
                () -> play(script.get(), response),
                task -> Threads.named("scripted-search").newThread(task).start());
    }

    /** The bound is half of the optimum, or a little above the last one if the job is resumed. */
    private static void play(Script script, SharedResponse response) {
        Graph graph = response.instance().graph();
        response.offer(Solution.of(graph, IntStream.range(0, graph.edgeCount()).toArray()), SOURCE);
        response.raiseBound(
                Math.max(
                        graph.nodeCount() * Script.RING_COST / 2.0,
                        response.snapshot().bound() + 10),
                SOURCE);
        List<ByteBuffer> held = new ArrayList<>();
        try {
            if (script == Script.FILL_HEAP) {
                allocate(Double.POSITIVE_INFINITY, ByteBuffer::allocate, held);
            } else if (script == Script.HOLD_MEMORY) {
                allocate(0.6, ByteBuffer::allocate, held);
                allocate(0.9, ByteBuffer::allocateDirect, held);
            }
        } catch (OutOfMemoryError e) {
            // As the solver does.
            held.clear();
            response.stop(StopReason.MEMORY_LIMIT);
        }
        CompletableFuture<StopReason> stopped = new CompletableFuture<>();
        response.onStop(stopped::complete);
        stopped.join();
        Reference.reachabilityFence(held);
    }

    /** The JVM limits the memory outside the heap to the size of the heap, so one measure serves both. */
    private static void allocate(double shareOfHeap, IntFunction<ByteBuffer> allocator, List<ByteBuffer> held) {
        for (long bytes = 0; bytes < shareOfHeap * Runtime.getRuntime().maxMemory(); bytes += CHUNK_BYTES) {
            held.add(allocator.apply(CHUNK_BYTES));
        }
    }
}
