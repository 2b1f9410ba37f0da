package dev.ramify.web.page;

import dev.ramify.formats.Dataset;
import dev.ramify.formats.InputFeatures;
import dev.ramify.formats.InputFeatures.Site;
import dev.ramify.formats.Numbers;
import dev.ramify.formats.edit.EditedInput;
import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.table.Row;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.model.Sites;
import dev.ramify.v1.Network;
import dev.ramify.web.view.JsonOut;
import dev.ramify.web.view.NetworkData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A draft as the page gets it: the network, and what editing it takes. The script {@code state.js} gives the type. */
final class DraftData {
    /** A column with more values than this, such as one of names, is no good for a rule. */
    private static final int MOST_VALUES = 40;

    private static final int MOST_SUGGESTIONS = 300;

    private DraftData() {}

    static String json(Draft draft) {
        return JsonOut.of(out -> write(draft, out));
    }

    private static void write(Draft draft, JsonOut out) throws IOException {
        Plan empty = draft.plan(Network.getDefaultInstance());
        out.object("network", NetworkData.of(draft.name(), empty, draft.positions(), e -> true));
        out.numbers("sites", NetworkData.nodesOfSites(empty));
        Dataset data = draft.data();
        Sites sites = data.sites();
        int[] nodes = IntStream.range(0, data.graph().nodeCount()).toArray();
        out.flag("hasFiles", draft.hasFiles());
        out.text("refusal", draft.refusal());
        out.texts("notes", draft.notes());
        out.numbers("features", draft.input().features());
        out.numbers("requirements", sites.requirements());
        out.numbers("prizes", sites.prizes());
        out.numbers("optional", IntList.where(nodes, v -> sites.requirements()[v] > 0 && !sites.mustServe()[v]));
        out.object("rootPlaces", same -> rootPlaces(data, out));
        forbidden(draft, out);
        InputFeatures features = data.features();
        out.texts("siteRules", rules(features.sites().stream().map(Site::source)));
        out.texts(
                "streetRules",
                rules(features.ducts().stream()
                        .filter(duct -> duct.kind() != InputFeatures.Kind.DROP)
                        .map(InputFeatures.Duct::source)));
    }

    /** The first of some namesakes keeps the bare name, which {@code --root} refuses, so it goes by its place. */
    private static void rootPlaces(Dataset data, JsonOut out) throws IOException {
        List<Site> sites = data.features().drawn() ? data.features().sites() : List.of();
        TreeSet<String> names = sites.stream().map(Site::name).collect(Collectors.toCollection(TreeSet::new));
        for (Site site : sites) {
            String next = names.higher(site.name() + " ");
            if (next != null && next.startsWith(site.name() + " ") && site.node() != InputFeatures.NONE) {
                out.text(Integer.toString(site.node()), "@" + Numbers.plain(site.x()) + "," + Numbers.plain(site.y()));
            }
        }
    }

    private static void forbidden(Draft draft, JsonOut out) throws IOException {
        EditedInput input = draft.input();
        List<Map.Entry<Integer, double[]>> lines = new ArrayList<>();
        input.forbiddenLines()
                .forEach((feature, parts) -> parts.forEach(part -> lines.add(Map.entry(
                        feature,
                        draft.positions()
                                .inWorld(part.positions().stream()
                                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                                        .toArray())))));
        Graph graph = input.unedited();
        for (int e : IntList.where(graph.edgeCount(), e -> input.data().graph().isLoop(e) && !graph.isLoop(e))) {
            lines.add(Map.entry(e, draft.positions().course(graph, input.data().coordinates(), e)));
        }
        out.objects("forbidden", lines, line -> {
            out.number("feature", line.getKey());
            out.numbers("course", line.getValue());
        });
    }

    /** Returns the tests {@code KEY=VALUE} that some rows suggest, those of the commonest columns first. */
    private static List<String> rules(Stream<Row> rows) {
        Map<String, Set<String>> values = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        rows.forEach(row -> {
            for (int i = 0; i < row.titles().length; i++) {
                Set<String> seen = values.computeIfAbsent(row.titles()[i], first -> new TreeSet<>());
                if (seen.size() <= MOST_VALUES && !row.get(i).isEmpty()) {
                    seen.add(row.get(i));
                    uses.merge(row.titles()[i], 1, Integer::sum);
                }
            }
        });
        return values.entrySet().stream()
                .filter(column -> column.getValue().size() <= MOST_VALUES)
                .sorted(Comparator.comparing(column -> -uses.getOrDefault(column.getKey(), 0)))
                .flatMap(column -> column.getValue().stream().map(value -> column.getKey() + "=" + value))
                .limit(MOST_SUGGESTIONS)
                .toList();
    }
}
