package dev.ramify.exact.survivable;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.lp.Cuts;
import dev.ramify.exact.lp.RowBuilder;
import dev.ramify.exact.lp.Separator;
import dev.ramify.graph.Forest;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Subgraph;
import dev.ramify.graph.UnionFind;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Node-partition rows (Groetschel and Monma 1990) for the {@link CoreModel}. The core stays connected when a node z is
 * taken away. So if the other nodes are split into parts, and one node is named in each of some of them, the core has
 * at least as many edges between parts as it has named nodes, less one: w(between parts) >= h(named) - 1.
 *
 * <p>Parts are found greedily, by merging along the fullest edges first and keeping the most violated stage.
 */
final class NodePartitions implements Separator {
    private final CoreModel model;
    private final Graph graph;
    private final Context context;
    private final RowBuilder row;

    NodePartitions(CoreModel model, Context context) {
        this.model = model;
        this.context = context;
        graph = model.form().graph();
        row = new RowBuilder(model.columns());
    }

    @Override
    public void separate(double[] point, Cuts cuts) {
        if (cuts.rows().stream().anyMatch(cut -> cut.family().equals("core-cut"))) {
            return;
        }
        Subgraph part = model.coreSupport(point);
        Graph support = part.graph();
        double[] edges =
                Arrays.stream(part.edges()).mapToDouble(e -> point[model.w(e)]).toArray();
        double[] nodes =
                Arrays.stream(part.nodes()).mapToDouble(v -> point[model.h(v)]).toArray();
        int[] branching = model.branchingNodes(point);
        for (int z : IntList.where(nodes.length, v -> Arrays.binarySearch(branching, part.nodes()[v]) >= 0)) {
            context.spend(60L * edges.length);
            UnionFind parts = merge(support, edges, nodes, z);
            offer(part, parts, nodes, z, cuts, edges);
        }
    }

    /** Merges two parts whenever the edges between them outweigh the name that is lost. */
    private static UnionFind merge(Graph support, double[] edges, double[] nodes, int z) {
        UnionFind parts = new UnionFind(nodes.length);
        double[] named = nodes.clone();
        Map<Long, Double> between = new LinkedHashMap<>();
        for (boolean merged = true; merged; ) {
            merged = false;
            between.clear();
            for (int e = 0; e < edges.length; e++) {
                int a = parts.find(support.source(e));
                int b = parts.find(support.target(e));
                if (a == b || a == z || b == z) {
                    continue;
                }
                double weight =
                        between.merge((long) Math.min(a, b) * nodes.length + Math.max(a, b), edges[e], Double::sum);
                if (weight >= Math.min(named[a], named[b]) - 1e-7) {
                    double kept = Math.max(named[a], named[b]);
                    parts.union(a, b);
                    named[parts.find(a)] = kept;
                    merged = true;
                }
            }
        }
        return parts;
    }

    private void offer(Subgraph part, UnionFind parts, double[] nodes, int z, Cuts cuts, double[] edges) {
        Graph support = part.graph();
        int[] name = new int[nodes.length];
        Arrays.fill(name, -1);
        for (int v = 0; v < nodes.length; v++) {
            int leader = parts.find(v);
            name[leader] = v != z && (name[leader] < 0 || nodes[v] > nodes[name[leader]]) ? v : name[leader];
        }
        int[] names = IntList.where(name, v -> v >= 0);
        double violation = Arrays.stream(names).mapToDouble(v -> nodes[v]).sum() - 1;
        for (int e = 0; e < edges.length; e++) {
            int a = parts.find(support.source(e));
            int b = parts.find(support.target(e));
            violation -= a != b && a != z && b != z ? edges[e] : 0;
        }
        if (violation < 0.01 || names.length < 3) {
            return;
        }
        // Nodes outside the support join the nearest part, which keeps the row short.
        int removed = part.nodes()[z];
        int[] label = new int[graph.nodeCount()];
        Arrays.fill(label, -1);
        IntStream.range(0, nodes.length).forEach(v -> label[part.nodes()[v]] = parts.find(v));
        Forest nearest = Forest.from(graph, arc -> graph.tail(arc) != removed, part.nodes());
        for (int v : nearest.order()) {
            label[v] = label[v] >= 0 ? label[v] : label[graph.tail(nearest.parentArc()[v])];
        }
        for (int e = 0; e < graph.edgeCount(); e++) {
            if (graph.source(e) != removed
                    && graph.target(e) != removed
                    && label[graph.source(e)] != label[graph.target(e)]) {
                row.add(model.w(e), 1);
            }
        }
        Arrays.stream(names).forEach(v -> row.add(model.h(part.nodes()[v]), -1));
        cuts.offer(row.atLeast(-1, "node-partition"));
    }
}
