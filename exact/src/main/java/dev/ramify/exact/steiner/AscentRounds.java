package dev.ramify.exact.steiner;

import dev.ramify.exact.ascent.TreeAscent;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Parallel;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Kruskal;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bounds and solutions of a {@link SteinerReducer}, found on all cores. Ascend-and-prune runs until it stops
 * finding better trees, and its latest trees are recombined with the best one. Not thread-safe.
 */
final class AscentRounds {
    static final int ROOTS = 2;

    /** With few terminals an ascent is quick, and its root matters much. */
    static final int MANY_ROOTS = 8;

    private static final int PARENTS = 4;

    /** The number of fruitless rounds after which ascend-and-prune waits for the graph to shrink. */
    private static final int PATIENCE = 2;

    private static final double SHRUNK = 0.8;

    /** The sets of a quick ascent hold about so many nodes for each node of the graph. */
    private static final int QUICK_VOLUME = 2;

    private final Context context;

    /** The latest trees of ascend-and-prune, in the input's numbers. */
    private final Deque<Solution> parents = new ArrayDeque<>();

    private int fruitless;
    private int searchedEdges;

    AscentRounds(Context context) {
        this.context = context;
    }

    /** Reports a bound in linear time. */
    void boundQuickly(NormalForm form) {
        int n = form.graph().nodeCount();
        TreeAscent ascent = new TreeAscent(form, context);
        ascent.engine().limitSets(4 + QUICK_VOLUME * n / IntList.where(n, form::attracts).length);
        context.callback().bound(ascent.at(0).bound());
    }

    /** Returns ascents on a kernel, and submits the trees that they guide to. */
    List<RootedAscent> first(Kernel kernel) {
        return repeat(ROOTS, (index, own) -> {
            RootedAscent ascent = ascend(kernel, null, own);
            own.callback().offer(kernel.lift(GuidedTree.of(ascent, own)));
            return ascent;
        });
    }

    /** Returns ascents from at least {@link #ROOTS} roots, the best first, after a search for better trees. */
    List<RootedAscent> next(Kernel kernel, int roots) {
        Solution guide = nearBest(kernel);
        // Guided ascents mostly bound better, and the others delete different edges.
        List<RootedAscent> ascents = repeat(roots, (index, own) -> ascend(kernel, index % 2 == 0 ? null : guide, own));
        ascents.sort(Comparator.comparingDouble(ascent -> -ascent.bound()));
        double before = context.cutoff();
        int edges = kernel.form().graph().edgeCount();
        boolean promising = fruitless < PATIENCE || edges < SHRUNK * searchedEdges;
        if (promising && ascents.get(0).bound() <= before && context.uses(Technique.ASCEND_AND_PRUNE)) {
            parents.addAll(repeat(ROOTS, (index, own) -> {
                Solution guided = GuidedTree.of(ascents.get(index), own);
                own.callback().offer(kernel.lift(guided));
                Solution tree = kernel.lift(AscendAndPrune.from(ascents.get(index), guided, own));
                own.callback().offer(tree);
                return tree;
            }));
            recombine(kernel);
            searchedEdges = edges;
            fruitless = context.cutoff() < before ? 0 : fruitless + 1;
        }
        return ascents;
    }

    /** Returns a tree of the kernel with all that is left of the best solution, or null if there is none. */
    private @Nullable Solution nearBest(Kernel kernel) {
        Solution best = context.callback().best();
        if (best == null) {
            return null;
        }
        Solution left = kernel.trace(best);
        Graph graph = kernel.form().graph();
        context.spend(20L * graph.edgeCount());
        return GuidedTree.bestPart(
                kernel.form(),
                Kruskal.edges(
                        graph, IntList.where(graph.edgeCount(), e -> true), e -> left.hasEdge(e) ? -1 : graph.cost(e)));
    }

    private static RootedAscent ascend(Kernel kernel, @Nullable Solution guide, Context own) {
        RootedAscent ascent = RootedAscent.guided(kernel.form(), guide, own);
        own.callback().bound(ascent.bound());
        return ascent;
    }

    private <T> List<T> repeat(int count, BiFunction<Integer, Context, T> task) {
        Queue<T> results = new ConcurrentLinkedQueue<>();
        AtomicInteger taken = new AtomicInteger();
        Parallel.run(context, Math.min(count, context.cpu().cores()), "ascend-and-prune", own -> {
            for (int index = taken.getAndIncrement(); index < count; index = taken.getAndIncrement()) {
                results.add(task.apply(index, own));
            }
        });
        if (results.size() < count) {
            throw new IllegalStateException("a thread of the presolve has failed");
        }
        return new ArrayList<>(results);
    }

    private void recombine(Kernel kernel) {
        while (parents.size() > PARENTS) {
            parents.remove();
        }
        boolean[] used = new boolean[kernel.form().graph().nodeCount()];
        Stream.concat(parents.stream(), Stream.ofNullable(context.callback().best()))
                .flatMapToInt(parent -> Arrays.stream(kernel.nodesOf(parent)))
                .forEach(v -> used[v] = true);
        Solution child = AscendAndPrune.among(kernel.form(), v -> used[v], context);
        if (child != null) {
            context.callback().offer(kernel.lift(child));
        }
    }
}
