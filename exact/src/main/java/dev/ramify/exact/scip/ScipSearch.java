package dev.ramify.exact.scip;

import com.sun.jna.Pointer;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.lp.Cuts;
import dev.ramify.exact.lp.Program;
import dev.ramify.exact.lp.Row;
import dev.ramify.exact.lp.Separator;
import dev.ramify.model.Solution;
import dev.ramify.numerics.Tolerance;
import java.lang.ref.Reference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * SCIP's branch-and-cut on one subtree. After every LP round it publishes the bound and the point, and takes in the
 * latest solution and cutoff. It returns only when nothing within the cutoff is left, but for what it handed over.
 */
public final class ScipSearch {
    /** The rest of the search, on other threads. */
    public interface WorkSharing {
        /** Takes a bound on what is left of this subtree. */
        void report(double bound);

        /** Tells whether a thread is out of work. */
        boolean wantsWork();

        void handOver(Subtree part);

        /** Hears, before the subtree ends, that rounding errors have limited the callback's proof. */
        default void provedTooLittle() {}
    }

    private final Subtree subtree;
    private final Program program;
    private final WorkSharing sharing;
    private final Context context;
    private final ScipModel model;
    private final ConstraintHandler handler;
    private final Separator separator;
    private final Deque<Row> recentCuts;
    private @Nullable Solution lastInjected;
    private long pivots;
    private long node;
    private long nodesCounted;

    private ScipSearch(Subtree subtree, ScipModel model, WorkSharing sharing, Context context) {
        this.subtree = subtree;
        this.model = model;
        this.sharing = sharing;
        this.context = context;
        program = subtree.program();
        separator = program.formulation().separator(context);
        recentCuts = new ArrayDeque<>();
        handler = new ConstraintHandler(model, new Answers());
    }

    public static void run(Subtree subtree, WorkSharing sharing, Context context) {
        ScipSearch search = null;
        try (var phase = context.phase("SCIP");
                ScipModel model = new ScipModel(subtree.columns(), context)) {
            search = new ScipSearch(subtree, model, sharing, context);
            search.solve();
        } finally {
            // Freeing the instance calls the lock callback once more.
            Reference.reachabilityFence(search);
        }
    }

    private void solve() {
        model.build(handler);
        subtree.modelRows().forEach(row -> model.addConstraint(row, Row.Role.MODEL));
        subtree.cuts().forEach(row -> model.addConstraint(row, Row.Role.CUT));
        model.limitObjective(context.cutoff());
        int code = model.solve();
        handler.rethrow();
        context.spend(0);
        Scip.check(code);
        model.requireFinished();
        if (model.prunedAt() < context.cutoff() - context.tolerance().margin() / 2) {
            context.callback().limitProof(model.prunedAt());
            sharing.provedTooLittle();
        }
    }

    private void exchangeNews(double[] point) {
        Pointer scip = model.pointer();
        long done = Scip.SCIPgetNLPIterations(scip);
        context.spend((done - pivots + 20)
                * (subtree.modelRows().size() + subtree.cuts().size() + 100));
        context.count("simplex iterations", done - pivots);
        pivots = done;
        long solved = Scip.SCIPgetNNodes(scip);
        context.count("nodes", solved - nodesCounted);
        nodesCounted = solved;
        sharing.report(model.unscale(Scip.SCIPgetDualbound(scip)));
        program.share(point, context);
        Solution best = context.callback().best();
        if (best != null && !best.equals(lastInjected)) {
            lastInjected = best;
            double[] encoded = program.encode(best);
            if (encoded != null && subtree.columns().admit(encoded) && model.inject(encoded)) {
                context.count("injection");
            }
        }
        model.limitObjective(context.cutoff());
    }

    /** Gives a fresh node near the top of the tree to an idle thread, as long as other nodes stay here. */
    private boolean handOver(double[] point) {
        Pointer scip = model.pointer();
        long current = Scip.SCIPgetNNodes(scip);
        boolean fresh = current != node;
        node = current;

        if (!fresh
                || !sharing.wantsWork()
                || Scip.SCIPgetNNodesLeft(scip) < 2
                || (Scip.SCIPgetDepth(scip) > 1 && Scip.SCIPgetPlungeDepth(scip) > 0)) {
            return false;
        }
        List<Row> tight = Stream.concat(subtree.cuts().stream(), recentCuts.stream())
                .filter(row -> row.violation(point) > -Cuts.TOLERANCE)
                .toList();
        double bound = Math.max(subtree.bound(), model.unscale(Scip.SCIPgetLocalDualbound(scip)));
        context.count("work-sharing");
        sharing.handOver(new Subtree(program, model.localColumns(), subtree.modelRows(), tight, bound));
        return true;
    }

    private List<Row> violated(double[] point) {
        Cuts cuts = new Cuts(point);
        try (var phase = context.phase("separation")) {
            separator.separate(point, cuts);
        }
        program.audit(cuts.rows(), context);
        return cuts.rows();
    }

    private int addCuts(List<Row> rows) {
        for (Row row : rows) {
            recentCuts.addLast(row);
            if (recentCuts.size() > 2 * subtree.modelRows().size() + 1000) {
                recentCuts.removeFirst();
            }
            if (!model.addCut(row, handler.handle())) {
                return ConstraintHandler.CUTOFF;
            }
        }
        return ConstraintHandler.SEPARATED;
    }

    /** The constraint handler's answers. */
    private final class Answers implements ConstraintHandler.Logic {
        @Override
        public int separate() {
            double[] point = model.point(null);
            exchangeNews(point);
            if (handOver(point)) {
                return ConstraintHandler.CUTOFF;
            }
            List<Row> rows = violated(point);
            return rows.isEmpty() ? ConstraintHandler.DID_NOT_FIND : addCuts(rows);
        }

        @Override
        public int enforce() {
            double[] point = model.point(null);
            List<Row> rows = violated(point);
            return rows.isEmpty() ? accept(point) : addCuts(rows);
        }

        @Override
        public int check(@Nullable Pointer solution) {
            double[] point = model.point(solution);
            boolean feasible = Arrays.stream(point)
                            .allMatch(value -> Math.abs(value - Math.rint(value)) < 10 * Tolerance.LP_FEASIBILITY)
                    && subtree.modelRows().stream().allMatch(row -> row.violation(point) < 0.1)
                    && violated(point).isEmpty();
            return feasible ? accept(point) : ConstraintHandler.INFEASIBLE;
        }

        /** The race gets each solution before SCIP prunes by it. */
        private int accept(double[] point) {
            program.offer(point, context);
            model.noteSolution(point);
            return ConstraintHandler.FEASIBLE;
        }
    }
}
