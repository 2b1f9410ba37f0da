package dev.ramify.formats.osm;

import dev.ramify.formats.table.Filter;
import dev.ramify.formats.table.Row;
import java.util.List;

/**
 * Which objects of a file are sites.
 *
 * @param buildings whether all buildings are
 * @param tagged further points and areas; a school, for example, is often mapped as its grounds and not as a building
 */
public record OsmSites(boolean buildings, List<Filter> tagged) {
    /** Returns the sites that go by the name of a layer: "buildings", or a filter such as "amenity=school". */
    public static OsmSites ofLayer(String layer, List<Filter> important) {
        return layer.equalsIgnoreCase("buildings")
                ? new OsmSites(/* buildings= */ true, important)
                : new OsmSites(/* buildings= */ false, List.of(Filter.parse("a layer other than 'buildings'", layer)));
    }

    boolean any() {
        return buildings || !tagged.isEmpty();
    }

    boolean accepts(Row tags) {
        return (buildings && isBuilding(tags))
                || (tagged.stream().anyMatch(filter -> passes(tags, filter))
                        && (tags.kind().equals("node") || tags.get("highway").isEmpty()));
    }

    /** Every object of a file comes by here, so first letters are compared before whole keys. */
    private static boolean passes(Row tags, Filter filter) {
        for (int i = 0; i < tags.titles().length; i++) {
            String key = tags.titles()[i];
            if (key.regionMatches(/* ignoreCase= */ true, 0, filter.key(), 0, 1)
                    && filter.tests(key)
                    && filter.accepts(tags.get(i))) {
                return true;
            }
        }
        return false;
    }

    static boolean isBuilding(Row tags) {
        return !tags.get("building").isEmpty() && !tags.get("building").equals("no");
    }
}
