package dev.ramify.web.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.crs.CoordinateSystems;
import dev.ramify.graph.Graph;
import dev.ramify.graph.GraphBuilder;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.testing.TestInstances;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodePositionsTest {
    private static NodePositions of(Graph graph, Coordinates places) {
        return NodePositions.of(graph, places, InputFeatures.none(places));
    }

    /** Greenwich on the equator is the middle of the world, and UTM's zone 31 has its middle 3 degrees east. */
    @Test
    void placesOnTheEarthLieWhereABaseMapHasThem() {
        double[] degrees = {0, 0, 90, 66.51326044};
        assertThat(Projection.of(degrees, true, CoordinateSystem.WGS84).apply(degrees))
                .containsExactly(new double[] {128, 128, 192, 64}, within(1e-6));
        double[] metres = {500_000, 0};
        assertThat(Projection.of(metres, false, CoordinateSystems.parse("EPSG:32631"))
                        .apply(metres))
                .containsExactly(new double[] {128 + 256 / 120.0, 128}, within(1e-6));
    }

    private static double distance(NodePositions positions, int u, int v) {
        return Math.hypot(positions.x(u) - positions.x(v), positions.y(u) - positions.y(v));
    }

    @Test
    void aGridWithoutCoordinatesUnfolds() {
        Graph grid = TestInstances.grid(Problem.STP, 12, 4, Instance.NONE, 1).graph();
        NodePositions positions = of(grid, Coordinates.unknown(144));
        double longest = IntStream.range(0, grid.edgeCount())
                .mapToDouble(e -> distance(positions, grid.source(e), grid.target(e)))
                .max()
                .orElseThrow();
        assertThat(Math.min(distance(positions, 0, 143), distance(positions, 11, 132)))
                .isGreaterThan(3 * longest);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 20})
    void nodesWithoutEdgesStandApart(int n) {
        NodePositions positions = of(new GraphBuilder().build(n), Coordinates.unknown(n));
        assertThat(IntStream.range(0, n).mapToObj(v -> List.of(positions.x(v), positions.y(v))))
                .doesNotHaveDuplicates();
    }

    @Test
    void northIsUpAndAnUnplacedNodeLiesBetweenItsNeighbours() {
        Graph path = new Graph(3, new int[] {0, 1, 1, 2}, new double[] {1, 1});
        NodePositions positions =
                of(path, new Coordinates(new double[] {0, Double.NaN, 2}, new double[] {59, Double.NaN, 61}, true));
        assertThat(positions.y(2)).isZero();
        assertThat(positions.x(2)).isCloseTo(500_000, within(200.0));
        assertThat(positions.y(1)).isCloseTo(500_000, within(20_000.0));
    }
}
