package dev.ramify.formats.edit;

import dev.ramify.formats.Dataset;
import dev.ramify.formats.InputFeatures;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.model.Solution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * A network of one reading of a file, found again in another. In a map, taps move and cut the lines elsewhere, so an
 * edge is known by its feature and its ends, and failing that by where its middle lies.
 *
 * @param kept the same network in the later reading, as far as it is there; it need not be feasible
 * @param gone the edges of the earlier network whose course the later reading does not have
 */
public record CarryOver(Solution kept, int[] gone) {
    private static final double SAME_COURSE_METRES = 0.02;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** Each edge of a town is looked up by this, and a record's own methods are slow until they are fully compiled. */
    private record Course(int feature, String site, double[] points) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Course that
                    && feature == that.feature
                    && site.equals(that.site)
                    && Arrays.equals(points, that.points);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(points) + site.hashCode();
        }
    }

    /** Carries a network over. Both inputs must come from one file of lines or edges. */
    public static CarryOver of(EditedInput earlier, Solution network, EditedInput later) {
        BitSet kept = new BitSet();
        boolean maps =
                earlier.data().features().drawn() && later.data().features().drawn();
        int[] gone = maps ? byCourse(earlier, network, later, kept) : byNumber(earlier, network, later, kept);
        Set<String> lone = Arrays.stream(network.nodes())
                .filter(v -> network.edges().length == 0)
                .mapToObj(earlier.data().sites()::name)
                .collect(Collectors.toSet());
        Dataset data = later.data();
        int[] nodes = IntList.where(
                data.graph().nodeCount(),
                v -> data.roots().contains(v)
                        || (!lone.isEmpty() && lone.contains(data.sites().name(v))));
        return new CarryOver(Solution.of(data.graph(), kept.stream().toArray(), nodes), gone);
    }

    private static int[] byNumber(EditedInput earlier, Solution network, EditedInput later, BitSet kept) {
        Graph before = earlier.data().graph();
        Graph after = later.data().graph();
        for (int e : network.edges()) {
            kept.set(
                    e,
                    e < after.edgeCount()
                            && after.source(e) == before.source(e)
                            && after.target(e) == before.target(e));
        }
        return IntList.where(network.edges(), e -> !kept.get(e));
    }

    private static int[] byCourse(EditedInput earlier, Solution network, EditedInput later, BitSet kept) {
        Map<Course, Integer> unmatched = new HashMap<>(2 * network.edges().length);
        Arrays.stream(network.edges()).forEach(e -> unmatched.put(course(earlier, e), e));
        for (int e = 0; e < later.features().length; e++) {
            kept.set(e, unmatched.remove(course(later, e)) != null);
        }
        int[] rest = unmatched.values().stream().mapToInt(e -> e).sorted().toArray();
        Map<Integer, List<LineString>> built = linesByFeature(earlier, rest);
        int[] recut = IntList.where(later.features().length, e -> !kept.get(e) && liesOn(later, e, built));
        Arrays.stream(recut).forEach(kept::set);
        Map<Integer, List<LineString>> found = linesByFeature(later, recut);
        return IntList.where(rest, e -> !liesOn(earlier, e, found));
    }

    /** Sites may share a place, so a drop is told by its site's name too. */
    private static Course course(EditedInput input, int edge) {
        boolean drop = input.features()[edge] == InputFeatures.NONE;
        return new Course(
                input.features()[edge],
                drop ? input.data().sites().name(input.data().graph().target(edge)) : "",
                points(input, edge));
    }

    private static double[] points(EditedInput input, int edge) {
        Graph graph = input.data().graph();
        return input.data().coordinates().course(edge, graph.source(edge), graph.target(edge));
    }

    private static Map<Integer, List<LineString>> linesByFeature(EditedInput input, int[] edges) {
        return Arrays.stream(edges)
                .filter(e -> input.features()[e] != InputFeatures.NONE)
                .boxed()
                .collect(Collectors.groupingBy(
                        e -> input.features()[e], Collectors.mapping(e -> line(input, e), Collectors.toList())));
    }

    private static LineString line(EditedInput input, int edge) {
        double[] points = points(input, edge);
        return GEOMETRY.createLineString(IntStream.range(0, points.length / 2)
                .mapToObj(i -> new Coordinate(points[2 * i], points[2 * i + 1]))
                .toArray(Coordinate[]::new));
    }

    private static boolean liesOn(EditedInput input, int edge, Map<Integer, List<LineString>> lines) {
        List<LineString> own = lines.get(input.features()[edge]);
        if (own == null) {
            return false;
        }
        LineString line = line(input, edge);
        Point middle = GEOMETRY.createPoint(new LengthIndexedLine(line).extractPoint(line.getLength() / 2));
        double near = SAME_COURSE_METRES / input.data().features().system().northScale(middle.getX(), middle.getY());
        return own.stream().anyMatch(other -> other.isWithinDistance(middle, near));
    }
}
