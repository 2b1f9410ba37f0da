package dev.ramify.formats.protect;

import static dev.ramify.graph.Arcs.forwardArc;

import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Lines;
import dev.ramify.graph.Blocks;
import dev.ramify.graph.Graph;
import dev.ramify.model.Backbone;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Redundancy;
import dev.ramify.model.Solution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The helpers that let a solver decide whether to protect a tap at all. In each, the drop stays one edge at its full
 * cost and leads nowhere else, so no route passes through a building.
 *
 * <p>Where nodes may fail, two paths cannot both end at one tap. The tap is then split into <i>twins</i>, one for each
 * duct that a ring can use, and a helper is joined to them all. That is a second way across the tap. With up to three
 * such ducts it does no harm, because two paths that cross at a node need four. With more, it does none if no other
 * site needs two paths.
 *
 * <p>No free helpers can model the remaining case. They would have to allow no two disjoint paths between four ducts.
 * By Gallai's theorem on T-paths, one node then separates the four from each other, so a helper is either that node,
 * and cannot be passed by, or has two paths only if the ring uses one particular duct.
 */
final class TapGadgets {
    private static final int MOST_UNCROSSED_TWINS = 3;

    private final Instance tapped;
    private final InstanceDraft draft;
    private final Set<Integer> anchors;
    private final Blocks blocks;
    private final Faults crossed = new Faults();

    /** An important helper behind which the optional sites of one tap hang, and their drops. */
    private record Port(int node, List<Integer> drops) {}

    private final Map<Integer, Port> ports = new HashMap<>();

    /** Takes the stated instance with its roots at their taps, and the other nodes that may need two paths. */
    TapGadgets(Instance tapped, InstanceDraft draft, Set<Integer> anchors) {
        this.tapped = tapped;
        this.draft = draft;
        this.anchors = anchors;
        NormalForm form = new Backbone(tapped).form();
        blocks = new Blocks(form.graph(), Math.max(0, form.root()));
    }

    /** Tells whether two paths of another site could cross in the helpers of an optional one. */
    boolean wouldCross(InputFeatures.Site site) {
        return anchors.size() > 1 && isCrossroads(site.tap());
    }

    /**
     * Hangs an optional site behind its tap's port, which has two paths exactly if the tap has, and can be passed by.
     */
    void protectOptional(InputFeatures.Site site) {
        checkCrossing(site, anchors.size() > 1);
        Port port = ports.computeIfAbsent(site.tap(), tap -> addPort(site));
        port.drops().add(site.drop());
        draft.moveTail(forwardArc(site.drop()), port.node());
    }

    private Port addPort(InputFeatures.Site site) {
        int tap = site.tap();
        Port port = new Port(draft.addNode(tap, 2), new ArrayList<>());
        draft.standFor(port.node(), site.node());
        for (int side : sides(tap)) {
            draft.addEdge(port.node(), side, network -> port.drops().stream().anyMatch(network::hasEdge));
        }
        return port;
    }

    /**
     * Gives a single root two important neighbours at its tap, one by its drop and one for free. A network that leaves
     * the root needs both, so it pays the drop once and may end two paths there; the root alone pays nothing. A way
     * across the tap matters only if the root may fail, when two rings that meet there would pass for one block.
     */
    void protectRoot(InputFeatures.Site root) {
        checkCrossing(root, anchors.size() > 1 && tapped.problem().redundancy() == Redundancy.NODE);
        Predicate<Solution> built = network -> network.hasEdge(root.drop());
        int paid = draft.addNode(root.tap(), 2);
        int free = draft.addNode(root.tap(), 2);
        draft.moveTail(forwardArc(root.drop()), paid);
        draft.addEdge(free, root.node(), built);
        for (int side : sides(root.tap())) {
            draft.addEdge(paid, side, built);
            draft.addEdge(free, side, built);
        }
    }

    /** Refuses the sites whose helpers would let two paths cross at their taps. */
    void refuseCrossings() {
        crossed.refuse("a drop that may stay unbuilt cannot be protected exactly at the very junction of four ducts or"
                + " more; move each such site a step along a duct, mark a customer as"
                + " 'must serve', or let only ducts fail (2econ, 2pcecon)");
    }

    private void checkCrossing(InputFeatures.Site site, boolean matters) {
        if (matters && isCrossroads(site.tap())) {
            crossed.add(Lines.quote(site.name()) + " taps a junction of " + ringArcs(site.tap()).length + " ducts");
        }
    }

    private boolean isCrossroads(int tap) {
        return failsNodes() && ringArcs(tap).length > MOST_UNCROSSED_TWINS;
    }

    private boolean failsNodes() {
        return tapped.problem().redundancy() != Redundancy.EDGE;
    }

    /** Returns the nodes at which the paths to a tap arrive: it and its twins, or it twice where only ducts fail. */
    private List<Integer> sides(int tap) {
        if (!failsNodes()) {
            return List.of(tap, tap);
        }
        int[] arcs = ringArcs(tap);
        List<Integer> sides = new ArrayList<>(List.of(tap));
        for (int i = 1; i < arcs.length; i++) {
            int twin = draft.addNode(tap, 0);
            draft.moveTail(arcs[i], twin);
            draft.addEdge(tap, twin, network -> network.hasNode(tap));
            sides.add(twin);
        }
        return sides;
    }

    /** Returns the arcs from a node that can lie on one of two node-disjoint paths to the roots. */
    private int[] ringArcs(int node) {
        Graph graph = tapped.graph();
        IntPredicate onRing = v -> tapped.isRoot(v) || blocks.petal(v) >= 0;
        return IntStream.range(graph.begin(node), graph.end(node))
                .map(graph::arc)
                .filter(arc -> graph.head(arc) != node && onRing.test(node) && onRing.test(graph.head(arc)))
                .toArray();
    }
}
