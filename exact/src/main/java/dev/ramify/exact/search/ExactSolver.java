package dev.ramify.exact.search;

import dev.ramify.exact.ascent.AscentGuide;
import dev.ramify.exact.ascent.BoundDeletion;
import dev.ramify.exact.ascent.ReducedCosts;
import dev.ramify.exact.ascent.TreeAscent;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.context.Tune;
import dev.ramify.exact.lp.Formulation;
import dev.ramify.exact.lp.Program;
import dev.ramify.exact.reduce.Edit;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.reduce.Presolver;
import dev.ramify.exact.scip.ScipSearch;
import dev.ramify.exact.scip.Subtree;
import dev.ramify.exact.survivable.CoreModel;
import dev.ramify.exact.survivable.Orientation;
import dev.ramify.exact.tree.Arborescence;
import dev.ramify.graph.IntList;
import dev.ramify.model.NormalForm;

/** Solves one kernel to the end: when {@link #solve} returns, the referee has had every solution worth having. */
public final class ExactSolver {
    /** A round of dual ascent is repeated if it deletes at least this share of the edges. */
    private static final double WORTH_REPEATING = Tune.get("repeat", 0.15);

    /** The search's weight against the heuristics, which start at 1. */
    private static final double SHARE = 4;

    private final Context context;
    private final Presolver presolver;
    private final int threads;
    private double bound = Double.NEGATIVE_INFINITY;
    private double price = Double.NaN;

    public ExactSolver(Context context, int threads) {
        this.context = context;
        this.threads = context.uses(Technique.WORK_SHARING) ? threads : 1;
        presolver = new Presolver(context);
    }

    public void solve(Kernel start) {
        Kernel kernel = start;
        while (kernel != null && bound <= context.cutoff()) {
            kernel = presolver.reduce(kernel);
            if (kernel == null) {
                break;
            }
            NormalForm form = kernel.form();
            Tune.log(
                    "kernel %d nodes %d edges %d required",
                    form.graph().nodeCount(),
                    form.graph().edgeCount(),
                    IntList.where(form.graph().nodeCount(), v -> form.required()[v]).length);
            Formulation formulation;
            if (form.survivable()) {
                formulation = context.uses(Technique.CORE_MODEL) ? new CoreModel(form) : new Orientation(form);
            } else {
                ReducedCosts costs = ascend(kernel);
                Edit edit = new Edit(form);
                if (context.uses(Technique.BOUND_DELETION)) {
                    new BoundDeletion(costs).find(form, edit, context);
                }
                Tune.log(
                        "ascent %.2f price %.3f cutoff %.2f deletes %d",
                        costs.bound(), price, context.cutoff(), edit.deletedEdgeCount());
                if (bound > context.cutoff()
                        || edit.isHopeless()
                        || edit.deletedEdgeCount()
                                > WORTH_REPEATING * form.graph().edgeCount()) {
                    kernel = presolver.apply(kernel, edit, "bound-deletion");
                    continue;
                }
                formulation = new Arborescence(form, price, costs, context);
            }
            RootLoop.Ending ending = new RootLoop(new Program(kernel, formulation), bound, this::raise, context).run();
            if (ending instanceof RootLoop.Open open) {
                branch(open.rest());
                return;
            }
            kernel = ending instanceof RootLoop.Shrunk shrunk
                    ? presolver.apply(kernel, shrunk.fixings(), "restart")
                    : null;
        }
        raise(Double.POSITIVE_INFINITY);
    }

    private ReducedCosts ascend(Kernel kernel) {
        TreeAscent ascent = new TreeAscent(kernel.form(), context);
        ascent.engine()
                .limitSets(Math.max(64, 100_000_000 / kernel.form().graph().arcCount()));
        ReducedCosts costs = ascent.search(price, this::raise);
        price = ascent.price();
        if (kernel.project(context.audit().witness(context.cutoff())) != null) {
            context.audit().requireBound(costs.bound(), "dual ascent");
        }
        context.referee().guide(() -> AscentGuide.of(kernel, costs));
        return costs;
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
                turn.share(SHARE);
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
