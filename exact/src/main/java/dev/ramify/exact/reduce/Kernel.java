package dev.ramify.exact.reduce;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Kruskal;
import dev.ramify.graph.StampedSet;
import dev.ramify.graph.UnionFind;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Redundancy;
import dev.ramify.model.Solution;
import dev.ramify.race.FractionalSolution;
import dev.ramify.race.Subproblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A reduced problem with its map back to the input. A solution has the same objective in both, unless it holds two
 * edges that replace one node: those can share an input edge, and the solution is then cheaper in the input. Immutable.
 */
public final class Kernel implements Subproblem {
    private final Graph input;
    private final NormalForm form;
    /** The input edges that are not deleted, once for each owner. */
    private final int[] inputEdges;
    /** For each of those, the edge that it is part of, or {@code ~node}. */
    private final int[] owners;
    /** For each node, an input node that is part of it. */
    private final int[] inputNodes;

    private Kernel(Graph input, NormalForm form, int[] inputEdges, int[] owners, int[] inputNodes) {
        this.input = input;
        this.form = form;
        this.inputEdges = inputEdges;
        this.owners = owners;
        this.inputNodes = inputNodes;
    }

    /** Returns the kernel that is the whole input, less its loops. */
    public static Kernel of(NormalForm form) {
        Graph graph = form.graph();
        int[] edges = IntList.where(graph.edgeCount(), e -> true);
        Kernel whole = new Kernel(graph, form, edges, edges, IntList.where(graph.nodeCount(), v -> true));
        return IntList.where(edges, graph::isLoop).length == 0 ? whole : whole.apply(new Edit(form));
    }

    @Override
    public NormalForm form() {
        return form;
    }

    /** Writes all but the input, which the reader has. */
    public void pack(Packer out) {
        Graph graph = form.graph();
        int n = graph.nodeCount();
        out.wholes(inputEdges).wholes(owners).wholes(inputNodes);
        out.wholes(IntStream.range(0, graph.arcCount()).map(graph::tail).toArray())
                .reals(graph.costs());
        out.reals(form.nodeCosts()).marks(n, v -> form.required()[v]).marks(n, v -> form.important()[v]);
        out.wholes(form.counts()).whole(form.quota()).whole(form.root());
        out.text(form.redundancy().name()).real(form.offset());
    }

    /** Reads a kernel of an input. */
    public static Kernel unpack(Unpacker in, NormalForm input) {
        int[] inputEdges = in.wholes();
        int[] owners = in.wholes();
        int[] inputNodes = in.wholes();
        int n = inputNodes.length;
        NormalForm form = new NormalForm(
                new Graph(n, in.wholes(), in.reals()),
                in.reals(),
                in.marks(n),
                in.marks(n),
                in.wholes(),
                in.whole(),
                in.whole(),
                Redundancy.valueOf(in.text()),
                in.real());
        return new Kernel(input.graph(), form, inputEdges, owners, inputNodes);
    }

    /** Returns the kernel after an edit that is not hopeless. */
    public Kernel apply(Edit edit) {
        Rewrite rewrite = new Rewrite(form, edit);
        IntList edges = new IntList();
        IntList newOwners = new IntList();
        for (int i = 0; i < inputEdges.length; i++) {
            int owner = owners[i] >= 0 ? rewrite.edgeImage(owners[i]) : rewrite.nodeImage(~owners[i]);
            if (owner != Rewrite.GONE) {
                edges.add(inputEdges[i]);
                newOwners.add(owners[i] >= 0 ? owner : ~owner);
            }
        }
        int[] nodes = new int[rewrite.result().graph().nodeCount()];
        Arrays.setAll(nodes, v -> inputNodes[rewrite.representative(v)]);
        return new Kernel(input, rewrite.result(), edges.toArray(), newOwners.toArray(), nodes);
    }

    /**
     * Returns the kernel of a tree problem that is made of this one's edges and nodes, with no negative edge.
     *
     * @param edgeParts for each new edge, the edges that it is made of, and the nodes as {@code ~node}
     * @param nodeParts the same for each new node
     * @param nodes for each new node, a node that is part of it and of nothing else
     */
    public Kernel refine(NormalForm smaller, int[][] edgeParts, int[][] nodeParts, int[] nodes) {
        int shift = form.graph().nodeCount();
        int[] latest = new int[shift + form.graph().edgeCount()];
        Arrays.fill(latest, -1);
        int[] earlier = new int[owners.length];
        for (int i = 0; i < owners.length; i++) {
            earlier[i] = latest[shift + owners[i]];
            latest[shift + owners[i]] = i;
        }
        IntList edges = new IntList();
        IntList newOwners = new IntList();
        StampedSet listed = new StampedSet(input.edgeCount());
        for (int owner = -nodeParts.length; owner < edgeParts.length; owner++) {
            listed.clear();
            for (int part : owner < 0 ? nodeParts[~owner] : edgeParts[owner]) {
                for (int i = latest[shift + part]; i >= 0; i = earlier[i]) {
                    if (listed.add(inputEdges[i])) {
                        edges.add(inputEdges[i]);
                        newOwners.add(owner);
                    }
                }
            }
        }
        int[] newNodes = new int[nodes.length];
        Arrays.setAll(newNodes, v -> inputNodes[nodes[v]]);
        return new Kernel(input, smaller, edges.toArray(), newOwners.toArray(), newNodes);
    }

    /** Translates a solution of this kernel into the input's edges. */
    @Override
    public Solution lift(Solution solution) {
        boolean[] edges = marks(solution.edges(), form.graph().edgeCount());
        boolean[] nodes = marks(solution.nodes(), inputNodes.length);
        boolean[] used = new boolean[input.edgeCount()];
        for (int i = 0; i < owners.length; i++) {
            used[inputEdges[i]] |= owners[i] >= 0 ? edges[owners[i]] : nodes[~owners[i]];
        }
        Solution lifted = Solution.of(input, IntList.where(used.length, e -> used[e]), inputNodes[solution.nodes()[0]]);
        if (form.survivable() || lifted.edges().length < lifted.nodes().length) {
            return lifted;
        }
        // Two edges that replace one node have met in it, and closed a cycle.
        return Solution.of(input, Kruskal.edges(input, lifted.edges(), input::cost));
    }

    private static boolean[] marks(int[] items, int limit) {
        boolean[] marks = new boolean[limit];
        for (int item : items) {
            marks[item] = true;
        }
        return marks;
    }

    /** Returns the input edges that make up the edges that pass a test. */
    public BitSet inputEdges(IntPredicate edge) {
        BitSet parts = new BitSet();
        for (int i = 0; i < inputEdges.length; i++) {
            if (owners[i] >= 0 && edge.test(owners[i])) {
                parts.set(inputEdges[i]);
            }
        }
        return parts;
    }

    /** Returns the edges of which some part passes a test. */
    public BitSet edgesWith(IntPredicate inputEdge) {
        BitSet edges = new BitSet();
        for (int i = 0; i < inputEdges.length; i++) {
            if (owners[i] >= 0 && inputEdge.test(inputEdges[i])) {
                edges.set(owners[i]);
            }
        }
        return edges;
    }

    /** Returns the nodes that an input solution holds. */
    public int[] nodesOf(Solution solution) {
        boolean[] held = marks(solution.nodes(), input.nodeCount());
        return IntList.where(inputNodes.length, v -> held[inputNodes[v]]);
    }

    /** Returns what an input solution uses of this kernel. That need not be a solution. */
    @Override
    public Solution trace(Solution solution) {
        boolean[] used = marks(solution.edges(), input.edgeCount());
        BitSet edges = edgesWith(e -> used[e]);
        if (!form.survivable()) {
            // A part of an edge says little where edges share their parts.
            edges.andNot(edgesWith(e -> !used[e]));
        }
        return Solution.of(form.graph(), edges.stream().toArray(), nodesOf(solution));
    }

    /** Returns an input solution as a solution of this kernel, or null if the kernel has lost it. */
    @Override
    public @Nullable Solution project(@Nullable Solution solution) {
        if (solution == null) {
            return null;
        }
        Solution traced = trace(solution);
        boolean whole = traced.nodes().length > 0
                && IntList.where(inputNodes.length, v -> form.required()[v] && !traced.hasNode(v)).length == 0
                && (form.survivable() || isTree(traced))
                && lift(traced).equals(solution);
        return whole ? traced : null;
    }

    private boolean isTree(Solution subgraph) {
        Graph graph = form.graph();
        UnionFind joined = new UnionFind(graph.nodeCount());
        return subgraph.edges().length == subgraph.nodes().length - 1
                && Arrays.stream(subgraph.edges()).allMatch(e -> joined.union(graph.source(e), graph.target(e)));
    }

    /** Translates a fractional point of this kernel into the input's numbers. */
    public FractionalSolution fractional(IntToDoubleFunction edgeValue, IntToDoubleFunction nodeValue) {
        float[] edges = new float[input.edgeCount()];
        float[] nodes = new float[input.nodeCount()];
        for (int v = 0; v < inputNodes.length; v++) {
            nodes[inputNodes[v]] = (float) nodeValue.applyAsDouble(v);
        }
        for (int i = 0; i < inputEdges.length; i++) {
            int e = inputEdges[i];
            double value = owners[i] >= 0 ? edgeValue.applyAsDouble(owners[i]) : nodeValue.applyAsDouble(~owners[i]);
            edges[e] = (float) Math.min(1, edges[e] + value);
            nodes[input.source(e)] = Math.max(nodes[input.source(e)], edges[e]);
            nodes[input.target(e)] = Math.max(nodes[input.target(e)], edges[e]);
        }
        return new FractionalSolution(edges, nodes);
    }
}
