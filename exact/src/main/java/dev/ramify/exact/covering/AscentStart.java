package dev.ramify.exact.covering;

import static dev.ramify.graph.Arcs.edgeOf;
import static dev.ramify.graph.Arcs.reverse;

import dev.ramify.exact.ascent.DualAscent;
import dev.ramify.exact.ascent.NetworkAscent;
import dev.ramify.exact.context.Context;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.StampedSet;
import dev.ramify.model.NormalForm;

/**
 * Starts a covering LP from a dual ascent for the Steiner tree, which spares it the rounds up to that bound. Each set
 * that the ascent raises is a cut of the LP, taken in both layers. Its value is a multiplier that overdraws no cost,
 * since a column of the core costs as much as the edge's two arcs together.
 */
final class AscentStart {
    /** Larger sets give so many long rows that they cost more than they spare. */
    private static final int LARGEST_SET = 100;

    private final NormalForm form;
    private final Graph graph;
    private final CoveringColumns layout;
    private final StampedSet inside;
    private final IntList row = new IntList();

    private AscentStart(NormalForm form, CoveringColumns layout) {
        this.form = form;
        this.layout = layout;
        graph = form.graph();
        inside = new StampedSet(graph.nodeCount());
    }

    /** Ascends, and gives the LP each cut with its value. */
    static void plant(NormalForm form, CoveringColumns layout, CoveringLp lp, Context context) {
        AscentStart start = new AscentStart(form, layout);
        DualAscent ascent = new DualAscent(form.graph(), context);
        ascent.limitSets(LARGEST_SET);
        var unused = NetworkAscent.forward(form, ascent, (members, size, terminal, arc, value) -> {
            context.spend(5L * size);
            lp.add(start.cut(members, size, terminal), value);
        });
    }

    /** Returns the columns of the cut around the first members, which hold a customer. */
    private IntList cut(IntList members, int size, int customer) {
        inside.clear();
        row.clear();
        for (int at = 0; at < size; at++) {
            inside.add(members.get(at));
        }
        for (int at = 0; at < size; at++) {
            for (int i = graph.begin(members.get(at)); i < graph.end(members.get(at)); i++) {
                int entering = reverse(graph.arc(i));
                if (!inside.has(graph.tail(entering))) {
                    addIfOpen(layout.core(edgeOf(entering)));
                    if (!form.important()[customer]) {
                        addIfOpen(layout.tree(entering));
                    }
                }
            }
        }
        if (!form.required()[customer]) {
            row.add(layout.leftOut(customer));
        }
        return row;
    }

    private void addIfOpen(int column) {
        if (layout.isOpen(column)) {
            row.add(column);
        }
    }
}
