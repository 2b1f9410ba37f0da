package dev.ramify.model;

import dev.ramify.graph.Graph;

/**
 * A problem as the caller states it. The constructor refuses bad data with a {@link BadInputException}.
 *
 * @param problem what to find
 * @param graph where to find it; under MWCS its costs are set to 0
 * @param sites the nodes' data; what the problem does not use is ignored
 * @param k the number of edges under KCT or of terminals under KST and KPCST; {@link #NONE} if not given
 * @param roots the nodes that every solution contains
 */
public record Instance(Problem problem, Graph graph, Sites sites, int k, Roots roots) {
    /** Stands for a k or a root that is not given. */
    public static final int NONE = -1;

    /** Beyond this, sums of a million values no longer tell one unit from the next. */
    private static final double LARGEST_VALUE = 1e15;

    public Instance {
        int n = graph.nodeCount();
        if (n == 0) {
            throw new BadInputException("the graph has no nodes; give it at least one");
        }
        checkRoots(problem, roots, n);
        checkK(problem, k, n);
        if (problem == Problem.MWCS) {
            graph = graph.withCosts(new double[graph.edgeCount()]);
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
            if (!usable(problem, graph.cost(e))) {
                throw refusal(problem, "the cost of " + describe(graph, sites, e), graph.cost(e));
            }
        }
        for (int v = 0; v < n; v++) {
            checkNode(problem, sites, v);
        }
    }

    /** Makes an instance with one root, or with {@link #NONE}. */
    public Instance(Problem problem, Graph graph, Sites sites, int k, int root) {
        this(problem, graph, sites, k, Roots.of(root));
    }

    private static void checkRoots(Problem problem, Roots roots, int n) {
        for (int root : roots.nodes()) {
            if (root < 0 || root >= n) {
                throw new BadInputException("root: there is no node " + root + "; nodes are 0 to " + (n - 1));
            }
        }
        if (roots.nodes().isEmpty() && problem.needsRoot()) {
            throw new BadInputException("root: " + problem.label() + " needs a root; name one");
        }
        if (roots.dualHoming() && problem.survivable() && !roots.areSeveral()) {
            throw new BadInputException("root: dual homing needs two roots or more; name another, or do without it");
        }
    }

    private static void checkK(Problem problem, int k, int n) {
        if (problem.hasK() && k == NONE) {
            throw new BadInputException("k: " + problem.label() + " needs k, the number of "
                    + (problem == Problem.KCT ? "edges" : "terminals") + " in the tree");
        }
        if (problem == Problem.KCT && (k < 0 || k >= n)) {
            throw new BadInputException(
                    "k: a tree in a graph of " + n + " nodes cannot have " + k + " edges; choose 0 to " + (n - 1));
        }
        if (problem.hasK() && problem != Problem.KCT && k < 1) {
            throw new BadInputException("k: " + problem.label() + " needs at least 1 terminal, not " + k);
        }
    }

    private static void checkNode(Problem problem, Sites sites, int v) {
        int requirement = sites.requirements()[v];
        if (problem.hasCustomers() && (requirement < 0 || requirement > 2)) {
            throw new BadInputException(
                    "the requirement of node " + sites.name(v) + " is " + requirement + "; use 0, 1 or 2");
        }
        if (problem.hasPrizes() && !usable(problem, sites.prizes()[v])) {
            throw refusal(problem, "the prize of node " + sites.name(v), sites.prizes()[v]);
        }
        if (problem.hasWeights() && !usable(problem, sites.weights()[v])) {
            throw refusal(problem, "the weight of node " + sites.name(v), sites.weights()[v]);
        }
    }

    private static boolean usable(Problem problem, double value) {
        return Math.abs(value) <= LARGEST_VALUE && (value >= 0 || problem.allowsNegatives());
    }

    private static BadInputException refusal(Problem problem, String what, double value) {
        String advice = Math.abs(value) <= LARGEST_VALUE
                ? problem.label() + " needs 0 or more (only kct, kpcst and mwcs take negative values)"
                : "use a finite number of at most 1e15";
        return new BadInputException(what + " is " + value + "; " + advice);
    }

    private static String describe(Graph graph, Sites sites, int edge) {
        return "edge " + edge + " (" + sites.name(graph.source(edge)) + " - " + sites.name(graph.target(edge)) + ")";
    }

    /** Names an edge for a message. */
    public String describe(int edge) {
        return describe(graph, sites, edge);
    }

    /** Returns what leaving a node out adds to the objective. Under MWCS that is its weight, if positive. */
    public double prize(int node) {
        if (problem == Problem.MWCS) {
            return Math.max(0, sites.weights()[node]);
        }
        return problem.hasPrizes() ? sites.prizes()[node] : 0;
    }

    /** Returns what taking a node adds to the objective. Under MWCS that is the size of its weight, if negative. */
    public double cost(int node) {
        if (problem == Problem.MWCS) {
            return Math.max(0, -sites.weights()[node]);
        }
        return problem.hasWeights() ? sites.weights()[node] : 0;
    }

    /** Returns the first root, or {@link #NONE}. */
    public int root() {
        return roots.first();
    }

    public boolean isRoot(int node) {
        return roots.contains(node);
    }

    /**
     * Tells whether an important customer's paths must end at two roots. Where any one node may fail, so may a root.
     */
    public boolean isDualHomed() {
        return problem.survivable()
                && roots.areSeveral()
                && (roots.dualHoming() || problem.redundancy() == Redundancy.NODE);
    }

    /** Tells whether every solution holds a node. */
    public boolean isRequired(int node) {
        return isRoot(node)
                || (problem.needsAllCustomers() && isCustomer(node))
                || (problem.hasMustServe() && sites.mustServe()[node]);
    }

    public boolean isCustomer(int node) {
        return sites.requirements()[node] > 0;
    }

    public boolean isImportant(int node) {
        return problem.survivable() && (isRoot(node) || sites.requirements()[node] == 2);
    }
}
