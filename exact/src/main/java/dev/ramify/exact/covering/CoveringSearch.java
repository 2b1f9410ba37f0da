package dev.ramify.exact.covering;

import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.subtree.OpenSubtrees;
import dev.ramify.race.SharedWork;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Best-first branch-and-bound on the covering LP, on several threads that each have a {@link CoveringBranching} and
 * share the open branches and the pseudo-costs.
 */
public final class CoveringSearch {
    /** Several branches are over before another process can send one, so this many are kept in store. */
    private static final int IN_STORE = 7;

    private final CoveringTree tree;
    private final int threads;
    private final OpenSubtrees<Branch> open;

    CoveringSearch(CoveringTree tree, int threads, DoubleConsumer bounds, Context context) {
        this.tree = tree;
        this.threads = threads;
        open = new OpenSubtrees<>(
                tree, () -> Math.min(threads, context.cpu().grantedCores()) + IN_STORE, context::cutoff, bounds);
    }

    /**
     * Works on a search that began in another process, until that is over or a branch is beyond this LP.
     *
     * @param description what follows the kernel in the search's description
     * @param joined hears of this process's end of the search
     */
    public static void join(Kernel kernel, Unpacker description, Consumer<SharedWork> joined, Context context) {
        CoveringTree tree = CoveringTree.read(kernel, description);
        CoveringSearch search = new CoveringSearch(tree, context.cpu().cores(), context.callback()::bound, context);
        joined.accept(search.open);
        search.forkHelpers(context);
        search.work(context, () -> {});
    }

    OpenSubtrees<Branch> open() {
        return open;
    }

    /** Returns one thread's part in the search, on an LP that no other thread uses. */
    CoveringBranching branchingOn(CoveringSolver solver, Context own) {
        return new CoveringBranching(tree, open, solver, own);
    }

    void forkHelpers(Context context) {
        for (int i = 1; i < threads; i++) {
            context.cpu().fork(cpu -> {
                Context own = context.withCpu(cpu);
                work(own, new BranchingWeight(own)::advance);
            });
        }
    }

    private void work(Context own, Runnable beforeNode) {
        beforeNode.run();
        CoveringBranching branching = branchingOn(new CoveringSolver(tree.kernel(), tree.layout(), own), own);
        while (branching.step()) {
            own.count("shared covering nodes");
            beforeNode.run();
        }
    }
}
