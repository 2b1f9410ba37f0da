package dev.ramify.formats.map;

import dev.ramify.formats.Numbers;
import dev.ramify.formats.layer.Position;
import dev.ramify.formats.map.SegmentIndex.Foot;
import dev.ramify.formats.map.SegmentIndex.Segment;
import dev.ramify.graph.Graph;
import dev.ramify.graph.GraphBuilder;
import dev.ramify.graph.ShortestPaths;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Joins a line's end to each line that lies within a tolerance of it. Where two lines run along each other, their inner
 * vertices join in the same way, so that the common stretch consists of equal segments and can become one duct.
 */
final class Snapping {
    private final Linework work;
    private final double snap;
    private final SegmentIndex index;
    private final LineEdits edits;
    private final Graph segments;
    private final ShortestPaths paths;
    /** The vertices near which there is no segment but their own. Each line that meets at one would ask again. */
    private final BitSet clear = new BitSet();

    private int moved;

    private Snapping(Linework work, double snap) {
        this.work = work;
        this.snap = Math.max(snap, LocalPlane.ROUNDING);
        index = new SegmentIndex(work);
        edits = new LineEdits(work);
        GraphBuilder edges = new GraphBuilder();
        index.all().forEach(segment -> edges.add(segment.start(), segment.end(), 0));
        segments = edges.build(work.positions().size());
        paths = new ShortestPaths(segments);
    }

    /** Returns the lines with those joins made. The tolerance is in metres. */
    static Linework join(Linework work, double snap, Consumer<String> notes) {
        Snapping snapping = new Snapping(work, snap);
        for (Linework.Line line : work.lines()) {
            for (int step = 0; step < line.vertices().length; step++) {
                snapping.join(line.vertices(), step);
            }
        }
        if (snapping.moved > 0) {
            notes.accept("places where lines are joined across a gap of up to " + Numbers.plain(snap) + " m: "
                    + snapping.moved);
        }
        return snapping.edits.apply();
    }

    private void join(int[] line, int step) {
        int vertex = line[step];
        if (clear.get(vertex)) {
            return;
        }
        boolean isEnd = step == 0 || step == line.length - 1;
        LocalPlane plane = LocalPlane.at(position(vertex), work.system());
        List<Foot> feet = index.within(plane, snap);
        feet.removeIf(foot -> foot.segment().start() == vertex || foot.segment().end() == vertex);
        if (feet.isEmpty()) {
            clear.set(vertex);
            return;
        }
        markNeighbourhood(vertex, plane);
        feet.sort(SegmentIndex.NEAREST);
        Set<Integer> joined = new HashSet<>();
        for (Foot foot : feet) {
            Segment segment = foot.segment();
            boolean connected = Math.min(paths.distance(segment.start()), paths.distance(segment.end())) <= 2 * snap;
            boolean joins =
                    isEnd || runsAlong(line[step - 1], segment, plane) || runsAlong(line[step + 1], segment, plane);
            if (!connected && joins && joined.add(segment.line())) {
                edits.merge(vertex, edits.vertexAt(foot, plane, snap));
                moved += foot.metres() > LocalPlane.ROUNDING ? 1 : 0;
            }
        }
    }

    /**
     * Measures the ways from a vertex up to twice the tolerance. What lies that near along the lines is joined already,
     * and joining it again would shrink a chain of short lines to a point.
     */
    private void markNeighbourhood(int vertex, LocalPlane plane) {
        paths.clear();
        paths.reach(vertex, 0, -1);
        while (paths.hasNext()) {
            int near = paths.next();
            if (paths.distance(near) <= 2 * snap) {
                paths.scan(near, arc -> plane.metres(position(near), position(segments.head(arc))));
            }
        }
    }

    /** Tells whether the way from a plane's centre to a neighbouring vertex follows a segment for some distance. */
    private boolean runsAlong(int neighbour, Segment segment, LocalPlane plane) {
        Position here = plane.centre();
        Position there = position(neighbour);
        Position start = position(segment.start());
        Position end = position(segment.end());
        return Stream.of(there, start, end)
                .anyMatch(point -> plane.metres(here, point) > 2 * snap
                        && plane.metres(point, start, end) <= snap
                        && plane.metres(point, here, there) <= snap);
    }

    private Position position(int vertex) {
        return work.positions().get(vertex);
    }
}
