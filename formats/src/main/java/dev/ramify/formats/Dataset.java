package dev.ramify.formats;

import dev.ramify.graph.Graph;
import dev.ramify.model.Instance;
import dev.ramify.model.Roots;
import dev.ramify.model.Sites;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What a file says: an instance without the choice of a problem.
 *
 * @param graph the edges in the file's order
 * @param sites the nodes' data and names
 * @param coordinates the nodes' places
 * @param roots the roots, ascending
 * @param k the file's k, or {@link Instance#NONE}
 * @param features the attributes, lengths and drops behind the edges and nodes
 */
public record Dataset(
        Graph graph, Sites sites, Coordinates coordinates, List<Integer> roots, int k, InputFeatures features) {

    /** Makes a dataset with no attributes, and with one root or {@link Instance#NONE}. */
    public Dataset(Graph graph, Sites sites, Coordinates coordinates, int root, int k) {
        this(graph, sites, coordinates, Roots.of(root).nodes(), k, InputFeatures.none(coordinates));
    }

    /** Returns the first root, or {@link Instance#NONE}. */
    public int root() {
        return roots.isEmpty() ? Instance.NONE : roots.get(0);
    }

    /** Tells whether a customer other than a root has a prize, if only one of 0, and so need not be served. */
    public boolean hasOptionalCustomers() {
        return IntStream.range(0, graph.nodeCount())
                .anyMatch(v -> sites.requirements()[v] > 0 && !sites.mustServe()[v] && !roots.contains(v));
    }

    /** Returns the names 1 to n, which most research formats use. */
    public static List<String> numbers(int count) {
        return new java.util.AbstractList<>() {
            @Override
            public String get(int index) {
                return Integer.toString(Objects.checkIndex(index, count) + 1);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
