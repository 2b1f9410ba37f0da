package dev.ramify.shrink;

import dev.ramify.graph.Blocks;
import dev.ramify.graph.Graph;
import dev.ramify.graph.GraphBuilder;
import dev.ramify.model.Core;
import dev.ramify.model.Redundancy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;

/**
 * A network's core with each line drawn together to one middle node, which is important if any node of the line is.
 * Whether the core can do without a line is decided here, at the cost of the number of lines rather than of edges.
 */
final class CoreGraph {
    private final Redundancy redundancy;
    private final LongConsumer work;
    /** Line {@code i} has the edges {@code 2i} and {@code 2i + 1}, and the middle node {@code ends + i}. */
    private final Graph graph;

    private final int ends;
    private final boolean[] important;
    private final boolean[] removed;
    private final boolean[] touched;
    private boolean[] core;

    /** Takes the lines as paths of arcs in a network whose node 0 is the root. */
    CoreGraph(Graph network, List<int[]> lines, IntPredicate isImportant, Redundancy redundancy, LongConsumer work) {
        this.redundancy = redundancy;
        this.work = work;
        Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, 0));
        for (int[] line : lines) {
            numbers.putIfAbsent(network.tail(line[0]), numbers.size());
            numbers.putIfAbsent(network.head(line[line.length - 1]), numbers.size());
        }
        ends = numbers.size();
        important = new boolean[ends + lines.size()];
        numbers.forEach((node, number) -> important[number] = isImportant.test(node));
        GraphBuilder halves = new GraphBuilder();
        for (int i = 0; i < lines.size(); i++) {
            int[] line = lines.get(i);
            halves.add(numbers.getOrDefault(network.tail(line[0]), 0), ends + i, 0);
            halves.add(numbers.getOrDefault(network.head(line[line.length - 1]), 0), ends + i, 0);
            for (int at = 1; at < line.length; at++) {
                important[ends + i] |= isImportant.test(network.tail(line[at]));
            }
        }
        graph = halves.build(important.length);
        removed = new boolean[graph.edgeCount()];
        touched = new boolean[ends];
        core = new boolean[important.length];
        Arrays.fill(core, true);
    }

    /** Removes a line if every important node outside it stays in the core, and tells whether it did. */
    boolean remove(int line) {
        int from = graph.source(2 * line);
        int to = graph.source(2 * line + 1);
        // A line next to a removed one may now be part of a longer line, which the next pass sees whole.
        if (touched[from] || touched[to] || !core[from] || !core[to]) {
            return false;
        }
        work.accept(12L * removed.length);
        boolean wasImportant = important[ends + line];
        important[ends + line] = false;
        Arrays.fill(removed, 2 * line, 2 * line + 2, true);
        boolean[] smaller = Core.of(graph, new Blocks(graph, 0, removed), redundancy, v -> important[v] ? 1 : 0);
        for (int v = 0; v < smaller.length; v++) {
            if (important[v] && !smaller[v]) {
                important[ends + line] = wasImportant;
                Arrays.fill(removed, 2 * line, 2 * line + 2, false);
                return false;
            }
        }
        core = smaller;
        touched[from] = true;
        touched[to] = true;
        return true;
    }
}
