package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.cli.options.ProblemOptions;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.covering.RelaxAndCut;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.reduce.Presolver;
import dev.ramify.exact.survivable.LayerFixings;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.numerics.Tolerance;
import dev.ramify.race.Audit;
import dev.ramify.race.PackedSubtree;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedSearch;
import dev.ramify.race.SharedWork;
import dev.ramify.race.Statistics;
import dev.ramify.testing.SoloShare;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/**
 * Records how long each node of a proof takes on one core, and replays that tree on many. It is a simulation: the
 * cutoff is the optimum from the start, and a node takes as long on any core.
 */
class ScalingBenchmark {
    private static final String INSTANCE =
            System.getProperty("instance", "grid 36x36 --customers 120 --important 120 --seed 2");
    private static final int CORES_PER_MEMBER = 8;

    /**
     * While work is short, three reports of 50 ms pass before a subtree that one member wants has come from another.
     */
    private static final double HAND_OVER_SECONDS = 0.15;

    /** A node of the search. One without a parent was open when the search was first shared. */
    private static final class Node {
        final List<Node> children = new ArrayList<>();
        double seconds;
    }

    /** Follows the open subtrees of a search on one thread, from one finished node to the next. */
    private static final class Recorder implements SearchState.Parent {
        final double optimum;
        final List<Node> tops = new ArrayList<>();
        final long start = System.nanoTime();
        Map<ByteBuffer, Node> open = new HashMap<>();
        SharedSearch search;
        double serialSeconds;
        long last;

        Recorder(double optimum) {
            this.optimum = optimum;
        }

        @Override
        public void share(SharedWork shared) {
            if (shared instanceof SharedSearch tree) {
                search = tree;
                serialSeconds = (System.nanoTime() - start) / 1e9;
                advance(tops);
            }
        }

        void nodeFinished() {
            if (search != null) {
                double seconds = (System.nanoTime() - last) / 1e9;
                List<Node> children = new ArrayList<>();
                advance(children).forEach(node -> {
                    node.seconds = seconds;
                    node.children.addAll(children);
                });
            }
        }

        /** Adds the nodes that are new to a list, and returns those that are gone. */
        private Collection<Node> advance(List<Node> fresh) {
            Map<ByteBuffer, Node> before = open;
            open = new HashMap<>();
            for (PackedSubtree subtree : search.report().kept()) {
                Node node = before.remove(ByteBuffer.wrap(subtree.bytes()));
                if (node == null) {
                    node = new Node();
                    fresh.add(node);
                }
                open.put(ByteBuffer.wrap(subtree.bytes()), node);
            }
            last = System.nanoTime();
            return before.values();
        }

        @Override
        public void offer(Solution solution, String source) {}

        @Override
        public double objective() {
            return optimum;
        }

        @Override
        public boolean raiseBound(double bound, String source) {
            return true;
        }

        @Override
        public void setRelaxation(double value) {}
    }

    @Test
    void simulate(@TempDir Path folder) {
        Path file = folder.resolve("instance.stp");
        Invocation.of("generate", List.of(INSTANCE.split(" ")), "--output", file)
                .output();
        Recorder tree = record(file, Town.objective(Transcript.of("solve", file, "--json")));
        double alone = tree.serialSeconds + replay(tree.tops, 1);
        System.out.printf(
                "%s: %d nodes after %.1f s that cannot be shared%n", INSTANCE, count(tree.tops), tree.serialSeconds);
        for (int cores : new int[] {1, 2, 8, 16, 32, 128}) {
            double seconds = tree.serialSeconds + replay(tree.tops, cores);
            System.out.printf("%4d cores: %6.1f s, %4.1f times as fast%n", cores, seconds, alone / seconds);
            assertThat(seconds).isBetween(alone / cores, alone);
        }
    }

    private static Recorder record(Path file, double optimum) {
        ProblemOptions options = CommandLine.populateCommand(new ProblemOptions());
        NormalForm form =
                NormalForm.of(options.model(options.read(file), note -> {}).solved());
        Recorder recorder = new Recorder(optimum);
        Tolerance tolerance = new Tolerance(Arrays.stream(form.graph().costs()).sum(), 1);
        SearchState state = new SearchState(form, tolerance, recorder, Audit.OFF, new Statistics());
        Context context = Context.of(state, new SoloShare(1), Settings.DEFAULT);
        RelaxAndCut search =
                new RelaxAndCut(Presolver.thorough(context).reduce(Kernel.of(form)), new LayerFixings(), context);
        search.run(1, bound -> {});
        search.branch(1, bound -> recorder.nodeFinished());
        assertThat(recorder.tops).isNotEmpty();
        assertThat(recorder.open).as("the proof is finished").isEmpty();
        return recorder;
    }

    private static int count(List<Node> nodes) {
        return nodes.stream().mapToInt(node -> 1 + count(node.children)).sum();
    }

    /** A node that is ready, and the member that has it. */
    private record Ready(Node node, double time, int member) {}

    /** Gives each node, in the order in which they get ready, the core on which it can start soonest. */
    private static double replay(List<Node> tops, int cores) {
        double[] free = new double[cores];
        Queue<Ready> ready = new PriorityQueue<>(Comparator.comparingDouble(Ready::time));
        tops.forEach(top -> ready.add(new Ready(top, 0, 0)));
        while (!ready.isEmpty()) {
            Ready next = ready.remove();
            IntToDoubleFunction start = core -> Math.max(free[core], next.time())
                    + (core / CORES_PER_MEMBER == next.member() ? 0 : HAND_OVER_SECONDS);
            int core = Order.by(IntList.where(cores, any -> true), start)[0];
            free[core] = start.applyAsDouble(core) + next.node().seconds;
            next.node().children.forEach(child -> ready.add(new Ready(child, free[core], core / CORES_PER_MEMBER)));
        }
        return Arrays.stream(free).max().orElseThrow();
    }
}
