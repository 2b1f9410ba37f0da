package dev.ramify.formats.stp;

import dev.ramify.formats.Coordinates;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.Numbers;
import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.model.Sites;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes a dataset as STP. Nodes are numbered from 1, and names that differ from that are listed in the comment. */
public final class StpWriter {
    private StpWriter() {}

    public static void write(Dataset data, Writer out) throws IOException {
        Graph graph = data.graph();
        Sites sites = data.sites();
        int n = graph.nodeCount();
        out.write("33D32945 STP File, STP Format Version 1.0\n");
        int[] named = IntList.where(sites.names().size(), v -> !sites.name(v).equals(Integer.toString(v + 1)));
        section(
                out,
                "Comment",
                "",
                named,
                v -> "Remark \"node " + (v + 1) + " is " + sites.name(v).replaceAll("[\\p{Cc}\"]", " ") + "\"");
        section(
                out,
                "Graph",
                "Nodes " + n + "\nEdges " + graph.edgeCount() + "\n",
                IntList.where(graph.edgeCount(), e -> true),
                e -> "E " + (graph.source(e) + 1) + " " + (graph.target(e) + 1) + " " + Numbers.plain(graph.cost(e)));
        int[] terminals = IntList.where(n, v -> sites.requirements()[v] > 0 || sites.prizes()[v] != 0);
        String root = data.roots().stream().map(v -> "Root " + (v + 1) + "\n").collect(Collectors.joining());
        section(
                out,
                "Terminals",
                terminals.length == 0 ? root : "Terminals " + terminals.length + "\n" + root,
                terminals,
                v -> terminal(sites, v));
        section(
                out,
                "Requirements",
                "",
                IntList.where(terminals, v -> sites.requirements()[v] != 1),
                v -> "R " + (v + 1) + " " + sites.requirements()[v]);
        boolean weighted = Arrays.stream(sites.weights()).anyMatch(weight -> weight != 0);
        section(
                out,
                "NodeWeights",
                "",
                IntList.where(n, v -> weighted),
                v -> "NW " + Numbers.plain(sites.weights()[v]));
        Coordinates places = data.coordinates();
        section(
                out,
                "Coordinates",
                "",
                IntList.where(n, places::has),
                v -> "DD " + (v + 1) + " " + Numbers.plain(places.x()[v]) + " " + Numbers.plain(places.y()[v]));
        out.write("\nEOF\n");
    }

    /** T is a terminal that must be served, TF one that also has a prize, and TP one that may be left out. */
    private static String terminal(Sites sites, int node) {
        if (sites.mustServe()[node] && sites.prizes()[node] == 0) {
            return "T " + (node + 1);
        }
        return (sites.mustServe()[node] ? "TF " : "TP ") + (node + 1) + " " + Numbers.plain(sites.prizes()[node]);
    }

    private static void section(Writer out, String name, String head, int[] items, IntFunction<String> line)
            throws IOException {
        if (items.length > 0 || !head.isEmpty()) {
            out.write("\nSECTION " + name + "\n" + head);
            for (int item : items) {
                out.write(line.apply(item) + "\n");
            }
            out.write("END\n");
        }
    }
}
