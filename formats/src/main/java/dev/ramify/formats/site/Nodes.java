package dev.ramify.formats.site;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.Numbers;
import dev.ramify.formats.table.AttributeTable;
import dev.ramify.formats.table.Row;
import dev.ramify.formats.text.Faults;
import dev.ramify.graph.Graph;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Sites;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The nodes of an input while their data is gathered. What is said later overrides what was said earlier. */
public final class Nodes {
    private final Sites sites;
    private final Set<Integer> roots = new TreeSet<>();
    private final BitSet prized = new BitSet();
    private final Map<Integer, Boolean> mustServe = new HashMap<>();
    private final Map<Integer, Row> rows = new HashMap<>();
    private final Map<String, List<Integer>> aliases = new HashMap<>();
    private final List<Row> importantRows = new ArrayList<>();
    private Coordinates places;

    /** Starts from what is known so far. A customer that need not be served counts as one with a prize. */
    public Nodes(Sites sites, Coordinates places, List<Integer> roots) {
        this.sites = sites;
        this.places = places;
        this.roots.addAll(roots);
        for (int v = 0; v < sites.requirements().length; v++) {
            if (sites.prizes()[v] != 0 || (sites.requirements()[v] > 0 && !sites.mustServe()[v])) {
                prized.set(v);
            }
            if (sites.prizes()[v] != 0 && sites.mustServe()[v]) {
                mustServe.put(v, true);
            }
        }
    }

    /** Returns the nodes' data. Whether a node must be served is only settled by {@link #dataset}. */
    public Sites sites() {
        return sites;
    }

    /** Returns the roots, to be changed in place. */
    public Set<Integer> roots() {
        return roots;
    }

    /** Returns the latest row that described a node, or null. */
    public @Nullable Row row(int node) {
        return rows.get(node);
    }

    /** Returns every row that has called a node important. */
    public List<Row> importantRows() {
        return importantRows;
    }

    /** Lets {@code --root} find a node by a second name, which need not be unique. */
    public void alias(String name, int node) {
        aliases.computeIfAbsent(name, first -> new ArrayList<>()).add(node);
    }

    List<Integer> aliased(String name) {
        return aliases.getOrDefault(name, List.of());
    }

    /** Returns the places, as longitudes and latitudes or as a plane if the user has said which. */
    public Coordinates coordinates(@Nullable Boolean geographic) {
        if (geographic == null) {
            return places;
        }
        for (int v = 0; geographic && v < places.x().length; v++) {
            if (places.has(v) && !Coordinates.onEarth(places.x()[v], places.y()[v])) {
                throw new BadInputException("--coordinates: node " + sites.name(v)
                        + " lies outside the range of longitudes and latitudes; use --coordinates plane");
            }
        }
        return new Coordinates(places.x(), places.y(), geographic, places.bends());
    }

    void setCoordinates(Coordinates coordinates) {
        places = coordinates;
    }

    /** Takes what a row says of a node, and leaves the rest. A prize, or a duty to serve it, makes it a customer. */
    public void describe(int node, SiteData data) {
        rows.put(node, data.row());
        if (data.requirement() == 2) {
            importantRows.add(data.row());
        }
        int requirement = sites.requirements()[node];
        if (!Double.isNaN(data.prize())) {
            sites.prizes()[node] = data.prize();
            prized.set(node);
            requirement = Math.max(requirement, data.prize() == 0 ? 0 : 1);
        }
        requirement = data.requirementOver(requirement);
        if (data.mustServe() != null) {
            mustServe.put(node, data.mustServe());
            requirement = Math.max(requirement, data.mustServe() ? 1 : 0);
        }
        sites.requirements()[node] = requirement;
        if (!Double.isNaN(data.weight())) {
            sites.weights()[node] = data.weight();
        }
        if (data.root()) {
            roots.add(node);
        }
    }

    /**
     * Takes the places that a table gives, and refuses all that are incomplete or impossible.
     *
     * @param east the names of the column of x
     * @param north the names of the column of y
     * @param nodeOf gives each row's node, or -1 to skip the row
     */
    public void place(AttributeTable table, List<String> east, List<String> north, IntUnaryOperator nodeOf) {
        double[] x = SiteColumns.numbers(table, east);
        double[] y = SiteColumns.numbers(table, north);
        Faults incomplete = new Faults();
        Faults outside = new Faults();
        for (int row = 0; row < x.length; row++) {
            int node = nodeOf.applyAsInt(row);
            if (node < 0 || (Double.isNaN(x[row]) && Double.isNaN(y[row]))) {
                continue;
            }
            Row source = table.rows().get(row);
            if (Double.isNaN(x[row]) || Double.isNaN(y[row])) {
                incomplete.add(source.place() + ": node " + sites.name(node) + " has only one coordinate");
            } else if (places.geographic() && !Coordinates.onEarth(x[row], y[row])) {
                outside.add(source.place() + ": " + Numbers.plain(x[row]) + ", " + Numbers.plain(y[row])
                        + " is no longitude and latitude");
            }
            places.x()[node] = x[row];
            places.y()[node] = y[row];
        }
        incomplete.refuse("give both or none");
        outside.refuse("swap them, or give --coordinates plane");
    }

    /** Makes the dataset. A customer must be served if a row says so, or if none does and it has no prize. */
    public Dataset dataset(Graph graph, Coordinates coordinates, int k, InputFeatures features) {
        for (int v = 0; v < graph.nodeCount(); v++) {
            sites.mustServe()[v] = sites.requirements()[v] > 0 && mustServe.getOrDefault(v, !prized.get(v));
        }
        return new Dataset(graph, sites, coordinates, List.copyOf(roots), k, features);
    }
}
