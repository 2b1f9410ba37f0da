package dev.ramify.web.view;

import dev.ramify.formats.Coordinates;
import dev.ramify.graph.Graph;
import dev.ramify.graph.ShortestPaths;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Places nodes so that distances on the page resemble those in the graph. Classical scaling of the distances to a few
 * far-apart pivots (Pivot MDS, by Brandes and Pich) gives the outline, and gradient steps on the distances to pivots
 * and neighbours spread the details. One Dijkstra search for each pivot; the same graph gives the same picture.
 */
final class StressLayout {
    private static final int MOST_PIVOTS = 80;
    private static final int LEAST_PIVOTS = 6;
    private static final double WORK = 4e6;
    private static final int ROUNDS = 30;

    private final Graph graph;
    private final double meanCost;
    private final int[] pivots;
    private final double[][] distances;
    private final double[] x;
    private final double[] y;

    private StressLayout(Graph graph) {
        this.graph = graph;
        int n = graph.nodeCount();
        meanCost = Arrays.stream(graph.costs()).map(Math::abs).average().orElse(0);
        int affordable = (int) Math.max(LEAST_PIVOTS, WORK / (n + graph.edgeCount()));
        pivots = new int[Math.min(n, Math.min(MOST_PIVOTS, affordable))];
        distances = new double[pivots.length][n];
        x = new double[n];
        y = new double[n];
    }

    static Coordinates of(Graph graph) {
        StressLayout layout = new StressLayout(graph);
        if (graph.nodeCount() > 1) {
            layout.measure();
            layout.scale();
            layout.relax();
        }
        return Coordinates.planar(layout.x, layout.y);
    }

    /** Free edges still need room, and dear ones must not dwarf the rest. */
    private double length(int edge) {
        return meanCost == 0 ? 1 : 0.3 + Math.min(4, Math.abs(graph.cost(edge)) / meanCost);
    }

    /** Each pivot is the node furthest from the earlier ones. Other components count as just beyond reach. */
    private void measure() {
        ShortestPaths paths = new ShortestPaths(graph);
        double[] nearest = new double[x.length];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        double furthest = 1;
        int next = 0;
        for (int p = 0; p < pivots.length; p++) {
            pivots[p] = next;
            paths.clear();
            paths.reach(next, 0, -1);
            while (paths.hasNext()) {
                int v = paths.next();
                furthest = Math.max(furthest, paths.distance(v));
                paths.scan(v, arc -> length(arc >> 1));
            }
            for (int v = 0; v < x.length; v++) {
                distances[p][v] = paths.distance(v);
                nearest[v] = Math.min(nearest[v], Math.min(distances[p][v], furthest));
            }
            for (int v = 0; v < x.length; v++) {
                next = nearest[v] > nearest[next] ? v : next;
            }
        }
        for (double[] row : distances) {
            for (int v = 0; v < row.length; v++) {
                row[v] = Math.min(row[v], furthest);
            }
        }
    }

    private void scale() {
        int count = pivots.length;
        double[] means = Arrays.stream(distances)
                .mapToDouble(row -> Arrays.stream(row).map(d -> d * d).average().orElse(0))
                .toArray();
        double[][] products = new double[count][count];
        for (int v = 0; v < x.length; v++) {
            double[] row = centred(v, means);
            for (int p = 0; p < count; p++) {
                for (int q = 0; q < count; q++) {
                    products[p][q] += row[p] * row[q];
                }
            }
        }
        var axes = new SingularValueDecomposition(new Array2DRowRealMatrix(products, /* copyArray= */ false)).getV();
        for (int v = 0; v < x.length; v++) {
            double[] row = centred(v, means);
            for (int p = 0; p < count; p++) {
                x[v] += row[p] * axes.getEntry(p, 0);
                y[v] += row[p] * axes.getEntry(p, 1);
            }
        }
        double drawn = IntStream.range(0, x.length)
                .mapToDouble(v -> Math.hypot(x[v] - x[0], y[v] - y[0]))
                .sum();
        double factor = drawn > 0 ? Arrays.stream(distances[0]).sum() / drawn : 1;
        // The noise parts nodes that no pivot tells apart.
        Random random = new Random(0);
        for (int v = 0; v < x.length; v++) {
            x[v] = x[v] * factor + random.nextDouble() / 2;
            y[v] = y[v] * factor + random.nextDouble() / 2;
        }
    }

    private double[] centred(int node, double[] means) {
        double[] row = new double[pivots.length];
        Arrays.setAll(row, p -> distances[p][node] * distances[p][node] - means[p]);
        double mean = Arrays.stream(row).average().orElse(0);
        Arrays.setAll(row, p -> row[p] - mean);
        return row;
    }

    private void relax() {
        for (int round = 0; round < ROUNDS; round++) {
            double rate = 4 * Math.pow(0.85, round);
            for (int p = 0; p < pivots.length; p++) {
                for (int v = 0; v < x.length; v++) {
                    pull(v, pivots[p], distances[p][v], rate);
                }
            }
            for (int arc = 0; arc < graph.arcCount(); arc++) {
                pull(graph.tail(arc), graph.head(arc), length(arc >> 1), rate);
            }
        }
    }

    /** Moves a node towards its wanted distance from another; short distances weigh most. */
    private void pull(int node, int other, double wanted, double rate) {
        double dx = x[node] - x[other];
        double dy = y[node] - y[other];
        double actual = Math.sqrt(dx * dx + dy * dy);
        if (actual > 0) {
            double step = Math.min(0.5, rate / (wanted * wanted)) * (wanted - actual) / actual;
            x[node] += step * dx;
            y[node] += step * dy;
        }
    }
}
