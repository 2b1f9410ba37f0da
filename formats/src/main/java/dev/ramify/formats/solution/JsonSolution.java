package dev.ramify.formats.solution;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ramify.formats.Coordinates;
import dev.ramify.formats.layer.GeoJsonReader;
import dev.ramify.formats.protect.ProtectionModel;
import dev.ramify.formats.table.TableOptions;
import dev.ramify.formats.text.Json;
import dev.ramify.formats.text.Lines;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a result as the command prints it: the last object of the text counts. GeoJSON is passed on. */
final class JsonSolution {
    private JsonSolution() {}

    static Solution read(String text, SolutionBuilder builder, Coordinates places) {
        GeoJsonReader features = new GeoJsonReader(TableOptions.DEFAULT);
        List<JsonNode> objects = Json.read(text, features);
        JsonNode result = objects.get(objects.size() - 1);
        if (result.path("type").asText().startsWith("Feature")) {
            LayerSolution.read(List.of(features.layer(result)), builder, places);
            return builder.solution();
        }
        if (!result.path("edges").isArray()) {
            throw new BadInputException(
                    "the JSON has no list \"edges\"; use the result of a run that found a solution");
        }
        IntList nodes = new IntList();
        result.path("nodes").forEach(name -> nodes.add(builder.find(name.asText(), "nodes")));
        JsonNode links = result.path("links");
        if (links.isArray()) {
            checkAgreement(links, result.path("edges"));
            for (int i = 0; i < links.size(); i++) {
                JsonNode link = links.path(i);
                String where = "links[" + i + "]";
                builder.edge(
                        builder.find(link.path("from").asText(), where),
                        builder.find(link.path("to").asText(), where),
                        link.path("edge").asDouble(Double.NaN),
                        link.path("cost").asDouble(Double.NaN),
                        where);
            }
            Arrays.stream(nodes.toArray()).forEach(builder::node);
            return builder.solution();
        }
        ProtectionModel model = builder.model();
        if (builder.allowsMisfits() && !nodes.isEmpty() && !fit(result.path("edges"), nodes, model)) {
            builder.misfit(() -> "the edges have other positions");
            Graph graph = builder.graph();
            Solution listed = Solution.of(graph, new int[0], IntList.where(nodes.toArray(), v -> v >= 0));
            return Solution.of(
                    graph,
                    IntList.where(
                            graph.edgeCount(), e -> listed.hasNode(graph.source(e)) && listed.hasNode(graph.target(e))),
                    listed.nodes());
        }
        int[] edges = positions(result.path("edges"), model.solved().graph().edgeCount());
        Solution listed = new Solution(
                Arrays.stream(nodes.toArray()).filter(v -> v >= 0).sorted().toArray(), edges);
        boolean helpers = model.solved().graph().edgeCount() > builder.graph().edgeCount();
        return helpers || !result.path("nodes").isArray() ? model.toStated(listed) : listed;
    }

    /** Tells whether some positions are still those of edges between the listed nodes. Only names outlast an edit. */
    private static boolean fit(JsonNode positions, IntList nodes, ProtectionModel model) {
        Graph graph = model.solved().graph();
        Set<Integer> listed = Arrays.stream(nodes.toArray()).boxed().collect(Collectors.toSet());
        for (JsonNode position : positions) {
            int e = position.asInt(-1);
            if (e < 0
                    || e >= graph.edgeCount()
                    || !listed.contains(model.host(graph.source(e)))
                    || !listed.contains(model.host(graph.target(e)))) {
                return false;
            }
        }
        return true;
    }

    /** Whoever edits one list and not the other must not have the edit ignored. */
    private static void checkAgreement(JsonNode links, JsonNode edges) {
        if (links.size() != edges.size()
                || IntStream.range(0, links.size())
                        .anyMatch(i -> !links.path(i).path("edge").equals(edges.path(i)))) {
            throw new BadInputException(
                    "\"links\" and \"edges\" list different edges; remove \"links\", or make them agree");
        }
    }

    private static int[] positions(JsonNode list, int edgeCount) {
        IntList edges = new IntList();
        for (JsonNode edge : list) {
            if (!edge.isInt() || edge.asInt() < 0 || edge.asInt() >= edgeCount) {
                throw new BadInputException("edges: " + Lines.quote(edge.toString())
                        + " is no edge; use positions from 0 to " + (edgeCount - 1));
            }
            edges.add(edge.asInt());
        }
        return Arrays.stream(edges.toArray()).sorted().toArray();
    }
}
