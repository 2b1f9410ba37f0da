package dev.ramify.formats.generate;

import dev.ramify.formats.Dataset;
import dev.ramify.graph.Blocks;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.graph.UnionFind;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Core;
import dev.ramify.model.Instance;
import dev.ramify.model.Redundancy;
import dev.ramify.model.Sites;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.math3.random.RandomGenerator;

/** Puts random customers, prizes and weights on the nodes of any graph. Each method returns a changed copy. */
public final class RandomSites {
    private RandomSites() {}

    /** Gives every node a weight. */
    public static Dataset weights(Dataset data, Range range, long seed) {
        Sites old = data.sites();
        double[] weights = draw(data, v -> true, range, RandomStream.WEIGHTS.random(seed));
        return with(
                data, new Sites(old.requirements(), old.prizes(), weights, old.mustServe(), old.names()), data.root());
    }

    /** Gives every customer a prize, which makes it optional, and takes it from every other node. */
    public static Dataset prizes(Dataset data, Range range, long seed) {
        Sites old = data.sites();
        if (Arrays.stream(old.requirements()).allMatch(requirement -> requirement == 0)) {
            throw new BadInputException("prizes go to customers, and there are none; place some (--customers N)");
        }
        double[] prizes = draw(data, v -> old.requirements()[v] > 0, range, RandomStream.PRIZES.random(seed));
        boolean[] mustServe = new boolean[prizes.length];
        return with(data, new Sites(old.requirements(), prizes, old.weights(), mustServe, old.names()), data.root());
    }

    /**
     * Replaces the customers, their prizes and the root. All customers lie in the largest component, and the important
     * ones and the root in its largest block, so every survivable problem has a solution.
     *
     * @param count the number of customers, the important ones among them
     * @param rooted whether one customer becomes the root: an important one, if there is any
     */
    public static Dataset customers(Dataset data, int count, int important, boolean rooted, long seed) {
        if (important < 0 || important > count || (rooted && count == 0)) {
            throw new BadInputException("the important customers (" + important + ") and the root are among the "
                    + count + " customers; place more customers (--customers N)");
        }
        Graph graph = data.graph();
        int n = graph.nodeCount();
        int[] component = Order.shuffled(largestComponent(graph), RandomStream.CUSTOMERS.random(seed));
        if (count > component.length) {
            throw new BadInputException("the graph's largest component has " + component.length + " nodes, too few for "
                    + count + " customers; place fewer");
        }
        int[] first = component;
        if (important > 1) {
            boolean[] block = largestBlock(graph, component[0]);
            first = IntList.where(component, v -> block[v]);
        }
        if (important > first.length) {
            throw new BadInputException("at most " + first.length + " nodes of the graph are 2-connected, too few for "
                    + important + " important customers; place fewer, or use a denser graph");
        }
        int[] requirements = new int[n];
        Arrays.stream(first).limit(important).forEach(v -> requirements[v] = 2);
        Arrays.stream(IntList.where(component, v -> requirements[v] == 0))
                .limit(count - important)
                .forEach(v -> requirements[v] = 1);
        boolean[] mustServe = new boolean[n];
        Arrays.stream(IntList.where(n, v -> requirements[v] > 0)).forEach(v -> mustServe[v] = true);
        Sites sites = new Sites(
                requirements,
                new double[n],
                data.sites().weights(),
                mustServe,
                data.sites().names());
        return with(data, sites, rooted ? first[0] : Instance.NONE);
    }

    private static int[] largestComponent(Graph graph) {
        UnionFind components = UnionFind.components(graph);
        int[] sizes = new int[graph.nodeCount()];
        int largest = 0;
        for (int v = 0; v < sizes.length; v++) {
            int component = components.find(v);
            sizes[component]++;
            largest = sizes[component] > sizes[largest] ? component : largest;
        }
        int chosen = largest;
        return IntList.where(sizes.length, v -> components.find(v) == chosen);
    }

    /**
     * Marks the largest block of a node's component. In a depth-first search, a node opens a new block unless its
     * subtree reaches above its parent; otherwise it is in its parent's (Hopcroft and Tarjan 1973).
     */
    private static boolean[] largestBlock(Graph graph, int start) {
        Blocks blocks = new Blocks(graph, start);
        int[] order = blocks.order();
        int[] depth = new int[graph.nodeCount()];
        int[] opener = new int[graph.nodeCount()];
        int[] sizes = new int[graph.nodeCount()];
        int largest = start;
        for (int i = 1; i < order.length; i++) {
            int v = order[i];
            int parent = graph.tail(blocks.parentArc(v));
            depth[v] = depth[parent] + 1;
            opener[v] = depth[blocks.lowNode(v)] < depth[parent] ? opener[parent] : v;
            sizes[opener[v]]++;
            largest = sizes[opener[v]] > sizes[largest] ? opener[v] : largest;
        }
        int top = largest == start ? start : graph.tail(blocks.parentArc(largest));
        return Core.of(graph, new Blocks(graph, top), Redundancy.NODE, v -> 1);
    }

    private static double[] draw(Dataset data, IntPredicate gets, Range range, RandomGenerator random) {
        double[] values = new double[data.graph().nodeCount()];
        for (int v = 0; v < values.length; v++) {
            int value = range.draw(random);
            values[v] = gets.test(v) ? value : 0;
        }
        return values;
    }

    private static Dataset with(Dataset data, Sites sites, int root) {
        return new Dataset(data.graph(), sites, data.coordinates(), root, data.k());
    }
}
