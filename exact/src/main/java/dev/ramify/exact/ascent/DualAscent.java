package dev.ramify.exact.ascent;

import static dev.ramify.graph.Arcs.reverse;

import dev.ramify.exact.context.Context;
import dev.ramify.graph.Direction;
import dev.ramify.graph.Forest;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.MinHeap;
import dev.ramify.graph.StampedSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Wong's (1984) dual ascent, with budgets for optional terminals as in Leitner, Ljubic, Luipersbeck and Sinnl (2018).
 *
 * <p>A set of nodes without the root, which holds a terminal that is served, is entered by an arc. Raising that cut's
 * dual value lowers the reduced cost of each entering arc and the terminal's budget, and adds to the bound. A set is
 * all that reaches its terminal by arcs of reduced cost 0, and sets with few entering arcs go first. One set's growth
 * is a run of Dijkstra's algorithm backwards, so reduced costs are written only when the run ends. A set that meets
 * another growing terminal sleeps until that one has spent its budget.
 *
 * <p>Without a root, every set is raised, and each node's load sums the values of the sets that hold it. A tree rooted
 * at a node need not enter those sets, so the node's load comes off the bound. Not thread-safe.
 */
public final class DualAscent {
    /** Hears of each cut that got a positive value. */
    @FunctionalInterface
    public interface CutListener {
        /** The set is the first {@code size} members. The value stopped at the arc's cost, or at -1 the budget. */
        void onCut(IntList members, int size, int terminal, int arc, double value);
    }

    /** Hears of each run: a chain of nested cuts, each raised from one member's time of joining to the next one's. */
    @FunctionalInterface
    public interface RunListener {
        void onRun(IntList members, double[] joined, double end);
    }

    private static final double GROWTH = 1.3;
    /** Each arc of the guide beyond the first that enters a set counts as so many arcs. */
    private static final int CROSSING = 20;

    private static final int NOBODY = -1;

    private final Graph graph;
    private final Context context;
    private final MinHeap queue;
    private final MinHeap frontier;
    private final StampedSet inside;
    private final StampedSet labelled;
    private final IntList members = new IntList();
    private final IntList stack = new IntList();
    /** When each node joined the set, in dual value since the run began. */
    private final double[] time;

    private final int[] via;
    private final boolean[] growing;
    private final boolean[] rooted;
    private final int[] firstSleeper;
    private final int[] nextSleeper;

    private double[] costs = {};
    private double[] budgets = {};
    private double @Nullable [] loads;
    private @Nullable CutListener listener;
    private @Nullable RunListener runListener;
    private Direction direction = Direction.FORWARD;
    private int setLimit = Integer.MAX_VALUE;
    private long freeWork;
    private long workDone;
    private int largestSet;
    private boolean cutShort;
    private double heaviestLoad;

    private int cutSize;

    /** Each node's entering arc in the guide, or a negative number. */
    private int @Nullable [] guide;

    private int crossings;

    /** The arcs of the set's nodes other than its terminal, and of the node that is about to join. */
    private long volume;

    private final double mostArcsPerNode;
    private double pool;
    private double heaviestInside;

    public DualAscent(Graph graph, Context context) {
        this.graph = graph;
        this.context = context;
        int n = graph.nodeCount();
        mostArcsPerNode = 8.0 * (1 + graph.arcCount() / n);
        queue = new MinHeap(n);
        frontier = new MinHeap(n);
        inside = new StampedSet(n);
        labelled = new StampedSet(n);
        time = new double[n];
        via = new int[n];
        growing = new boolean[n];
        rooted = new boolean[n];
        firstSleeper = new int[n];
        nextSleeper = new int[n];
    }

    /** Leaves sets beyond a size alone, which weakens the bound but caps the time. */
    public void limitSets(int size) {
        limitSets(size, 0);
    }

    /** Does the same only once an ascent has done so much work. */
    void limitSets(int size, long afterWork) {
        setLimit = size;
        freeWork = afterWork;
    }

    /** Tells whether the latest ascent left a set alone for its size. */
    public boolean wasCutShort() {
        return cutShort;
    }

    /**
     * Puts off the sets that a good arborescence enters more than once (Polzin and Vahdati Daneshmand 2001). If that is
     * a best one, each value that such a set gets is lost to the bound. It changes only the order, so any guide is
     * safe.
     */
    public void guideBy(Forest arborescence) {
        guide = arborescence.parentArc();
    }

    public void listenToRuns(RunListener runs) {
        runListener = runs;
    }

    public void listen(@Nullable CutListener cuts) {
        listener = cuts;
    }

    /**
     * Ascends, lowering the arc costs and budgets in place, and returns the sum of the dual values. A required terminal
     * has an infinite budget. Either there is a root, or there are loads to add to.
     *
     * @param cuts forward for cuts on the arcs that enter a set, backward for those that leave it
     */
    public double ascend(
            double[] arcCosts, double[] nodeBudgets, int root, double @Nullable [] nodeLoads, Direction cuts) {
        costs = arcCosts;
        budgets = nodeBudgets;
        loads = nodeLoads;
        direction = cuts;
        cutShort = false;
        heaviestLoad = nodeLoads == null ? 0 : Arrays.stream(nodeLoads).max().orElse(0);
        Arrays.fill(firstSleeper, NOBODY);
        for (int v = 0; v < graph.nodeCount(); v++) {
            rooted[v] = v == root;
            growing[v] = v != root && budgets[v] > 0;
            if (growing[v]) {
                queue.offer(v, graph.degree(v));
            }
        }
        double total = 0;
        workDone = 0;
        while (!queue.isEmpty()) {
            largestSet = workDone < freeWork ? Integer.MAX_VALUE : setLimit;
            total += run(queue.poll());
        }
        return total;
    }

    /** Grows one terminal's set for a while, and returns the dual value gained. */
    private double run(int terminal) {
        inside.clear();
        labelled.clear();
        frontier.clear();
        members.clear();
        cutSize = 0;
        crossings = 0;
        volume = 0;
        pool = 0;
        heaviestInside = Double.NEGATIVE_INFINITY;
        double now = 0;
        int met = absorb(terminal, terminal, now);
        double mostArcs = queue.isEmpty() ? Double.POSITIVE_INFINITY : GROWTH * queue.minKey() + 1;
        boolean spent = false;
        while (met == NOBODY && !spent && width() <= mostArcs && !isTooLarge()) {
            // The last set gains nothing once it holds the heaviest load, so it leaves the reduced costs be.
            double limit = loads != null && queue.isEmpty() ? Math.max(now, heaviestLoad - heaviestInside) : pool;
            if (frontier.isEmpty() || frontier.minKey() > Math.min(pool, limit)) {
                now = Math.min(pool, limit);
                spent = true;
            } else {
                now = frontier.minKey();
                int v = frontier.poll();
                met = inside.has(v) ? NOBODY : absorb(terminal, v, now);
            }
        }
        if (now == Double.POSITIVE_INFINITY) {
            queue.clear();
            return now;
        }
        settle(now);
        reschedule(terminal, met, spent, now);
        return now;
    }

    /** Returns the key by which sets take turns, the least first. */
    private double width() {
        return cutSize + (double) CROSSING * Math.max(0, crossings - 1);
    }

    private int inGuide(int arc) {
        return guide != null && guide[graph.head(arc)] == arc ? 1 : 0;
    }

    /** A set is limited in its arcs too, or every terminal could scan all those of one hub. */
    private boolean isTooLarge() {
        return members.size() > largestSet || volume > (double) largestSet * mostArcsPerNode;
    }

    private void reschedule(int terminal, int met, boolean spent, double now) {
        growing[terminal] = false;
        if (met != NOBODY) {
            rooted[terminal] = rooted[met];
            nextSleeper[terminal] = firstSleeper[met];
            firstSleeper[met] = terminal;
        } else if (now >= pool) {
            wakeSleepers(terminal);
        } else if (isTooLarge()) {
            cutShort = true;
        } else if (!spent) {
            growing[terminal] = true;
            queue.offer(terminal, width());
        }
    }

    /** Takes in a node and all that reach it for free; returns the first that is rooted or another growing terminal. */
    private int absorb(int terminal, int start, double now) {
        stack.clear();
        stack.add(start);
        time[start] = now;
        for (int next = 0; next < stack.size() && !isTooLarge(); next++) {
            int v = stack.get(next);
            if (rooted[v] || (growing[v] && v != terminal)) {
                return v;
            }
            volume += inside.has(v) || v == terminal ? 0 : graph.degree(v);
            if (isTooLarge() || !inside.add(v)) {
                continue;
            }
            members.add(v);
            pool += budgets[v];
            heaviestInside = loads == null ? 0 : Math.max(heaviestInside, loads[v] - now);
            for (int i = graph.begin(v); i < graph.end(v); i++) {
                int u = graph.head(graph.arc(i));
                if (inside.has(u)) {
                    cutSize--;
                    crossings -= inGuide(direction.orient(graph.arc(i)));
                    continue;
                }
                cutSize++;
                int arc = direction.orient(reverse(graph.arc(i)));
                crossings += inGuide(arc);
                double arrival = now + costs[arc];
                if (labelled.add(u) || arrival < time[u]) {
                    time[u] = arrival;
                    via[u] = arc;
                    if (arrival <= now) {
                        stack.add(u);
                    } else {
                        frontier.offer(u, arrival);
                    }
                }
            }
        }
        return NOBODY;
    }

    /** Writes the run's effect on reduced costs, budgets and loads. */
    private void settle(double end) {
        long work = 20;
        double paidUntil = 0;
        if (runListener != null) {
            runListener.onRun(members, time, end);
        }
        if (listener != null) {
            report(listener, end);
        }
        for (int next = 0; next < members.size(); next++) {
            int v = members.get(next);
            work += 3L * graph.degree(v);
            if (time[v] >= end) {
                continue;
            }
            for (int i = graph.begin(v); i < graph.end(v); i++) {
                int u = graph.head(graph.arc(i));
                int arc = direction.orient(reverse(graph.arc(i)));
                double until = inside.has(u) ? time[u] : end;
                if (until > time[v]) {
                    costs[arc] = time[v] + costs[arc] <= until ? 0 : Math.max(0, costs[arc] - (until - time[v]));
                }
            }
            double broke = paidUntil + budgets[v];
            budgets[v] = paidUntil >= end ? budgets[v] : Math.max(0, broke - end);
            paidUntil = broke;
            if (loads != null) {
                loads[v] += end - time[v];
                heaviestLoad = Math.max(heaviestLoad, loads[v]);
            }
        }
        workDone += work;
        context.spend(work);
    }

    /** Replays the run as a sequence of cuts. Members pay in the order in which they joined. */
    private void report(CutListener cuts, double end) {
        int payer = 0;
        double broke = budgets[members.get(0)];
        double now = 0;
        for (int size = 1; size <= members.size() && now < end; size++) {
            double until = size < members.size() ? time[members.get(size)] : end;
            while (now < until) {
                while (broke <= now && payer + 1 < size) {
                    broke += budgets[members.get(++payer)];
                }
                boolean byBudget = broke < until && broke > now;
                double next = byBudget ? broke : until;
                cuts.onCut(members, size, members.get(payer), byBudget ? -1 : arcInto(size, end), next - now);
                now = next;
            }
        }
    }

    /** Returns the arc by which the member after the first {@code size} joined, or -1 if the run ended first. */
    private int arcInto(int size, double end) {
        if (size < members.size()) {
            return via[members.get(size)];
        }
        return !stack.isEmpty() && !inside.has(stack.get(0)) && time[stack.get(0)] == end ? via[stack.get(0)] : -1;
    }

    private void wakeSleepers(int terminal) {
        stack.clear();
        stack.add(terminal);
        while (!stack.isEmpty()) {
            int v = stack.pop();
            for (int sleeper = firstSleeper[v]; sleeper != NOBODY; sleeper = nextSleeper[sleeper]) {
                if (budgets[sleeper] > 0) {
                    growing[sleeper] = true;
                    queue.offer(sleeper, cutSize + graph.degree(sleeper));
                } else {
                    stack.add(sleeper);
                }
            }
            firstSleeper[v] = NOBODY;
        }
    }
}
