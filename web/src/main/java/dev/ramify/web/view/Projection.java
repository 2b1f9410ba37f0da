package dev.ramify.web.view;

import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.crs.Reprojection;
import dev.ramify.model.BadInputException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The way from an input's coordinates to the <i>world</i> of the page, whose y grows southwards. Where the input has a
 * place on the earth, that is Web Mercator as a square of 256 units, so that a base map fits. Else it is the input's
 * own plane. Thread-safe.
 */
final class Projection {
    /** Leaves the coordinates as they are. */
    static final Projection PLANE = new Projection(/* mercator= */ false, null);

    private static final double SIDE = 256;
    private static final double LAST_LATITUDE = 85.05;

    private final boolean mercator;
    private final @Nullable Reprojection toDegrees;

    private Projection(boolean mercator, @Nullable Reprojection toDegrees) {
        this.mercator = mercator;
        this.toDegrees = toDegrees;
    }

    /** Chooses Mercator, unless the points, as x and y of each, have no place in it. */
    static Projection of(double[] points, boolean geographic, CoordinateSystem system) {
        if (geographic) {
            return new Projection(/* mercator= */ true, null);
        }
        try {
            Reprojection way = system.isPlaced() ? system.to(CoordinateSystem.WGS84) : null;
            double[] degrees = way == null ? new double[0] : way.apply(points);
            boolean fits =
                    IntStream.range(0, degrees.length / 2).allMatch(i -> Math.abs(degrees[2 * i + 1]) < LAST_LATITUDE);
            return way != null && fits ? new Projection(/* mercator= */ true, way) : PLANE;
        } catch (BadInputException cannotBeConverted) {
            return PLANE;
        }
    }

    boolean isMercator() {
        return mercator;
    }

    /** Converts points that are given as x and y of each. */
    synchronized double[] apply(double[] points) {
        double[] world = toDegrees == null ? points.clone() : toDegrees.apply(points);
        for (int i = 0; i < world.length; i += 2) {
            if (mercator) {
                double latitude = Math.toRadians(Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, world[i + 1])));
                world[i] = SIDE * (world[i] / 360 + 0.5);
                world[i + 1] = SIDE * (0.5 - Math.log(Math.tan(Math.PI / 4 + latitude / 2)) / (2 * Math.PI));
            } else {
                world[i + 1] = -world[i + 1];
            }
        }
        return world;
    }
}
