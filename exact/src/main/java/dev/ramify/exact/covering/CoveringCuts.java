package dev.ramify.exact.covering;

import dev.ramify.exact.context.Context;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.model.NormalForm;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/**
 * Finds the cuts of the core model that a {@link CoveringLp}'s point violates, and enforces each at once.
 *
 * <p>In a feasible network a unit of flow reaches each served customer: in two halves over disjoint paths of the core,
 * and for a plain customer on along tree arcs. So the columns of the arcs into any set of the {@link LayeredNetwork}
 * that holds the customer but not the root sum to 1, or the customer is left out. Where one of those arcs is the way
 * through a node, which takes a half at most, the others sum to a half. That node may be the root if all pairs need
 * node-disjoint paths and the set leaves out some other important customer, the root's partner. Either that is left
 * out, or the core is one block, in which each node has disjoint paths to those two.
 *
 * <p>Enforcing a cut opens its cheapest arcs, and the search goes on through them. So one visit to a customer gives a
 * run of nested cuts that follows the reduced costs, as a dual ascent's does. Customers go by falling demand, the
 * important ones first and else at random, and each becomes a source when it is done, which keeps most flows local. Not
 * thread-safe.
 */
final class CoveringCuts {
    /** The most cuts that one visit to a customer gives. */
    private static final int MOST_CUTS = 200;

    /** Arcs with less room than this share of the slack are overlooked, which saves many small augmentations. */
    private static final double OVERLOOKED = 0.25;

    /** A flow first overlooks arcs with less room than this share of its demand, and then halves that step by step. */
    private static final double FIRST_OVERLOOKED = 0.4;

    private final NormalForm form;
    private final CoveringColumns layout;
    private final CoveringLp lp;
    private final LayeredNetwork network;
    private final FlowSearch flow;
    private final int[] customers;

    private final IntList row = new IntList();
    private final Pockets pockets;
    private final Context context;
    private List<int[]> coreSets = List.of();
    private int found;

    /** An important customer that the point serves in full, or -1. */
    private int partner;

    CoveringCuts(NormalForm form, CoveringColumns layout, LayeredNetwork network, CoveringLp lp, Context context) {
        this.form = form;
        this.context = context;
        this.layout = layout;
        this.lp = lp;
        this.network = network;
        flow = new FlowSearch(network, lp);
        pockets = new Pockets(network, flow);

        customers = IntList.where(form.graph().nodeCount(), v -> v != form.root() && form.attracts(v));
    }

    /**
     * Sets the sets of nodes, none with the root, that the core must meet. Every node of the core has the paths of an
     * important customer, so such a set has the cuts of a required one.
     */
    void requireInCore(List<int[]> sets) {
        coreSets = sets;
    }

    private int demand(int customer) {
        return form.required()[customer] ? CoveringLp.ONE : CoveringLp.ONE - lp.value(layout.leftOut(customer));
    }

    /** Plans a search at the present point. */
    Visits plan(int slack, int largest) {
        int[] shuffled = Order.shuffled(customers, context.cpu().random());
        int first = Arrays.stream(shuffled)
                .filter(v -> form.important()[v] && demand(v) >= CoveringLp.ONE - slack)
                .findFirst()
                .orElse(-1);
        int[] order = Order.by(shuffled, v -> -Math.rint((double) demand(v) / slack) - (form.important()[v] ? 0.5 : 0));
        return new Visits(order, first, slack, largest);
    }

    /**
     * Visits some of the customers, and returns the number of cuts found. Each of the others becomes a source in its
     * turn, as if it had been visited, since the sets that hold it are left to the search that does.
     *
     * @param wanted tells whether to go on
     */
    int separate(Visits visits, IntPredicate own, BooleanSupplier wanted) {
        found = 0;
        partner = visits.partner();
        int root = form.root();
        flow.reset(network.coreNode(root));
        flow.addSource(network.coreExit(root));
        if (partner >= 0 && network.coreExit(root) != network.coreNode(root)) {
            // Once the partner is served, the root counts as a node that only half of a flow may pass.
            if (own.test(partner)) {
                serve(partner, visits, wanted, network.coreNode(partner));
            }
            flow.reset(network.coreNode(root));
            flow.addSource(network.coreNode(partner));
        }
        for (int customer : visits.order()) {
            int target = form.important()[customer] ? network.coreNode(customer) : network.treeNode(customer);
            if (!flow.isSource(target) && demand(customer) > visits.slack()) {
                if (own.test(customer)) {
                    serve(customer, visits, wanted, target);
                } else {
                    flow.addSource(target);
                }
            }
        }
        for (int[] set : coreSets) {
            int[] targets = Arrays.stream(set).map(network::coreNode).toArray();
            if (Arrays.stream(targets).noneMatch(flow::isSource)) {
                // The root stands in as a customer that cannot be left out.
                serve(root, visits, wanted, targets);
            }
        }
        return found;
    }

    private void serve(int customer, Visits visits, BooleanSupplier wanted, int... targets) {
        int slack = visits.slack();
        flow.begin(targets);
        pockets.clear();
        int sent = 0;
        int left = MOST_CUTS;
        int finest = (int) (slack * OVERLOOKED);
        int coarse = Math.max(finest, (int) (demand(customer) * FIRST_OVERLOOKED));
        for (int need = demand(customer); sent < need - slack && wanted.getAsBoolean(); need = demand(customer)) {
            context.spend(2 * (flow.takeWork() + pockets.takeWork()));
            flow.setNeed(need);
            flow.overlook(coarse);
            if (flow.findPath()) {
                sent += flow.augment(need - sent);

            } else if (coarse > finest) {
                coarse = Math.max(finest, coarse / 2);
            } else if (left-- == 0 || flow.size() > visits.largest() || !enforceCut(customer, slack)) {
                break;
            }
        }
        flow.finish(Math.max(slack, demand(customer) - slack));
    }

    /** Enforces the cut around the flow's side, and tells whether that was violated. */
    private boolean enforceCut(int customer, int slack) {
        IntList border = flow.border();
        row.clear();
        pockets.sideChanged();
        int nodes = 0;
        int sum = 0;
        boolean atRoot = false;
        for (int i = 0; i < border.size(); i++) {
            int arc = border.get(i);
            if (flow.isInside(network.tails[arc]) || pockets.holds(network.tails[arc])) {
                continue;
            }
            if (network.columns[arc] >= 0) {
                row.add(network.columns[arc]);
                sum += lp.value(network.columns[arc]);
            } else {
                // An arc with no limit always has room, so this is the way through a node.
                nodes += network.columns[arc] == LayeredNetwork.THROUGH_NODE ? 1 : 2;
                atRoot |= network.tails[arc] == network.coreNode(form.root());
            }
        }
        context.spend(8L * border.size());
        int[] excuses = IntList.where(new int[] {customer, atRoot ? partner : -1}, v -> v >= 0 && !form.required()[v]);
        int demand = CoveringLp.ONE;
        for (int v : excuses) {
            demand -= lp.value(layout.leftOut(v));
        }
        if (nodes > 1 || sum + nodes * demand / 2 >= demand - slack) {
            return false;
        }
        // A customer that is left out lifts a node cut's half by a half. Doubled, that row has whole coefficients.
        boolean doubled = nodes == 1 && excuses.length > 0;
        for (int i = doubled ? row.size() : 0; i > 0; i--) {
            row.add(row.get(i - 1));
        }
        for (int v : excuses) {
            row.add(layout.leftOut(v));
        }
        found++;
        context.count(nodes == 0 ? "covering-cut" : "covering-node-cut");
        lp.enforce(row, nodes == 0 || doubled ? CoveringLp.ONE : CoveringLp.HALF);
        return true;
    }
}
