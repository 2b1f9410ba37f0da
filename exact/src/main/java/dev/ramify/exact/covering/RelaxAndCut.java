package dev.ramify.exact.covering;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.lp.LagrangianBound;
import dev.ramify.exact.lp.Program;
import dev.ramify.exact.lp.Row;
import dev.ramify.exact.lp.RowBuilder;
import dev.ramify.exact.reduce.Edit;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.subtree.OpenSubtrees;
import dev.ramify.exact.survivable.CoreModel;
import dev.ramify.exact.survivable.LayerFixings;
import dev.ramify.graph.IntList;
import dev.ramify.model.NormalForm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToIntFunction;

/**
 * Bounds a survivable problem by the LP of the core model, with no simplex method: rounds of {@link CoveringCuts} and
 * of sweeps over a {@link CoveringLp} take turns (relax-and-cut, Lucena 2005). Every step is local, so a round costs
 * about as much as the graph is large, and each ends with a valid bound and a fractional point.
 *
 * <p>The first rounds look only at small sets and gross violations, so that all parts of the graph rise together.
 */
public final class RelaxAndCut {

    /** The violation that is let pass falls from the first value to the least, by the factor after each slow round. */
    private static final double FIRST_SLACK = 0.12;

    private static final double LEAST_SLACK = 0.01;
    private static final double TIGHTENING = 0.7;

    /** A round is slow if it raises the bound by less than this share of it, times the slack. */
    private static final double SLOW = 0.03;

    /** Sets start with this many nodes, or with as many as there are for each customer, and grow by the factor. */
    private static final double FIRST_SET_SIZE = 20;

    private static final double SET_GROWTH = 2.5;

    /**
     * The stiffness, in typical edge costs, rises by the factor each round. A soft LP spreads its point over many
     * paths, so one round finds the cuts of them all. A stiff one settles better.
     */
    private static final double FIRST_STIFFNESS = 0.25;

    private static final double LAST_STIFFNESS = 0.5;
    private static final double STIFFENING = 1.1;

    /** The search ends when this many rounds close less than {@link #STALL_SHARE} of the gap. */
    private static final int STALL_ROUNDS = 4;

    private static final double STALL_SHARE = 0.05;

    /** The share of the edges that must be deleted for a new start on the rest to pay. */
    private static final double WORTH_REDUCING = 0.3;

    /** On up to so many edges the simplex method is quick, and its stronger cuts can be worth more than branching. */
    private static final int WITHIN_SIMPLEX = 500;

    /** There branching gives way when so many nodes close less than this share of the gap. */
    private static final int BATCH = 6;

    private static final double BATCH_SHARE = 0.2;

    /** A search tree with so many nodes is not given up for a new start. */
    private static final int WORTH_KEEPING = 50;

    /** Other threads and processes join a search tree with so many nodes. */
    private static final int WORTH_SHARING = 20;

    /** With more edges a node than this, cuts are so long that the simplex method with pricing is quicker. */
    private static final double DENSEST = 4;

    /**
     * The search for cuts has a district for each so many edges, up to a limit. More would repeat each other's work.
     */
    private static final int EDGES_PER_DISTRICT = 2500;

    private static final int MOST_DISTRICTS = 16;

    /** One {@link CoveringSolver#round}. */
    private interface Round {
        LagrangianBound run(double slack, double setSize, double stiffness);
    }

    private final Kernel kernel;
    private final NormalForm form;
    private final LayerFixings fixings;
    private final Context context;
    private final CoveringColumns layout;
    private final CoveringSolver solver;
    private LagrangianBound best = new LagrangianBound(Double.NEGATIVE_INFINITY, new double[0]);

    /** Works on one kernel, and notes in the fixings what it learns about the edges that stay. */
    public RelaxAndCut(Kernel kernel, LayerFixings fixings, Context context) {
        this.kernel = kernel;
        this.fixings = fixings;
        this.context = context;
        form = kernel.form();
        layout = new CoveringColumns(form, fixings.barredFromCore(kernel), fixings.barredFromTrees(kernel));
        solver = new CoveringSolver(kernel, layout, context);
        if (context.uses(Technique.ASCENT_CUTS)) {
            AscentStart.plant(form, layout, solver.lp(), context);
        }
    }

    /** Tells whether this is likely to beat the simplex method. */
    public static boolean suits(NormalForm form) {
        return form.graph().edgeCount() <= DENSEST * form.graph().nodeCount();
    }

    /**
     * Raises the bound until it stalls, passes the cutoff or deletes much, and tells a listener of each step. On a
     * large graph, so many threads look for cuts.
     */
    public void run(int threads, DoubleConsumer bounds) {
        int districts = Math.min(MOST_DISTRICTS, form.graph().edgeCount() / EDGES_PER_DISTRICT);
        if (districts > 1 && context.uses(Technique.WORK_SHARING)) {
            runInDistricts(districts, threads, bounds);
        } else {
            raise(solver::round, bounds);
        }
    }

    /** Does what {@link #run} does on a large graph. */
    public void runInDistricts(int districts, int threads, DoubleConsumer bounds) {
        try (DistrictLeader leader = solver.divide(districts)) {
            leader.forkHelpers(threads);
            ToIntFunction<Visits> search = visits -> leader.separate(visits, best.bound());
            raise((slack, setSize, stiffness) -> solver.round(slack, setSize, stiffness, search), bounds);
        }
    }

    private void raise(Round step, DoubleConsumer bounds) {
        Deque<Double> history = new ArrayDeque<>();
        double slack = FIRST_SLACK;
        int nodes = form.graph().nodeCount();
        double setSize = Math.max(FIRST_SET_SIZE, (double) nodes / (1 + IntList.where(nodes, form::attracts).length));
        double stiffness = FIRST_STIFFNESS;
        for (int round = 1; best.bound() <= context.cutoff(); round++) {
            double before = best.bound();
            LagrangianBound latest = step.run(slack, setSize, stiffness);
            if (latest.bound() > before) {
                best = latest;
                auditCuts();
                report(best.bound(), bounds);
            }
            solver.sharePoint();
            double gap = Math.min(context.cutoff() - best.bound(), 0.01 * Math.abs(best.bound()));
            history.addLast(best.bound());
            boolean stalled =
                    history.size() > STALL_ROUNDS && best.bound() - history.removeFirst() <= STALL_SHARE * gap;
            if (slack == LEAST_SLACK && setSize > 3.0 * nodes && (stalled || (round % 4 == 0 && deletesMuch(fix())))) {
                return;
            }
            boolean slow = best.bound() - before < SLOW * slack * Math.abs(best.bound()) || best.bound() == before;
            slack = Math.max(LEAST_SLACK, slack * (solver.cutsFound() == 0 ? 0.25 : slow ? TIGHTENING : 1));
            setSize *= solver.cutsFound() == 0 ? 10 : SET_GROWTH;
            stiffness = Math.min(LAST_STIFFNESS, stiffness * STIFFENING);
        }
    }

    /** Tells whether an edit of {@link #fix} deletes so much that reducing and starting again will pay. */
    public boolean deletesMuch(Edit edit) {
        return edit.isHopeless()
                || edit.deletedEdgeCount() > WORTH_REDUCING * form.graph().edgeCount();
    }

    /**
     * Branches on so many threads until the bound passes the cutoff, a better solution deletes much, or branching does
     * not pay. Any of them may report a bound.
     */
    public void branch(int threads, DoubleConsumer bounds) {
        CoveringLp.Saved top = solver.lp().save();
        CoveringSearch search = new CoveringSearch(
                new CoveringTree(kernel, layout, top), threads, bound -> report(bound, bounds), context);
        search.open().begin(new Branch(null, top), best.bound());
        CoveringBranching branching = search.branchingOn(solver, context);
        try {
            branchWhileItPays(search, branching);
        } finally {
            search.open().abandon();
        }
        branching.leave();
    }

    private void branchWhileItPays(CoveringSearch search, CoveringBranching branching) {
        OpenSubtrees<Branch> tree = search.open();
        double cutoff = context.cutoff();
        double earlier = tree.bound();
        BranchingWeight weight = new BranchingWeight(context);
        for (int nodes = 1; branching.step(); nodes++) {
            // With more cores, this thread has one to itself.
            if (nodes >= WORTH_SHARING && context.cpu().cores() == 1) {
                weight.advance();
            }
            if (nodes == WORTH_SHARING && context.uses(Technique.WORK_SHARING)) {
                search.forkHelpers(context);
                // On a small graph the tree is soon over or given up, which only this thread decides.
                if (form.graph().edgeCount() > WITHIN_SIMPLEX) {
                    context.callback().share(tree);
                }
            }
            if (nodes % BATCH == 0 && form.graph().edgeCount() <= WITHIN_SIMPLEX) {
                if (tree.bound() - earlier < BATCH_SHARE * (context.cutoff() - earlier)) {
                    break;
                }
                earlier = tree.bound();
            }
            if (nodes < WORTH_KEEPING && context.cutoff() < cutoff && deletesMuch(fix())) {
                break;
            }
            cutoff = context.cutoff();
        }
    }

    private boolean holdsWitness() {
        return kernel.project(context.audit().witness(context.cutoff())) != null;
    }

    private void auditCuts() {
        if (holdsWitness()) {
            CoreModel model = new CoreModel(form);
            new Program(kernel, model).audit(rows(model), context);
        }
    }

    private void report(double bound, DoubleConsumer bounds) {
        if (holdsWitness()) {
            context.audit().requireBound(bound, "relax-and-cut");
        }
        bounds.accept(bound);
    }

    /**
     * Returns the nodes and edges that the best bound decides, and bars the other edges from the layers it rules out.
     */
    public Edit fix() {
        Edit edit = new Edit(form);
        if (best.bound() > context.cutoff()) {
            edit.giveUp();
        } else if (context.uses(Technique.BOUND_DELETION)) {
            new LayerDeletion(form, layout, best, context).apply(edit, kernel, fixings);
        }
        return edit;
    }

    /** Gives a model of the same kernel the cuts that have a multiplier, so that its first LP is about as strong. */
    public void seed(CoreModel model) {
        model.seed(rows(model));
    }

    private List<Row> rows(CoreModel model) {
        RowPool rows = solver.lp().rows();
        RowBuilder builder = new RowBuilder(model.columns());
        int m = form.graph().edgeCount();
        List<Row> cuts = new ArrayList<>();
        for (int row : IntList.where(rows.count(), any -> rows.lift(any) > 0)) {
            double side = 2.0 * rows.demand(row) / CoveringLp.ONE;
            double lower = side;
            for (int i = rows.start(row); i < rows.start(row + 1); i++) {
                int column = rows.entries()[i];
                if (column < m) {
                    builder.add(model.w(column), 1);
                } else if (column < layout.leftOut(0)) {
                    builder.add(model.t(column - m), 2);
                } else {
                    builder.add(model.y(column - layout.leftOut(0)), -side);
                    lower -= side;
                }
            }
            cuts.add(builder.atLeast(lower, "seeded-cut"));
        }
        return cuts;
    }
}
