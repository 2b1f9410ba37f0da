package dev.ramify.formats.edit;

import dev.ramify.formats.Dataset;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.InputFeatures.Duct;
import dev.ramify.formats.InputFeatures.Kind;
import dev.ramify.formats.input.InputFiles;
import dev.ramify.formats.layer.Polyline;
import dev.ramify.formats.layer.Shape;
import dev.ramify.formats.table.Row;
import dev.ramify.formats.text.Faults;
import dev.ramify.graph.Graph;
import dev.ramify.graph.GraphBuilder;
import dev.ramify.model.Sites;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * An input with its {@link Edits} applied.
 *
 * @param data the dataset, as if the files had said so
 * @param features each edge's feature, or {@link InputFeatures#NONE} for a drop
 * @param unedited the same nodes and edges, in which a graph's forbidden edges still have their ends
 * @param forbiddenLines the lines of each forbidden feature of a map, which has no edges for them
 */
public record EditedInput(Dataset data, int[] features, Graph unedited, Map<Integer, List<Polyline>> forbiddenLines) {
    /** Returns an input that has no file behind it, and so no edits. */
    public static EditedInput of(Dataset data) {
        return new EditedInput(
                data, IntStream.range(0, data.graph().edgeCount()).toArray(), data.graph(), Map.of());
    }

    /**
     * Makes an input, to which {@link #with} then applies the edits. A map loses its forbidden lines here already, as
     * it is prepared, so that their sites tap other lines.
     */
    public static EditedInput read(InputFiles.Opened opened, Set<Integer> forbiddenFeatures) {
        IdentityHashMap<Row, Integer> positions = new IdentityHashMap<>();
        Map<Integer, List<Polyline>> forbidden = new TreeMap<>();
        Dataset read = opened.dataset(layer -> {
            List<Shape> shapes = layer.shapes();
            BitSet rows = new BitSet();
            for (int row = 0; row < shapes.size(); row++) {
                positions.put(layer.table().rows().get(row), row);
                if (forbiddenFeatures.contains(row)) {
                    forbidden.put(row, shapes.get(row).lines());
                    rows.set(row);
                }
            }
            return rows;
        });
        List<Duct> ducts = read.features().ducts();
        int[] features = IntStream.range(0, read.graph().edgeCount())
                .map(e -> !read.features().drawn()
                        ? e
                        : ducts.get(e).kind() == Kind.DROP
                                ? InputFeatures.NONE
                                : Objects.requireNonNull(
                                        positions.get(ducts.get(e).source())))
                .toArray();
        return new EditedInput(read, features, read.graph(), forbidden);
    }

    /** Returns a copy with some edits, whose forbidden features must be those that this was read with. */
    public EditedInput with(Edits edits, Consumer<String> notes) {
        Sites old = data.sites();
        Sites sites = new Sites(
                old.requirements().clone(),
                old.prizes().clone(),
                old.weights(),
                old.mustServe().clone(),
                old.names());
        changeSites(sites, edits, notes);
        return new EditedInput(changed(sites, edits), features, unedited, forbiddenLines);
    }

    private static void changeSites(Sites sites, Edits edits, Consumer<String> notes) {
        Map<String, Edits.SiteEdit> left = new TreeMap<>(edits.sites());
        for (int v = 0; v < sites.requirements().length && !left.isEmpty(); v++) {
            Edits.SiteEdit edit = left.remove(sites.name(v));
            if (edit != null) {
                change(sites, v, edit);
            }
        }
        Faults unknown = new Faults();
        left.keySet().forEach(unknown::add);
        unknown.note("edits have no effect on sites that the input no longer has", notes);
    }

    /** A junction that becomes a customer must be served, unless the edit says otherwise. */
    private static void change(Sites sites, int node, Edits.SiteEdit edit) {
        int before = sites.requirements()[node];
        int requirement = Objects.requireNonNullElse(edit.requirement(), before);
        boolean optional = Objects.requireNonNullElse(edit.optional(), before > 0 && !sites.mustServe()[node]);
        sites.requirements()[node] = requirement;
        sites.mustServe()[node] = requirement > 0 && !optional;
        sites.prizes()[node] = requirement == 0 ? 0 : Objects.requireNonNullElse(edit.prize(), sites.prizes()[node]);
    }

    /** A forbidden edge of a graph becomes a loop, which is never chosen and lets the others keep their numbers. */
    private Dataset changed(Sites nodes, Edits edits) {
        Graph graph = data.graph();
        InputFeatures old = data.features();
        GraphBuilder edges = new GraphBuilder();
        List<Duct> ducts = new ArrayList<>(old.ducts());
        for (int e = 0; e < graph.edgeCount(); e++) {
            boolean line = features[e] != InputFeatures.NONE;
            boolean forbidden = line && edits.forbidden().contains(features[e]);
            boolean existing = line && edits.existing().contains(features[e]);
            edges.add(graph.source(e), forbidden ? graph.source(e) : graph.target(e), existing ? 0 : graph.cost(e));
            if (existing && !ducts.isEmpty()) {
                ducts.set(
                        e,
                        new Duct(
                                ducts.get(e).source(),
                                Kind.EXISTING,
                                ducts.get(e).metres(),
                                0));
            }
        }
        List<InputFeatures.Site> sites = old.sites().stream()
                .map(site -> site.node() == InputFeatures.NONE ? site : site.asking(nodes.requirements()[site.node()]))
                .toList();
        return new Dataset(
                edges.build(graph.nodeCount()),
                nodes,
                data.coordinates(),
                data.roots(),
                data.k(),
                new InputFeatures(old.system(), ducts, sites, old.drawn()));
    }
}
