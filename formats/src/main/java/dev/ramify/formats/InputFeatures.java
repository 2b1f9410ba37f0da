package dev.ramify.formats;

import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.table.Row;
import java.util.List;

/**
 * What the input says of each edge and site, beyond what a solver needs: the view from which results go back into a GIS
 * or a spreadsheet. Nodes and edges have the numbers of the {@link Dataset}, whose coordinates hold each edge's course.
 *
 * @param system what the coordinates mean
 * @param ducts one for each edge; empty for a research format, whose edges have no attributes
 * @param sites the sites of a map, or the nodes of a graph that are customers or roots; empty for a research format
 * @param drawn whether the input is a map, whose edges are lines on the ground, and not a graph
 */
public record InputFeatures(CoordinateSystem system, List<Duct> ducts, List<Site> sites, boolean drawn) {
    /** Stands for a node or an edge that does not exist. */
    public static final int NONE = -1;

    /** What an edge is. */
    public enum Kind {
        /** A line, or a piece of one, that has to be built. */
        NEW,
        /** One that is there already, and costs nothing. */
        EXISTING,
        /** The straight edge from a tap, which is its source, to a site, which is its target. */
        DROP
    }

    /**
     * One edge.
     *
     * @param source the feature or row that it is a piece of; for a drop, that of its site
     * @param kind what it is
     * @param metres its length, or NaN if the input does not tell
     * @param rate the price of a metre, or NaN if its cost does not come from one
     */
    public record Duct(Row source, Kind kind, double metres, double rate) {}

    /**
     * One site.
     *
     * @param name a name that no other site or node has
     * @param source its feature or row
     * @param x where the input puts it, in the system of the lines; NaN if it has no place there
     * @param y the same for y
     * @param requirement 0, 1 or 2, as the input asks
     * @param node its node, or {@link #NONE} if it was left out as unreachable
     * @param tap the node at which it meets the lines, which is its own node if it has no drop
     * @param drop the edge between the two, or {@link #NONE}; its length is 0 if sites share a point of a line
     */
    public record Site(String name, Row source, double x, double y, int requirement, int node, int tap, int drop) {
        /** Returns the same site with another requirement. */
        public Site asking(int other) {
            return new Site(name, source, x, y, other, node, tap, drop);
        }

        /** Returns the same site, left out of the network. */
        public Site leftOut() {
            return new Site(name, source, x, y, requirement, NONE, NONE, NONE);
        }
    }

    /** Returns the features of an input that has nothing but coordinates. */
    public static InputFeatures none(Coordinates places) {
        return new InputFeatures(
                places.geographic() ? CoordinateSystem.WGS84 : CoordinateSystem.PLANE,
                List.of(),
                List.of(),
                /* drawn= */ false);
    }
}
