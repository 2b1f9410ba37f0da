package dev.ramify.formats.solution;

import dev.ramify.formats.protect.ProtectionModel;
import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.Names;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.model.Solution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the nodes and edges that a solution file names, and finds them in the instance. */
final class SolutionBuilder {
    /** Stands for a node that the instance lacks, where that is let pass. */
    private static final int MISSING = -1;

    private final ProtectionModel model;
    private final @Nullable Runnable onMisfit;
    private final Instance instance;
    private final Map<String, Integer> index;
    private final IntList nodes = new IntList();
    private final BitSet edges = new BitSet();

    /** The sites that the file calls served, each with its place there. */
    private final Map<String, String> servedSites = new LinkedHashMap<>();

    /**
     * The result of a submitted job has the names of the solved instance, so those are known too.
     *
     * @param onMisfit hears of each node and edge that the instance lacks, which is left out; null to refuse them
     */
    SolutionBuilder(ProtectionModel model, @Nullable Runnable onMisfit) {
        this.onMisfit = onMisfit;
        this.model = model;
        instance = model.stated();
        index = Names.index(instance.sites().names());
        List<String> solved = model.solved().sites().names();
        for (int v = 0; v < solved.size(); v++) {
            index.putIfAbsent(solved.get(v), model.host(v));
        }
    }

    ProtectionModel model() {
        return model;
    }

    Graph graph() {
        return instance.graph();
    }

    boolean knows(String name) {
        return index.containsKey(name);
    }

    /** Finds a node by its name; {@code where} is the place in the file, such as "line 7". */
    int find(String name, String where) {
        Integer node = index.get(Names.clean(name));
        if (node == null) {
            misfit(() -> where + ": " + Names.unknown(name, instance.sites().names()));
            return MISSING;
        }
        return node;
    }

    void misfit(Supplier<String> message) {
        if (onMisfit == null) {
            throw new BadInputException(message.get());
        }
        onMisfit.run();
    }

    /** Tells whether the file may be of an earlier input. */
    boolean allowsMisfits() {
        return onMisfit != null;
    }

    void node(int node) {
        if (node != MISSING) {
            nodes.add(node);
        }
    }

    /**
     * Takes a site that the file calls served. That counts only in a network without edges, so that whoever deletes the
     * way to a site need not change its row too.
     */
    void servedSite(String name, String where) {
        servedSites.put(name, where);
    }

    /**
     * Takes an edge between two nodes. The ends count for more than the position, so a file stays valid when the rows
     * of the instance move. Among parallel edges it is the one at the position, else one of the cost, else the
     * cheapest.
     *
     * @param position the edge's position, or NaN
     * @param cost its cost, or NaN
     */
    void edge(int from, int to, double position, double cost, String where) {
        if (from == MISSING || to == MISSING) {
            return;
        }
        Graph graph = instance.graph();
        int near = graph.degree(from) <= graph.degree(to) ? from : to;
        int[] parallel = IntStream.range(graph.begin(near), graph.end(near))
                .map(graph::arc)
                .filter(arc -> graph.head(arc) == from + to - near)
                .map(arc -> arc >> 1)
                .toArray();
        String ends = Lines.quote(instance.sites().name(from)) + " and "
                + Lines.quote(instance.sites().name(to));
        Arrays.stream(parallel)
                .filter(e -> !edges.get(e))
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(e -> e != position)
                        .thenComparing(e -> graph.cost(e) != cost)
                        .thenComparingDouble(graph::cost))
                .ifPresentOrElse(
                        edges::set,
                        () -> misfit(() -> where + ": the instance has no " + (parallel.length > 0 ? "further " : "")
                                + "edge between " + ends + "; add it there or remove it here"));
    }

    /** Returns the network. Several roots are joined already, so each belongs to it even if no edge touches it. */
    Solution solution() {
        if (edges.isEmpty()) {
            servedSites.forEach((name, where) -> node(find(name, where)));
        }
        if (instance.roots().areSeveral()) {
            instance.roots().nodes().forEach(this::node);
        }
        return Solution.of(instance.graph(), edges.stream().toArray(), nodes.toArray());
    }
}
