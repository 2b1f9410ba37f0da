package dev.ramify.exact.covering;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.model.Core;
import dev.ramify.model.NormalForm;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The columns of the core model as a covering LP: half of each edge's w, each tree arc's t, and for each optional
 * customer 1 - y, which costs its prize. Every cut before a customer then says that some columns sum to 1 or more.
 */
final class CoveringColumns {
    private final NormalForm form;
    private final Graph graph;
    private final BitSet open;
    private final boolean hasTrees;

    /** Opens what the problem and the earlier fixings allow. */
    CoveringColumns(NormalForm form, BitSet barredFromCore, BitSet barredFromTrees) {
        this(form, new BitSet());
        boolean[] possible = Core.possible(form);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            int edge = edgeOf(arc);
            open.set(core(edge), possible[graph.tail(arc)] && possible[graph.head(arc)] && !barredFromCore.get(edge));
            open.set(tree(arc), hasTrees && !form.important()[graph.head(arc)] && !barredFromTrees.get(edge));
        }
    }

    private CoveringColumns(NormalForm form, BitSet open) {
        this.form = form;
        this.open = open;
        graph = form.graph();
        hasTrees = IntList.where(graph.nodeCount(), v -> form.attracts(v) && !form.important()[v]).length > 0;
    }

    void pack(Packer out) {
        out.bits(open);
    }

    static CoveringColumns unpack(Unpacker in, NormalForm form) {
        return new CoveringColumns(form, in.bits());
    }

    int core(int edge) {
        return edge;
    }

    int tree(int arc) {
        return graph.edgeCount() + arc;
    }

    int leftOut(int customer) {
        return 3 * graph.edgeCount() + customer;
    }

    boolean hasTrees() {
        return hasTrees;
    }

    /** Tells whether a column of an edge or arc may be used. */
    boolean isOpen(int column) {
        return open.get(column);
    }

    double[] costs() {
        double[] costs = new double[leftOut(graph.nodeCount())];
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            costs[core(edgeOf(arc))] = 2 * graph.cost(edgeOf(arc));
            costs[tree(arc)] = graph.cost(edgeOf(arc));
        }
        for (int v = 0; v < graph.nodeCount(); v++) {
            costs[leftOut(v)] = form.required()[v] ? 0 : -form.nodeCosts()[v];
        }
        return costs;
    }

    /** Returns the objective of serving everybody for free. */
    double constant() {
        return Arrays.stream(form.nodeCosts()).reduce(form.offset(), Double::sum);
    }
}
