package dev.ramify.exact.covering;

import static dev.ramify.graph.Arcs.backwardArc;
import static dev.ramify.graph.Arcs.edgeOf;
import static dev.ramify.graph.Arcs.forwardArc;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.subtree.OpenSubtrees;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Subgraph;
import dev.ramify.model.Core;
import dev.ramify.model.NormalForm;
import dev.ramify.shrink.Shrinker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One thread of a {@link CoveringSearch}. A branch starts from the cuts and multipliers of an ancestor, mostly its
 * parent. A column that it takes is paid in advance and then free, and those that it refuses are made dear. A set of
 * nodes that its core must meet gets the cuts of an important customer. So each network of the branch keeps its
 * objective and meets all cuts, and the LP's bound holds for them all.
 */
final class CoveringBranching {
    /** The violation that is let pass in a branch's first round, and at least. */
    private static final double FIRST_SLACK = 0.05;

    private static final double LEAST_SLACK = 0.01;
    private static final double STIFFNESS = 0.8;

    /** A branch that is neither closed nor fractional after so many rounds is beyond this LP's accuracy or its cuts. */
    private static final int MOST_ROUNDS = 40;

    /** A new decision first makes the bound drop. It gets so many rounds to come back. */
    private static final int RECOVERY_ROUNDS = 6;

    /** A branch is split once a round closes less than this share of its gap. */
    private static final double STALL_SHARE = 0.1;

    /** About the most numbers that the open branches' own starts may hold together. */
    private static final long MOST_SAVED = 60_000_000;

    private final Kernel kernel;
    private final CoveringColumns layout;
    private final CoveringSolver solver;
    private final Context context;
    private final double[] costs;
    private final SplitChoice choice;
    private final CoveringLp.Saved top;
    private final BitSet decided = new BitSet();
    private final OpenSubtrees<Branch> open;
    private final PseudoCosts pseudoCosts;

    CoveringBranching(CoveringTree tree, OpenSubtrees<Branch> open, CoveringSolver solver, Context context) {
        this.open = open;
        pseudoCosts = tree.pseudoCosts();
        this.solver = solver;
        this.context = context;
        kernel = tree.kernel();
        layout = tree.layout();
        top = tree.top();
        costs = layout.costs();
        choice = new SplitChoice(kernel.form(), layout, solver.lp(), pseudoCosts, context);
    }

    /** Closes or splits the best branch. Returns false if there is none, or if it can do neither and leaves it open. */
    boolean step() {
        OpenSubtrees.Open<Branch> next = open.take(context.cpu());
        if (next == null) {
            return false;
        }
        boolean settled = false;
        try {
            settled = settle(next.subtree(), next.bound());
        } finally {
            open.finish(next, settled);
        }
        return settled;
    }

    /**
     * Finds that a branch holds nothing within the cutoff, or adds its two children; false if this LP can do neither.
     */
    private boolean settle(Branch branch, double inherited) {
        context.count("covering nodes");
        double paid = enter(branch);
        double bound = inherited;
        double latest = inherited;
        Split split = null;
        for (int round = 0; round < MOST_ROUNDS && split == null && bound <= context.cutoff(); round++) {
            double before = latest;
            double slack = Math.max(LEAST_SLACK, FIRST_SLACK / (1 + round * round));
            latest = Math.nextDown(
                    paid + solver.round(slack, Integer.MAX_VALUE, STIFFNESS).bound());
            bound = Math.max(bound, latest);
            double little = STALL_SHARE * (context.cutoff() - bound);
            boolean stalled = latest - before < little && (bound - latest < little || round >= RECOVERY_ROUNDS);
            // A deep branch that starts from the top's cuts may still be climbing in the last round.
            if ((round > 0 && stalled) || round == MOST_ROUNDS - 1) {
                split = choice.choose(decided);
                if (split == null && solver.cutsFound() == 0) {
                    offerPoint();
                }
            }
        }
        double cutoff = context.cutoff();
        if (bound <= cutoff && split == null) {
            return false;
        }
        Branch.Decision decision = branch.latest();
        if (decision != null) {
            pseudoCosts.learn(decision.split(), decision.yes(), Math.max(0, Math.min(bound, cutoff) - inherited));
        }
        if (bound <= cutoff && split != null) {
            context.count(split.isColumn() ? "column splits" : "ball splits");
            solver.sharePoint();
            CoveringLp.Saved start =
                    open.size() * top.size() < MOST_SAVED ? solver.lp().save() : branch.start();
            open.add(new Branch(new Branch.Decision(decision, split, /* yes= */ true), start), bound);
            open.add(new Branch(new Branch.Decision(decision, split, /* yes= */ false), start), bound);
        }
        return true;
    }

    /** Leaves the LP as it was at the top, with only the cuts that hold for all networks. */
    void leave() {
        var unused = enter(new Branch(null, top));
    }

    /** Gives the LP a branch's start, costs and sets, and returns what is paid in advance. */
    private double enter(Branch branch) {
        double[] own = costs.clone();
        List<int[]> met = new ArrayList<>();
        double paid = 0;
        decided.clear();
        for (Branch.Decision at : branch.decisions()) {
            Split split = at.split();
            decided.set(pseudoCosts.item(split));
            if (!at.yes()) {
                columnsOf(split)
                        .forEach(
                                j -> own[j] = costs[j] + 4 * context.tolerance().magnitude());
            } else if (split.isColumn()) {
                paid += costs[split.column()] * solver.lp().upper(split.column()) / CoveringLp.ONE;
                own[split.column()] = 0;
            } else {
                met.add(split.nodes());
            }
        }
        solver.lp().restore(branch.start(), own);
        solver.requireInCore(met);
        context.spend(top.size());
        return paid;
    }

    /** Returns the columns that the answer no rules out. */
    private IntStream columnsOf(Split split) {
        Graph graph = kernel.form().graph();
        return split.isColumn()
                ? IntStream.of(split.column())
                : Arrays.stream(split.nodes())
                        .flatMap(v -> IntStream.range(graph.begin(v), graph.end(v)))
                        .map(i -> layout.core(edgeOf(graph.arc(i))));
    }

    /** Submits the network that the point uses, if it is one. */
    private void offerPoint() {
        NormalForm form = kernel.form();
        Graph graph = form.graph();
        CoveringLp lp = solver.lp();
        int[] used = IntList.where(
                graph.edgeCount(),
                e -> lp.value(layout.core(e))
                                + lp.value(layout.tree(forwardArc(e)))
                                + lp.value(layout.tree(backwardArc(e)))
                        >= SplitChoice.WHOLE * CoveringLp.ONE);
        if (Core.isFeasibleAtRoot(form, new Subgraph.Cutter(graph).cut(used, form.root()))) {
            context.callback().offer(kernel.lift(new Shrinker(form, context::spend).shrinkSurvivable(used)));
        }
    }
}
