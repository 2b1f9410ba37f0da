package dev.ramify.heuristics.survivable;

import dev.ramify.graph.Blocks;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Marks;
import dev.ramify.graph.Order;
import dev.ramify.graph.ShortestPaths;
import dev.ramify.graph.Subgraph;
import dev.ramify.model.Core;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Redundancy;
import dev.ramify.race.Turn;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Makes a draft feasible (Kandyba-Chimani 2011, section 11.3.1): joins each customer to the root, then gives each
 * important node a second path to the core.
 *
 * <p>A single new path that avoids the first one may not exist, even on a feasible instance. So the second path is
 * searched as Suurballe (1974) does, and may run backwards along the first. That is an augmenting path, which exists
 * whenever two disjoint paths do. Not thread-safe.
 */
final class EarConstruction {
    private final NormalForm form;
    private final Graph graph;
    private final Draft draft;
    private final Turn turn;
    private final Subgraph.Cutter cutter;
    private final Marks connected;
    private final Marks safe;
    private final Marks firstPathEdges;
    private final Marks firstPathNodes;
    /** For a node of the first path: its position, counted from the customer. */
    private final int[] position;

    private boolean hasCycle;

    EarConstruction(NormalForm form, Draft draft, Turn turn) {
        this.form = form;
        this.draft = draft;
        this.turn = turn;
        graph = form.graph();
        cutter = new Subgraph.Cutter(graph);
        connected = new Marks(graph.nodeCount());
        safe = new Marks(graph.nodeCount());
        firstPathEdges = new Marks(graph.edgeCount());
        firstPathNodes = new Marks(graph.nodeCount());
        position = new int[graph.nodeCount()];
    }

    /** Joins the usable ones among some customers to the root, in their order. */
    void connect(int[] customers) {
        connected.clear();
        flood(form.root());
        for (int customer : customers) {
            if (connected.has(customer) || !draft.usable(customer)) {
                continue;
            }
            ShortestPaths paths = draft.searchFrom(customer);
            int v = paths.next();
            while (!connected.has(v)) {
                paths.scan(v, draft::length);
                v = paths.next();
            }
            draft.buyPathTo(v);
            flood(customer);
        }
    }

    private void flood(int start) {
        IntList stack = new IntList();
        connected.add(start);
        stack.add(start);
        while (!stack.isEmpty()) {
            int v = stack.pop();
            turn.spend(graph.degree(v));
            for (int i = graph.begin(v); i < graph.end(v); i++) {
                if (draft.has(graph.arc(i) >> 1) && connected.add(graph.head(graph.arc(i)))) {
                    stack.add(graph.head(graph.arc(i)));
                }
            }
        }
    }

    /** Adds ears until every important node that is joined to the root lies in the core. */
    void addEars() {
        while (true) {
            Subgraph part = cutter.cut(draft.edges(), form.root());
            turn.spend(20L * part.edges().length);
            Blocks blocks = new Blocks(part.graph(), 0);
            IntPredicate important = local -> form.important()[part.nodes()[local]];
            boolean[] core = Core.of(part.graph(), blocks, form.redundancy(), v -> important.test(v) ? 1 : 0);
            int[] exposed = IntList.where(blocks.order(), v -> important.test(v) && !core[v]);
            if (exposed.length == 0) {
                return;
            }
            int[] coreNodes = IntList.where(core.length, v -> core[v]);
            Arrays.setAll(coreNodes, i -> part.nodes()[coreNodes[i]]);
            safe.reset(coreNodes);
            hasCycle = coreNodes.length > 1;
            for (int v : Order.shuffled(exposed, turn.random())) {
                if (!safe.has(part.nodes()[v])) {
                    addEar(firstPath(part, blocks, v));
                }
            }
        }
    }

    /** Returns the nodes on the way from an exposed node to the core, both ends included. */
    private IntList firstPath(Subgraph part, Blocks blocks, int exposed) {
        IntList path = new IntList();
        firstPathEdges.clear();
        firstPathNodes.clear();
        for (int local = exposed; ; local = part.graph().tail(blocks.parentArc(local))) {
            int v = part.nodes()[local];
            firstPathNodes.add(v);
            position[v] = path.size();
            path.add(v);
            if (safe.has(v)) {
                return path;
            }
            firstPathEdges.add(part.edges()[blocks.parentArc(local) >> 1]);
        }
    }

    private void addEar(IntList path) {
        int end = path.get(path.size() - 1);
        boolean edgesOnly = form.redundancy() == Redundancy.EDGE;
        boolean mayShareEnd =
                edgesOnly || (end == form.root() && (!hasCycle || form.redundancy() == Redundancy.ROOT_NODE));
        // For each position, the node whose arrival further up opened it as a way out.
        int[] openedBy = new int[path.size()];
        int opened = 1;
        ShortestPaths paths = draft.searchFrom(path.get(0));
        IntToDoubleFunction length = arc -> firstPathEdges.has(arc >> 1) ? Double.POSITIVE_INFINITY : draft.length(arc);
        int v = paths.next();
        while (!safe.has(v) || (v == end && !mayShareEnd)) {
            if (firstPathNodes.has(v) && v != path.get(0)) {
                for (int last = edgesOnly ? position[v] : position[v] - 1; opened <= last; opened++) {
                    openedBy[opened] = v;
                    leave(paths, path.get(opened), paths.distance(v), length);
                }
            } else {
                paths.scan(v, length);
            }
            v = paths.next();
        }
        while (true) {
            int arc = paths.via(v);
            int from = graph.tail(arc);
            draft.buy(arc >> 1);
            safe.add(from);
            if (from == path.get(0)) {
                break;
            }
            v = firstPathNodes.has(from) ? openedBy[position[from]] : from;
        }
        for (int i = 0; i < path.size(); i++) {
            safe.add(path.get(i));
        }
        hasCycle = true;
    }

    /** Scans a node of the first path, reached backwards at no cost; its own label stands for arriving from outside. */
    private void leave(ShortestPaths paths, int node, double distance, IntToDoubleFunction length) {
        for (int i = graph.begin(node); i < graph.end(node); i++) {
            int arc = graph.arc(i);
            paths.reach(graph.head(arc), distance + length.applyAsDouble(arc), arc);
        }
    }
}
