package dev.ramify.formats.site;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.SiteOptions;
import dev.ramify.formats.crs.CoordinateSystem;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.Names;
import dev.ramify.model.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the roots that the user names, which replace those of the files. */
public final class RootChoice {
    private RootChoice() {}

    /** Sets the roots, unless the user names none. */
    public static void apply(Nodes nodes, ReadOptions options) {
        if (!options.sites().roots().isEmpty()) {
            List<Integer> replaced = List.copyOf(nodes.roots());
            nodes.roots().clear();
            options.sites().roots().forEach(root -> nodes.roots().add(find(Names.clean(root), nodes, options)));
            Faults customers = new Faults();
            replaced.stream()
                    .filter(v -> !nodes.roots().contains(v) && nodes.sites().requirements()[v] > 0)
                    .forEach(v -> customers.add(nodes.sites().name(v)));
            customers.note("--root replaces the roots of the files, so these are customers", options.notes());
        }
    }

    private static int find(String root, Nodes nodes, ReadOptions options) {
        int named = nodes.sites().names().indexOf(root);
        List<Integer> aliased = nodes.aliased(root);
        if (named >= 0 || aliased.size() == 1) {
            return named >= 0 ? named : aliased.get(0);
        }
        if (aliased.size() > 1) {
            throw new BadInputException("--root: several nodes have the label " + Lines.quote(root)
                    + "; use one of the ids "
                    + Faults.quoted(aliased.stream().map(nodes.sites()::name).toList()));
        }
        double[] place = SiteOptions.place(root);
        if (place.length == 0) {
            throw new BadInputException(
                    "--root: " + Names.unknown(root, nodes.sites().names())
                            + (root.startsWith("@") ? ", or give a place as @X,Y with decimal points" : ""));
        }
        return nearest(place, nodes, options);
    }

    /** A graph has no lines to tap, so a place stands for the node that is nearest to it. */
    private static int nearest(double[] place, Nodes nodes, ReadOptions options) {
        Coordinates places = nodes.coordinates(options.map().geographic());
        CoordinateSystem system = InputFeatures.none(places).system();
        IntToDoubleFunction metres = v -> system.metresPerLength()
                * system.length(new double[] {place[0], place[1], places.x()[v], places.y()[v]});
        int node = IntStream.range(0, places.x().length)
                .filter(places::has)
                .boxed()
                .min(Comparator.comparingDouble(metres::applyAsDouble))
                .orElseThrow(
                        () -> new BadInputException("--root: the nodes have no coordinates; name the root instead"));
        String found = "node " + nodes.sites().name(node) + ", " + Math.round(metres.applyAsDouble(node)) + " m away";
        if (metres.applyAsDouble(node) > options.sites().maxDrop()) {
            throw new BadInputException("--root: the nearest to that place is " + found
                    + "; give x or the longitude first, or raise --max-drop");
        }
        options.notes().accept("the root is the nearest to the place that was given: " + found);
        return node;
    }
}
