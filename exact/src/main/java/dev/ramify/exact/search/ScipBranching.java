package dev.ramify.exact.search;

import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.scip.ScipSearch;
import dev.ramify.exact.scip.Subtree;
import dev.ramify.exact.subtree.OpenSubtrees;
import dev.ramify.race.SharedWork;
import java.util.function.Consumer;

/** SCIP's branch-and-cut on several threads, each of which takes over a subtree from another when it has none. */
public final class ScipBranching {
    /** A helper thread's weight against the heuristics, which start at 1. */
    private static final double HELPER_SHARE = 4;

    private final ScipTree tree;
    private final int threads;
    private final OpenSubtrees<Subtree> open;

    private ScipBranching(ScipTree tree, int threads, Context context) {
        this.tree = tree;
        this.threads = threads;
        open = new OpenSubtrees<>(
                tree,
                () -> Math.min(threads, context.cpu().grantedCores()),
                context::cutoff,
                context.callback()::bound);
    }

    /** Searches a tree to its end. */
    static void run(Subtree whole, int threads, Context context) {
        ScipBranching search = new ScipBranching(new ScipTree(whole), threads, context);
        search.open.begin(whole, whole.bound());
        if (context.uses(Technique.WORK_SHARING)) {
            context.callback().share(search.open);
        }
        search.workOnAllThreads(context);
    }

    /**
     * Works on a search that began in another process, until that is over.
     *
     * @param description what follows the kernel in the search's description
     * @param joined hears of this process's end of the search
     */
    public static void join(Kernel kernel, Unpacker description, Consumer<SharedWork> joined, Context context) {
        ScipBranching search = new ScipBranching(
                ScipTree.read(kernel, description, context), context.cpu().cores(), context);
        joined.accept(search.open);
        search.workOnAllThreads(context);
    }

    private void workOnAllThreads(Context context) {
        for (int i = 1; i < threads; i++) {
            context.cpu().fork(cpu -> {
                cpu.setWeight(HELPER_SHARE);
                work(context.withCpu(cpu));
            });
        }
        try {
            work(context);
        } finally {
            open.abandon();
        }
    }

    private void work(Context own) {
        for (var next = open.take(own.cpu()); next != null; next = open.take(own.cpu())) {
            boolean closed = false;
            try {
                ScipSearch.run(next.subtree(), new Part(next), own);
                closed = true;
            } finally {
                open.finish(next, closed);
            }
        }
    }

    /** One subtree that SCIP is at work on. */
    private final class Part implements ScipSearch.WorkSharing {
        private final OpenSubtrees.Open<Subtree> taken;

        Part(OpenSubtrees.Open<Subtree> taken) {
            this.taken = taken;
        }

        @Override
        public void report(double bound) {
            open.raise(taken, bound);
        }

        @Override
        public boolean wantsWork() {
            return open.wantsWork();
        }

        @Override
        public void handOver(Subtree part) {
            open.add(part, part.bound());
        }

        /** Only this process knows of that limit, so no other may count the subtree as closed. */
        @Override
        public void provedTooLittle() {
            open.keepPrivate(tree.whole());
        }
    }
}
