package dev.ramify.formats;

import dev.ramify.formats.crs.CoordinateSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which lines are read, and how they join. Null leaves a matter to the file.
 *
 * @param layer the layer or sheet that holds the network
 * @param system the coordinate system of the network's file
 * @param geographic whether all coordinates are longitudes and latitudes, or all lie in one plane
 * @param highways the values of OpenStreetMap's highway tag that make a way usable
 * @param snap how near a line's end or a site must be to a line to lie on it, in metres
 * @param joinCrossings whether lines join where they cross
 * @param forbidsFirst whether forbidden lines go before the others are joined. No flag sets it: it gives the network of
 *     a stored plan that was made that way
 */
public record MapOptions(
        @Nullable String layer,
        @Nullable CoordinateSystem system,
        @Nullable Boolean geographic,
        List<String> highways,
        double snap,
        boolean joinCrossings,
        boolean forbidsFirst) {
    /** Leaves everything to the file. */
    public static final MapOptions DEFAULT = new MapOptions(
            null,
            null,
            null,
            List.of(
                    "trunk",
                    "trunk_link",
                    "primary",
                    "primary_link",
                    "secondary",
                    "secondary_link",
                    "tertiary",
                    "tertiary_link",
                    "residential",
                    "unclassified",
                    "living_street",
                    "pedestrian",
                    "service",
                    "track",
                    "road"),
            0.01,
            /* joinCrossings= */ false,
            /* forbidsFirst= */ false);

    /** Returns the same options, but with {@link #forbidsFirst}. */
    public MapOptions forbiddingFirst() {
        return new MapOptions(layer, system, geographic, highways, snap, joinCrossings, /* forbidsFirst= */ true);
    }
}
