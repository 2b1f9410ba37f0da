package dev.ramify.exact.search;

import dev.ramify.exact.ascent.AscentTree;
import dev.ramify.exact.ascent.ReducedCosts;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.lp.Program;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.reduce.Presolver;
import dev.ramify.exact.scip.ScipSearch;
import dev.ramify.exact.scip.Subtree;
import dev.ramify.exact.survivable.CoreModel;
import dev.ramify.exact.survivable.Orientation;
import dev.ramify.exact.survivable.Roles;
import dev.ramify.exact.tree.Arborescence;
import org.jspecify.annotations.Nullable;

/** Branch-and-cut on one kernel: reduce, cut at the root, start again whenever much is fixed, and then branch. */
final class CutSolver {
    /** A helper thread's weight against the heuristics, which start at 1. */
    private static final double HELPER_SHARE = 4;

    private final Context context;
    private final Roles roles;
    private final int threads;
    private final Presolver presolver;
    private double bound = Double.NEGATIVE_INFINITY;
    private double price = Double.NaN;

    CutSolver(Context context, Roles roles, int threads) {
        this.context = context;
        this.roles = roles;
        this.threads = threads;
        presolver = new Presolver(context, true);
    }

    void solve(Kernel start) {
        Kernel kernel = start;
        while (kernel != null && bound <= context.cutoff()) {
            Program program = kernel.form().survivable() ? networkProgram(kernel) : treeProgram(kernel);
            if (program == null) {
                break;
            }
            RootLoop.Ending ending = new RootLoop(program, bound, this::raise, context).run();
            if (ending instanceof RootLoop.Open open) {
                branch(open.rest());
                return;
            }
            if (program.formulation() instanceof CoreModel model) {
                roles.learn(program.kernel(), model);
            }
            kernel = ending instanceof RootLoop.Shrunk shrunk
                    ? presolver.apply(program.kernel(), shrunk.fixings(), "restart")
                    : null;
        }
        raise(Double.POSITIVE_INFINITY);
    }

    private @Nullable Program networkProgram(Kernel start) {
        Kernel kernel = presolver.reduce(start);
        if (kernel == null) {
            return null;
        }
        if (!context.uses(Technique.CORE_MODEL)) {
            return new Program(kernel, new Orientation(kernel.form()));
        }
        CoreModel model = new CoreModel(kernel.form());
        roles.apply(kernel, model);
        Program program = new Program(kernel, model);
        double[] witness = program.encode(context.audit().witness(context.cutoff()));
        context.audit().require(witness == null || model.columns().admit(witness), "the barred roles");
        return program;
    }

    private @Nullable Program treeProgram(Kernel start) {
        if (!context.uses(Technique.ASCENT_CUTS) && !context.uses(Technique.BOUND_DELETION)) {
            Kernel kernel = presolver.reduce(start);
            return kernel == null
                    ? null
                    : new Program(
                            kernel, new Arborescence(kernel.form(), 0, ReducedCosts.unraised(kernel.form()), context));
        }
        Bounded tree = Bounded.of(start, price, presolver, this::raise, context);
        if (tree == null) {
            return null;
        }
        price = tree.price();
        context.referee().guide(() -> new AscentTree(tree.kernel(), tree.costs(), context).guide());
        return new Program(tree.kernel(), new Arborescence(tree.kernel().form(), price, tree.costs(), context));
    }

    private void raise(double better) {
        if (better > bound) {
            bound = better;
            context.referee().bound(bound);
        }
    }

    private void branch(Subtree rest) {
        Frontier frontier = new Frontier(context.referee(), threads);
        frontier.add(rest);
        for (int i = 1; i < threads; i++) {
            context.turn().fork((board, turn) -> {
                turn.share(HELPER_SHARE);
                work(frontier, context.withTurn(turn));
            });
        }
        work(frontier, context);
    }

    private static void work(Frontier frontier, Context own) {
        while (!frontier.isDone()) {
            Frontier.Part part = frontier.take();
            if (part == null) {
                own.turn().await(frontier::hasNews);
            } else {
                ScipSearch.run(part.subtree(), part, own);
                frontier.finish(part);
            }
        }
    }
}
