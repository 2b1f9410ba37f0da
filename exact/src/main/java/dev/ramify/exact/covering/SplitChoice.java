package dev.ramify.exact.covering;

import dev.ramify.exact.context.Context;
import dev.ramify.model.NormalForm;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Chooses the split of an LP's point whose two branches promise most by their pseudo-costs. Not thread-safe. */
final class SplitChoice {
    /** A column within this distance of a bound counts as whole. */
    static final double WHOLE = 0.05;

    private final CoveringLp lp;
    private final double[] costs;
    private final int nodeCount;
    private final CoreBalls balls;
    private final PseudoCosts pseudoCosts;

    SplitChoice(NormalForm form, CoveringColumns layout, CoveringLp lp, PseudoCosts pseudoCosts, Context context) {
        this.lp = lp;
        this.pseudoCosts = pseudoCosts;
        costs = layout.costs();
        nodeCount = form.graph().nodeCount();
        balls = new CoreBalls(form, e -> share(layout.core(e)), context);
    }

    private double share(int column) {
        return (double) lp.value(column) / lp.upper(column);
    }

    /** Returns the best split whose {@link PseudoCosts#item} is not decided, or null if the point is whole. */
    @Nullable
    Split choose(BitSet decided) {
        Split best = null;
        double bestScore = 0;
        for (int item = decided.nextClearBit(0);
                item < costs.length + nodeCount;
                item = decided.nextClearBit(item + 1)) {
            Split split = item < costs.length ? onColumn(item) : balls.around(item - costs.length);
            double score = split == null ? 0 : pseudoCosts.promise(split);
            if (score > bestScore) {
                best = split;
                bestScore = score;
            }
        }
        return best;
    }

    private @Nullable Split onColumn(int column) {
        double share = share(column);
        return share > WHOLE && share < 1 - WHOLE ? new Split(column, new int[0], share, costs[column]) : null;
    }
}
