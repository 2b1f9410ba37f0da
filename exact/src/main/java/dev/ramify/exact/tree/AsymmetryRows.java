package dev.ramify.exact.tree;

import dev.ramify.exact.lp.Cuts;
import dev.ramify.exact.lp.RowBuilder;
import dev.ramify.exact.lp.Separator;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.model.NormalForm;

/**
 * A tree has one arborescence for each choice of root, and these rows keep only the one rooted at its first node: y(v)
 * is at most the prefix sum of z up to v. That is one row a node, where the rows of Kandyba-Chimani (2011, section 6.3)
 * are one a pair.
 */
final class AsymmetryRows implements Separator {
    private static final int MOST_ROWS = 10;

    private final Arborescence model;
    private final RowBuilder row;
    private final int[] order;

    AsymmetryRows(Arborescence model) {
        this.model = model;
        row = new RowBuilder(model.columns());
        NormalForm form = model.form();
        order = Order.by(IntList.where(form.graph().nodeCount(), form::attracts), model::rank);
    }

    @Override
    public void separate(double[] point, Cuts cuts) {
        double prefix = 0;
        int found = 0;
        for (int i = 0; i < order.length && found < MOST_ROWS; i++) {
            prefix += point[model.z(order[i])];
            if (point[model.y(order[i])] > prefix + Cuts.TOLERANCE) {
                found++;
                for (int j = 0; j <= i; j++) {
                    row.add(model.z(order[j]), 1);
                }
                cuts.offer(row.add(model.y(order[i]), -1).atLeast(0, "asymmetry"));
            }
        }
    }
}
