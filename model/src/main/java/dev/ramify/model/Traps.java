package dev.ramify.model;

import dev.ramify.graph.Blocks;

/** Says what keeps a customer from being served, in the caller's own names. */
final class Traps {
    /**
     * What traps one customer.
     *
     * @param message the reason in words
     * @param bridge the instance's edge that all its paths cross, or -1
     * @param cutNode the node that all its paths cross, or -1
     */
    record Trap(String message, int bridge, int cutNode) {}

    private final Instance instance;
    private final NormalForm form;
    private final Blocks blocks;
    private final boolean[] usable;

    /** Takes an instance, its form, and the form's {@link Usable} nodes. */
    Traps(Instance instance, NormalForm form, boolean[] usable) {
        this.instance = instance;
        this.form = form;
        this.usable = usable;
        blocks = new Blocks(form.graph(), form.root());
    }

    /** Explains a required node that is not {@link Usable}. */
    Trap of(int customer) {
        String who = "customer " + name(customer);
        if (!blocks.reaches(customer)) {
            return new Trap(who + " has no path to " + root(), -1, -1);
        }
        if (!form.important()[customer]) {
            return new Trap(
                    who + " can be reached only through important customers that cannot have two paths, such as "
                            + name(firstUnusableAbove(customer)),
                    -1,
                    -1);
        }
        String paths = "every path from important " + who + " to ";
        int bridge = blocks.bridgeAbove(customer);
        if (bridge < 0) {
            int cutNode = blocks.cutNodeAbove(customer);
            String goal = cutNode == form.root() ? "some other important customers" : root();
            return new Trap(paths + goal + " passes the cut node " + name(cutNode), -1, cutNode);
        }
        int uplinks = form.graph().edgeCount() - instance.graph().edgeCount();
        int own = bridge - uplinks;
        if (own < 0) {
            int only = form.graph().target(bridge);
            return new Trap("important " + who + " can reach no other root than " + name(only), -1, only);
        }
        return new Trap(paths + root() + " crosses the bridge " + instance.describe(own), own, -1);
    }

    /** Returns the first node on one path from the root that is not usable, which is an important one. */
    private int firstUnusableAbove(int customer) {
        int first = customer;
        for (int v = customer; v != form.root(); v = form.graph().tail(blocks.parentArc(v))) {
            first = usable[v] ? first : v;
        }
        return first;
    }

    private String root() {
        if (instance.roots().areSeveral()) {
            return "a root";
        }
        return (form.root() == instance.root() ? "the root " : "customer ") + name(form.root());
    }

    private String name(int node) {
        return instance.sites().name(node);
    }
}
