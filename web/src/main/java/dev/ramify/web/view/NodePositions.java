package dev.ramify.web.view;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.graph.Forest;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import java.io.IOException;
import java.util.Arrays;

/** Where the nodes are on the page: whole numbers from 0 to a million, in a frame that lies in the page's world. */
public final class NodePositions {
    private static final double SIDE = 1e6;
    private static final int SMOOTHING_ROUNDS = 30;
    private static final double GOLDEN_ANGLE = 2.399963;

    private final Projection projection;
    private final String description;
    private final double metresPerUnit;
    private final double[] x;
    private final double[] y;
    private final double west;
    private final double north;
    private final double span;

    private NodePositions(Coordinates places, CoordinateSystem system, String description, double metresPerUnit) {
        this.description = description;
        this.metresPerUnit = metresPerUnit;
        int[] known = IntList.where(places.x().length, places::has);
        double[] points = new double[2 * known.length];
        Arrays.setAll(points, i -> (i % 2 == 0 ? places.x() : places.y())[known[i / 2]]);
        projection = Projection.of(points, places.geographic(), system);
        double[] world = projection.apply(points);
        x = new double[places.x().length];
        y = new double[x.length];
        for (int i = 0; i < known.length; i++) {
            x[known[i]] = world[2 * i];
            y[known[i]] = world[2 * i + 1];
        }
        var across = Arrays.stream(known).mapToDouble(v -> x[v]).summaryStatistics();
        var down = Arrays.stream(known).mapToDouble(v -> y[v]).summaryStatistics();
        west = across.getMin();
        north = down.getMin();
        double extent = Math.max(across.getMax() - west, down.getMax() - north);
        span = extent > 0 && Double.isFinite(extent) ? extent : 1;
    }

    /** Uses the coordinates where there are enough of them, and else a layout. */
    public static NodePositions of(Graph graph, Coordinates given, InputFeatures features) {
        int[] known = IntList.where(graph.nodeCount(), given::has);
        int missing = graph.nodeCount() - known.length;
        if (missing > known.length) {
            String description = "Laid out automatically, for lack of coordinates.";
            return new NodePositions(StressLayout.of(graph), CoordinateSystem.PLANE, description, Double.NaN);
        }
        CoordinateSystem system = features.system();
        NodePositions positions = new NodePositions(
                given,
                system,
                missing == 0 ? "" : missing + " nodes have no coordinates, and stand near their neighbours.",
                features.drawn() || system.isPlaced()
                        ? system.northScale(given.x()[known[0]], given.y()[known[0]])
                        : Double.NaN);
        if (missing > 0) {
            positions.complete(graph, known, IntList.where(graph.nodeCount(), v -> !given.has(v)));
        }
        return positions;
    }

    /** Moves each node without a place to the middle of its neighbours, and a little aside so that none is hidden. */
    private void complete(Graph graph, int[] known, int[] missing) {

        for (int v : missing) {
            x[v] = west;
            y[v] = north;
        }
        Forest forest = Forest.from(graph, arc -> true, known);
        for (int v : forest.order()) {
            if (forest.parentArc()[v] >= 0) {
                x[v] = x[graph.tail(forest.parentArc()[v])];
                y[v] = y[graph.tail(forest.parentArc()[v])];
            }
        }
        for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
            for (int v : missing) {
                x[v] = mean(graph, v, x);
                y[v] = mean(graph, v, y);
            }
        }
        for (int v : missing) {
            x[v] += span / 100 * Math.cos(v * GOLDEN_ANGLE);
            y[v] += span / 100 * Math.sin(v * GOLDEN_ANGLE);
        }
    }

    private static double mean(Graph graph, int node, double[] values) {
        double sum = values[node];
        for (int i = graph.begin(node); i < graph.end(node); i++) {
            sum += values[graph.head(graph.arc(i))];
        }
        return sum / (graph.degree(node) + 1);
    }

    /** Says how far the picture is a map; empty if it is one. */
    String description() {
        return description;
    }

    /** Writes the frame. The metres of a unit hold for a plane; under Mercator they follow from the place. */
    void write(JsonOut out) throws IOException {
        out.number("left", west);
        out.number("top", north);
        out.number("unit", span / SIDE);
        out.flag("mercator", projection.isMercator());
        out.number("metresPerUnit", metresPerUnit);
    }

    double x(int node) {
        return Math.rint((x[node] - west) / span * SIDE);
    }

    double y(int node) {
        return Math.rint((y[node] - north) / span * SIDE);
    }

    /** Brings points of the input, as x and y of each, into the frame. */
    double[] inFrame(double[] points) {
        double[] world = projection.apply(points);
        Arrays.setAll(world, i -> Math.rint((world[i] - (i % 2 == 0 ? west : north)) / span * SIDE));
        return world;
    }

    /** Brings points of the input into the world, which stays the same from one reading to the next. */
    public double[] inWorld(double[] points) {
        return projection.apply(points);
    }

    /** Returns the course of an edge in the world. */
    public double[] course(Graph graph, Coordinates places, int edge) {
        double[] course = projection.apply(places.course(edge, graph.source(edge), graph.target(edge)));
        course[0] = x[graph.source(edge)];
        course[1] = y[graph.source(edge)];
        course[course.length - 2] = x[graph.target(edge)];
        course[course.length - 1] = y[graph.target(edge)];
        return course;
    }
}
