package dev.ramify.formats.plan;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.InputFeatures.Site;
import dev.ramify.formats.layer.Position;
import dev.ramify.formats.site.SiteColumns;
import dev.ramify.formats.table.Row;
import dev.ramify.formats.table.Synonyms;
import dev.ramify.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names places for people. A node's own name must be unique, so it is often a pair of coordinates or an id from
 * OpenStreetMap. Such a node is called by its address or its streets here, which need not be unique.
 */
public final class PlaceNames {
    private static final Pattern BARE_ID = Pattern.compile("(?i)((node|way|relation)[/ ]?|[nwr])?\\d{6,}");

    /** Writing a place out is slow, and this spares it for most names. */
    private static final Pattern PLACE = Pattern.compile("-?[\\d.]++ -?[\\d.]++");

    private final Synonyms streetName =
            new Synonyms("name", "streetname", "street", "roadname", "road", "fullname", "stname", "strasse", "ref");
    private final Synonyms address = new Synonyms("address");
    private final Synonyms addressStreet = new Synonyms(SiteColumns.STREET);
    private final Synonyms houseNumber = new Synonyms(SiteColumns.HOUSE_NUMBER);
    private final Synonyms siteKind = new Synonyms("amenity", "type", "category", "shop", "building");
    private final Plan plan;
    private final boolean hasStreets;

    /** Each edge's street, once it has been asked for. */
    private final @Nullable String[] streets;

    public PlaceNames(Plan plan) {
        this.plan = plan;
        streets = new String[plan.instance().graph().edgeCount()];
        hasStreets = IntStream.range(0, plan.features().ducts().size())
                .anyMatch(e -> !streetName.in(plan.attributes(e)).isEmpty());
    }

    /** Returns the name of an edge's street, or an empty text. */
    public String street(int edge) {
        String street = streets[edge];
        if (street == null) {
            street = streetName.in(plan.attributes(edge));
            streets[edge] = street;
        }
        return street;
    }

    /** Returns what to call a node that is no site. */
    public String junction(int node) {
        String own = plan.instance().sites().name(node);
        String name = plan.features().drawn() && PLACE.matcher(own).matches() ? "" : withoutPlace(own, node);
        if (isTelling(name)) {
            return name;
        }
        List<String> meeting = streetsAt(node);
        return meeting.isEmpty() ? withId("Junction", name) : String.join(" / ", meeting);
    }

    /** Returns what to call a site. */
    public String site(Site site) {
        String name = site.node() == InputFeatures.NONE
                ? withoutPlace(site.name(), site.x(), site.y())
                : withoutPlace(site.name(), site.node());
        if (isTelling(name)) {
            return name;
        }
        Row row = site.source();
        if (!address.in(row).isEmpty()) {
            return address.in(row);
        }
        if (!addressStreet.in(row).isEmpty()) {
            return (addressStreet.in(row) + " " + houseNumber.in(row)).strip();
        }
        String given = siteKind.in(row).replace('_', ' ');
        String kind = given.isEmpty()
                ? "Site"
                : given.equals("yes") ? "Building" : Character.toUpperCase(given.charAt(0)) + given.substring(1);
        List<String> near = site.tap() == InputFeatures.NONE ? List.of() : streetsAt(site.tap());
        return near.isEmpty() ? withId(kind, name) : kind + " on " + near.get(0);
    }

    /** Tells whether a node's own name is an id that these names replace. Research formats have nothing better. */
    private boolean isBareId(String name) {
        return !plan.features().ducts().isEmpty() && BARE_ID.matcher(name).matches();
    }

    private boolean isTelling(String name) {
        return !name.isEmpty() && !isBareId(name);
    }

    /** Where no street has a name, the id is all that tells places apart. */
    private String withId(String kind, String id) {
        return hasStreets ? kind : (kind + " " + id).strip();
    }

    private String withoutPlace(String name, int node) {
        return withoutPlace(name, plan.places().x()[node], plan.places().y()[node]);
    }

    private String withoutPlace(String name, double x, double y) {
        boolean placed = plan.features().drawn()
                && !Double.isNaN(x + y)
                && PLACE.matcher(name).find();
        int at = placed ? name.lastIndexOf(new Position(x, y).toString()) : -1;
        return at < 0 ? name : name.substring(0, at).strip();
    }

    private List<String> streetsAt(int node) {
        Graph graph = plan.instance().graph();
        List<String> found = new ArrayList<>();
        for (int i = graph.begin(node); i < graph.end(node) && found.size() < 3; i++) {
            String street = street(edgeOf(graph.arc(i)));
            if (!street.isEmpty() && !found.contains(street)) {
                found.add(street);
            }
        }
        return found;
    }
}
