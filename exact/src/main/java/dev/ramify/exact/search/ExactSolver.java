package dev.ramify.exact.search;

import dev.ramify.exact.ascent.AscentTree;
import dev.ramify.exact.ascent.ReducedCosts;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.covering.RelaxAndCut;
import dev.ramify.exact.lp.Program;
import dev.ramify.exact.reduce.AuditedEdits;
import dev.ramify.exact.reduce.Edit;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.reduce.Presolver;
import dev.ramify.exact.survivable.CoreModel;
import dev.ramify.exact.survivable.LayerFixings;
import dev.ramify.exact.survivable.Orientation;
import dev.ramify.exact.tree.Arborescence;
import org.jspecify.annotations.Nullable;

/**
 * Branch-and-cut on one kernel: reduce, bound, start again whenever much is fixed, and then branch. When {@link #solve}
 * returns, the callback has had every solution worth having.
 */
public final class ExactSolver {

    private final Context context;
    private final LayerFixings fixings = new LayerFixings();
    private final int threads;
    private final Presolver presolver;
    private volatile double bound = Double.NEGATIVE_INFINITY;
    private double price = Double.NaN;

    public ExactSolver(Context context, int threads) {
        this.context = context;
        this.threads = context.uses(Technique.WORK_SHARING) ? threads : 1;
        presolver = Presolver.thorough(context);
    }

    public void solve(Kernel start) {
        Kernel kernel = start;
        while (kernel != null && bound <= context.cutoff()) {
            Program program = kernel.form().survivable() ? networkProgram(kernel) : treeProgram(kernel);
            if (program == null) {
                break;
            }
            RootLoop.Ending ending = new RootLoop(program, bound, this::raise, context).run();
            if (ending instanceof RootLoop.Open open) {
                ScipBranching.run(open.rest(), threads, context);
                return;
            }
            if (program.formulation() instanceof CoreModel model) {
                fixings.learn(program.kernel(), model);
            }
            kernel = ending instanceof RootLoop.Shrunk shrunk
                    ? AuditedEdits.apply(program.kernel(), shrunk.fixings(), "restart", context)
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
        RelaxAndCut relaxation = null;
        while (context.uses(Technique.RELAX_AND_CUT) && RelaxAndCut.suits(kernel.form())) {
            relaxation = new RelaxAndCut(kernel, fixings, context);
            relaxation.run(threads, this::raise);
            Edit edit = relaxation.fix();
            if (!relaxation.deletesMuch(edit)) {
                relaxation.branch(threads, this::raise);
                edit = relaxation.fix();
            }
            if (bound > context.cutoff()) {
                return null;
            }
            if (!relaxation.deletesMuch(edit)) {
                AuditedEdits.check(kernel, edit, "layer-deletion", context);
                break;
            }
            relaxation = null;
            kernel = AuditedEdits.apply(kernel, edit, "layer-deletion", context);
            kernel = kernel == null ? null : presolver.reduce(kernel);
            if (kernel == null) {
                return null;
            }
        }
        CoreModel model = new CoreModel(kernel.form());
        fixings.apply(kernel, model);
        if (relaxation != null) {
            relaxation.seed(model);
        }
        Program program = new Program(kernel, model);
        double[] witness = program.encode(context.audit().witness(context.cutoff()));
        context.audit().require(witness == null || model.columns().admit(witness), "the layer fixings");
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
        AscentNode tree = AscentNode.of(start, price, presolver, this::raise, context);
        if (tree == null) {
            return null;
        }
        price = tree.price();
        context.callback().fractional(() -> new AscentTree(tree.kernel(), tree.costs(), context).fractional());
        return new Program(tree.kernel(), new Arborescence(tree.kernel().form(), price, tree.costs(), context));
    }

    private synchronized void raise(double better) {
        if (better > bound) {
            bound = better;
            context.callback().bound(bound);
        }
    }
}
