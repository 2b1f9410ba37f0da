package dev.ramify.formats.plan;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.InputFeatures.Site;
import dev.ramify.formats.layer.Position;
import dev.ramify.formats.site.SiteColumns;
import dev.ramify.formats.table.Row;
import dev.ramify.formats.table.Synonyms;
import dev.ramify.graph.Graph;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Names places for people. A node's own name must be unique, so it is often a pair of coordinates or an id from
 * OpenStreetMap. Such a node is called by its address or its streets here, which need not be unique.
 */
public final class PlaceNames {
    private static final Pattern BARE_ID = Pattern.compile("(?i)((node|way|relation)[/ ]?|[nwr])?\\d{6,}");

    private final Synonyms streetName =
            new Synonyms("name", "streetname", "street", "roadname", "road", "fullname", "stname", "strasse", "ref");
    private final Synonyms address = new Synonyms("address");
    private final Synonyms addressStreet = new Synonyms(SiteColumns.STREET);
    private final Synonyms houseNumber = new Synonyms(SiteColumns.HOUSE_NUMBER);
    private final Synonyms siteKind = new Synonyms("amenity", "type", "category", "shop", "building");
    private final Plan plan;
    private final boolean hasStreets;

    public PlaceNames(Plan plan) {
        this.plan = plan;
        hasStreets = IntStream.range(0, plan.features().ducts().size())
                .anyMatch(e -> !streetName.in(plan.attributes(e)).isEmpty());
    }

    /** Returns the name of an edge's street, or an empty text. */
    public String street(int edge) {
        return streetName.in(plan.attributes(edge));
    }

    /** Returns what to call a node that is no site. */
    public String junction(int node) {
        String name = withoutPlace(plan.instance().sites().name(node), node);
        if (isTelling(name)) {
            return name;
        }
        List<String> streets = streetsAt(node);
        return streets.isEmpty() ? withId("Junction", name) : String.join(" / ", streets);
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
        List<String> streets = site.tap() == InputFeatures.NONE ? List.of() : streetsAt(site.tap());
        return streets.isEmpty() ? withId(kind, name) : kind + " on " + streets.get(0);
    }

    /** Tells whether a node's own name is an id that these names replace. Research formats have nothing better. */
    public boolean isBareId(String name) {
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
        int at = plan.features().drawn() && !Double.isNaN(x + y) ? name.lastIndexOf(new Position(x, y).toString()) : -1;
        return at < 0 ? name : name.substring(0, at).strip();
    }

    private List<String> streetsAt(int node) {
        Graph graph = plan.instance().graph();
        return IntStream.range(graph.begin(node), graph.end(node))
                .mapToObj(i -> street(edgeOf(graph.arc(i))))
                .filter(street -> !street.isEmpty())
                .distinct()
                .limit(3)
                .toList();
    }
}
