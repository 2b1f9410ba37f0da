package dev.ramify.formats.plan;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.graph.Blocks;
import dev.ramify.graph.IntList;
import dev.ramify.model.Instance;
import dev.ramify.model.Redundancy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How much of each node's way has no second path. The <i>core</i> is the rings that pass the roots. For a single root
 * in a dead end, it is those at the end of the spur that leads to the most important sites, and without a root, those
 * with the most. A ring that hangs on the core by a spur, or where nodes fail by one node, is no part of it.
 */
final class Exposure {
    private final Plan plan;
    private final RootedNetwork rooted;
    private final boolean nodesFail;
    private final BitSet core = new BitSet();

    /** The nodes that lie on a ring or behind one, other than the roots. */
    private final BitSet behindRing = new BitSet();

    private final double[] spur;
    private double rootToCore = Double.NaN;

    Exposure(Plan plan) {
        this.plan = plan;
        rooted = plan.rooted();
        Instance instance = plan.instance();
        nodesFail = instance.problem().redundancy() != Redundancy.EDGE;
        spur = new double[instance.graph().nodeCount()];
        int[] taps = importantTaps();
        boolean hasRoot = instance.root() != Instance.NONE;
        int start = hasRoot ? rooted.hub() : busiestRing(taps);
        boolean deadEnd =
                hasRoot && !rooted.isOnRing(start) && !instance.roots().areSeveral();
        behindRing.set(start, !hasRoot && rooted.isOnRing(start));
        core.set(start, !deadEnd && (hasRoot || rooted.isOnRing(start)));
        measure(start, deadEnd ? busiestEntry(taps) : start);
    }

    /** Returns what an important site with a tap gets. */
    Service service(int tap) {
        if (core.get(tap) || tap == plan.instance().root()) {
            return Service.PROTECTED;
        }
        return behindRing.get(tap) ? Service.PARTLY_PROTECTED : Service.UNPROTECTED;
    }

    /** Returns the metres of spur between a node and the core or the roots. */
    double metres(int node) {
        return spur[node];
    }

    /** Returns the metres from a single root in a dead end to the core, or NaN. */
    double ofRoot() {
        return rootToCore;
    }

    private int[] importantTaps() {
        int[] taps = IntStream.range(0, spur.length).toArray();
        plan.features().sites().stream()
                .filter(site -> site.node() >= 0)
                .forEach(site -> taps[site.node()] = site.tap());
        return IntStream.range(0, spur.length)
                .filter(v -> plan.instance().isImportant(v) && plan.network().hasNode(v))
                .map(v -> rooted.node(taps[v]))
                .filter(rooted::reaches)
                .toArray();
    }

    /** Returns one of the taps on the ring that has the most, or the hub if none is on a ring. */
    private int busiestRing(int[] taps) {
        int[] ring = IntStream.range(0, spur.length).toArray();
        for (int v : IntList.where(rooted.order(), v -> v != rooted.hub())) {
            boolean opens = nodesFail ? rooted.startsBlock(v) : rooted.isBridge(edgeOf(rooted.parentArc(v)));
            ring[v] = opens ? v : ring[rooted.parent(v)];
        }
        int[] counts = new int[spur.length];
        Arrays.stream(taps).forEach(tap -> counts[ring[tap]]++);
        return Arrays.stream(taps)
                .filter(rooted::isOnRing)
                .boxed()
                .max(Comparator.comparingInt(tap -> counts[ring[tap]]))
                .orElse(rooted.hub());
    }

    /** Of the first nodes on rings, returns the nearest that leads to the most taps, or -1 if there is no ring. */
    private int busiestEntry(int[] taps) {
        int[] entry = new int[spur.length];
        double[] way = new double[spur.length];
        entry[rooted.hub()] = -1;
        for (int v : IntList.where(rooted.order(), v -> v != rooted.hub())) {
            int parent = rooted.parent(v);
            entry[v] = entry[parent] < 0 && rooted.isOnRing(v) ? v : entry[parent];
            way[v] = way[parent] + plan.duct(edgeOf(rooted.parentArc(v))).metres();
        }
        int[] counts = new int[spur.length];
        Arrays.stream(taps).filter(tap -> entry[tap] >= 0).forEach(tap -> counts[entry[tap]]++);
        return Arrays.stream(rooted.order())
                .filter(v -> entry[v] == v)
                .boxed()
                .min(Comparator.comparingInt((Integer v) -> -counts[v]).thenComparingDouble(v -> way[v]))
                .orElse(-1);
    }

    /** Walks outwards from a node. The core starts at that or at another. */
    private void measure(int start, int entry) {
        Blocks search = new Blocks(rooted.graph(), start);
        for (int v : IntList.where(search.order(), v -> v != start)) {
            int arc = search.parentArc(v);
            int parent = rooted.graph().tail(arc);
            boolean bridge = search.isBridgeAbove(v);
            boolean cut = bridge || (nodesFail && parent != entry && search.startsBlock(v));
            double length = spur[parent] + (bridge ? plan.duct(edgeOf(arc)).metres() : 0);
            core.set(v, v == entry || (core.get(parent) && !cut));
            spur[v] = core.get(v) ? 0 : length;
            behindRing.set(v, behindRing.get(parent) || rooted.isOnRing(v));
            if (v == entry) {
                rootToCore = length;
            }
        }
    }
}
