package dev.ramify.exact.theory;

import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Redundancy;
import java.util.function.IntPredicate;

/**
 * The LP values of the models in Kandyba-Chimani (2011), each with a row for every set of nodes. They share no code
 * with the solver's models. A set is a bit mask; the columns are y, then z for an artificial root, then edges or arcs.
 */
final class Textbook {
    private static final int NOBODY = -1;

    private final NormalForm form;
    private final Graph graph;
    private final int n;

    Textbook(NormalForm form) {
        this.form = form;
        graph = form.graph();
        n = graph.nodeCount();
    }

    /** DCUT for trees: (5.6) and (5.9) to (5.12). Only a node that attracts is a root, which under KCT is any. */
    double treeCuts() {
        ListedLp lp = program(true);
        lp.sum().addAll(n, n, this::mayBeRoot, 1).exactly(1);
        lp.sum().addAll(n, n, v -> !mayBeRoot(v), 1).atMost(0);
        for (int set = 1; set < 1 << n; set++) {
            for (int v : members(set)) {
                ListedLp.Sum sum = entering(lp.sum(), set, NOBODY, 0)
                        .addAll(n, n, in(set), 1)
                        .add(v, -1);
                if (set == 1 << v) {
                    sum.exactly(0);
                } else {
                    sum.atLeast(0);
                }
            }
        }
        return lp.minimum();
    }

    /** GSEC: (4.1) to (4.3). */
    double subtours() {
        ListedLp lp = undirectedTree();
        for (int set = 1; set < 1 << n; set++) {
            IntPredicate inside = in(set);
            for (int v : members(set)) {
                lp.sum()
                        .addAll(0, n, inside, 1)
                        .add(v, -1)
                        .addAll(
                                2 * n,
                                graph.edgeCount(),
                                e -> inside.test(graph.source(e)) && inside.test(graph.target(e)),
                                -1)
                        .atLeast(0);
            }
        }
        return lp.minimum();
    }

    /** UCUT for trees: (5.16), with the edge count, and if asked for the consistency rows (5.17). */
    double undirectedTreeCuts(boolean consistent) {
        ListedLp lp = undirectedTree();
        for (int arc = 0; arc < graph.arcCount() && consistent; arc++) {
            lp.sum().add(graph.tail(arc), 1).add(2 * n + arc / 2, -1).atLeast(0);
        }
        for (int set = 1; set < 1 << (n - 1); set++) {
            for (int u : members(set)) {
                for (int v : members(~set)) {
                    across(lp.sum(), set, NOBODY).add(u, -1).add(v, -1).atLeast(-1);
                }
            }
        }
        return lp.minimum();
    }

    /** DCUT for survivable networks: (10.15) to (10.18), and (10.7) as "at most one". */
    double networkCuts(boolean nodeDisjointness) {
        ListedLp lp = program(true);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            lp.sum()
                    .add(graph.tail(arc), 1)
                    .add(2 * n + arc, -1)
                    .add(2 * n + (arc ^ 1), -1)
                    .atLeast(0);
        }
        if (form.redundancy() == Redundancy.NODE) {
            entering(lp.sum(), 1 << form.root(), NOBODY, 0).atMost(1);
        }
        for (int set : setsWithoutRoot()) {
            for (int v : IntList.where(members(set), this::isCustomer)) {
                entering(lp.sum(), set, NOBODY, 0).add(v, -1).atLeast(0);
                if (form.important()[v]) {
                    entering(lp.sum(), set, NOBODY, 1).add(v, -1).atLeast(0);
                }
            }
        }
        for (int w = 0; w < n && nodeDisjointness && form.redundancy() != Redundancy.EDGE; w++) {
            int barred = w;
            int[] sets = IntList.where(setsWithoutRoot(), set -> barred != form.root() && !in(set).test(barred));
            for (int first : sets) {
                for (int second : sets) {
                    for (int v : IntList.where(members(first & second), u -> form.important()[u])) {
                        entering(entering(lp.sum(), first, w, 0), second, w, 1)
                                .add(v, -1)
                                .atLeast(0);
                    }
                }
            }
        }
        return lp.minimum();
    }

    /** UCUT for survivable networks: (10.26) to (10.28), and (10.23) at the root between required nodes. */
    double undirectedNetworkCuts() {
        ListedLp lp = program(false);
        IntPredicate sure = v -> form.important()[v] && form.required()[v] && v != form.root();
        for (int set : setsWithoutRoot()) {
            for (int v : IntList.where(members(set), this::isCustomer)) {
                across(lp.sum(), set, NOBODY)
                        .add(v, form.important()[v] ? -2 : -1)
                        .atLeast(0);
                for (int w : members(~set)) {
                    if (form.important()[v] && form.redundancy() != Redundancy.EDGE && w != form.root()) {
                        across(lp.sum(), set, w).add(v, -1).atLeast(0);
                    }
                }
            }
            if (form.redundancy() == Redundancy.NODE
                    && IntList.where(members(set), sure).length > 0
                    && IntList.where(members(~set), sure).length > 0) {
                across(lp.sum(), set, form.root()).atLeast(1);
            }
        }
        return lp.minimum();
    }

    private ListedLp program(boolean directed) {
        int copies = directed ? 2 : 1;
        double[] costs = new double[2 * n + copies * graph.edgeCount()];
        System.arraycopy(form.nodeCosts(), 0, costs, 0, n);
        for (int j = 2 * n; j < costs.length; j++) {
            costs[j] = graph.cost((j - 2 * n) / copies);
        }
        ListedLp lp = new ListedLp(costs, form.offset());
        for (int v : IntList.where(n, u -> form.required()[u])) {
            lp.sum().add(v, 1).atLeast(1);
        }
        if (form.hasQuota()) {
            lp.sum().addAll(0, n, v -> form.counts()[v] > 0, 1).exactly(form.quota());
        }
        return lp;
    }

    private ListedLp undirectedTree() {
        ListedLp lp = program(false);
        lp.sum()
                .addAll(0, n, v -> true, 1)
                .addAll(2 * n, graph.edgeCount(), e -> true, -1)
                .exactly(1);
        return lp;
    }

    /** Adds the arcs that enter a set, or with a flip of 1 those that leave it, but none at a barred node. */
    private ListedLp.Sum entering(ListedLp.Sum sum, int set, int barred, int flip) {
        return sum.addAll(2 * n, graph.arcCount(), arc -> enters(arc ^ flip, set, barred), 1);
    }

    private ListedLp.Sum across(ListedLp.Sum sum, int set, int barred) {
        return sum.addAll(
                2 * n, graph.edgeCount(), e -> enters(2 * e, set, barred) || enters(2 * e + 1, set, barred), 1);
    }

    private boolean enters(int arc, int set, int barred) {
        return in(set).test(graph.head(arc)) && !in(set).test(graph.tail(arc)) && graph.tail(arc) != barred;
    }

    private boolean mayBeRoot(int node) {
        return form.rooted() ? node == form.root() : form.attracts(node);
    }

    private boolean isCustomer(int node) {
        return form.attracts(node) || form.important()[node];
    }

    private int[] setsWithoutRoot() {
        return IntList.where(1 << n, set -> set > 0 && !in(set).test(form.root()));
    }

    private int[] members(int set) {
        return IntList.where(n, in(set));
    }

    private static IntPredicate in(int set) {
        return v -> (set >> v & 1) == 1;
    }
}
