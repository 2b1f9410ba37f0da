package dev.ramify.heuristics.tree;

import static dev.ramify.graph.Arcs.edgeOf;

import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Kruskal;
import dev.ramify.heuristics.step.Noise;
import dev.ramify.heuristics.step.PrimalHeuristic;
import dev.ramify.heuristics.step.Rounding;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.race.CpuShare;
import dev.ramify.race.FractionalSolution;
import dev.ramify.shrink.SubtreeChoice;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Builds and improves trees. Under a quota, lengths are costs less a price for each count, so cheap nodes attract. */
public final class TreeHeuristic implements PrimalHeuristic {
    private static final int[] NO_EDGES = {};

    private final NormalForm form;
    private final Graph graph;
    private final CpuShare cpu;
    private final RandomGenerator random;
    private final TreeGrower grower;
    private final SubtreeChoice choice;
    private final PathExchange exchange;
    /** The nodes that some solution can start from. */
    private final int[] anchors;

    private final double leastNodeCost;
    private @Nullable NodeAnnealing annealing;

    public TreeHeuristic(NormalForm form, CpuShare cpu) {
        this.form = form;
        this.cpu = cpu;
        graph = form.graph();
        random = cpu.random();
        grower = new TreeGrower(form, cpu);
        choice = new SubtreeChoice(form, cpu::spend);
        exchange = new PathExchange(form, cpu);
        anchors = form.rooted() ? new int[] {form.root()} : anchors(form);
        leastNodeCost = Arrays.stream(form.nodeCosts()).min().orElse(0);
    }

    private static int[] anchors(NormalForm form) {
        int[] counts = form.countsInReach();
        int[] anchors = IntList.where(counts.length, v -> counts[v] >= form.quota() && form.attracts(v));
        return anchors.length > 0 ? anchors : form.cheapestNode().nodes();
    }

    @Override
    public Solution construct() {
        int anchor = least(anchors, v -> form.nodeCosts()[v]);
        if (form.hasQuota()) {
            return choice.good(grower.grow(anchor, NO_EDGES, this::entryCost, form::attracts, form.quota()));
        }
        int[] terminals = IntList.where(graph.nodeCount(), form::attracts);
        return extend(
                anchor, Mehlhorn.edges(graph, terminals, arc -> graph.cost(edgeOf(arc)), cpu::spend), 0, Noise.NONE);
    }

    private static int least(int[] nodes, IntToDoubleFunction key) {
        int least = nodes[0];
        for (int v : nodes) {
            least = key.applyAsDouble(v) < key.applyAsDouble(least) ? v : least;
        }
        return least;
    }

    private double entryCost(int arc) {
        return graph.cost(edgeOf(arc)) + form.nodeCosts()[graph.head(arc)];
    }

    private long reach() {
        return 2L * form.quota() + 100;
    }

    /** Grows the anchor's part of some edges outwards, and chooses the best subtree of all that. */
    private Solution extend(int anchor, int[] seed, double price, Noise noise) {
        IntToDoubleFunction length = arc -> {
            int head = graph.head(arc);
            return graph.cost(edgeOf(arc)) * noise.factor(edgeOf(arc))
                    + form.nodeCosts()[head] * noise.factor(~head)
                    - price * form.counts()[head];
        };
        return choice.good(grower.grow(anchor, seed, length, v -> form.required()[v], reach()));
    }

    @Override
    public Solution round(Rounding rounding) {
        float[] used = rounding.fractional().nodes();
        int anchor = least(anchors, v -> -used[v] - 0.2 * random.nextDouble());
        return choice.good(grower.grow(
                anchor,
                NO_EDGES,
                arc -> rounding.length(edgeOf(arc), Math.max(0, guidedCost(arc))),
                v -> form.required()[v] || (rounding.chosen()[v] && form.attracts(v)),
                reach()));
    }

    /** Under a quota this is the best subtree in and around the draft, so it may drop dear parts that are whole. */
    @Override
    public Solution repair(Solution draft) {
        return round(Rounding.of(FractionalSolution.of(graph, draft), Rounding.Weight.W2, () -> 1));
    }

    private double guidedCost(int arc) {
        return form.hasQuota() ? entryCost(arc) - leastNodeCost : graph.cost(edgeOf(arc));
    }

    @Override
    public Solution polish(Solution solution) {
        Solution best = solution;
        for (int failures = 0, step = 0; failures < 2; step++) {
            int anchor = anchorIn(best);
            cpu.spend(3L * graph.edgeCount());
            int[] seed = step % 2 == 0
                    ? Kruskal.among(graph, best.nodes())
                    : exchange.exchange(best, anchor, choice.price());
            Solution next = extend(anchor, seed, choice.price(), Noise.NONE);
            boolean better = form.value(next) < form.value(best);
            failures = better ? 0 : failures + 1;
            best = better ? next : best;
        }
        return best;
    }

    private int anchorIn(Solution tree) {
        return form.rooted() ? form.root() : tree.nodes()[random.nextInt(tree.nodes().length)];
    }

    /**
     * Anneals the set of nodes. Or starts afresh somewhere, or keeps a random connected part of the tree; then grows
     * again under noise.
     */
    @Override
    public Solution perturb(Solution solution) {
        if (random.nextBoolean() && NodeAnnealing.suits(form, solution)) {
            annealing = annealing == null ? new NodeAnnealing(form, cpu) : annealing;
            return polish(annealing.anneal(solution));
        }
        Noise noise = Noise.draw(random, 0.3);
        double price = choice.price() * (0.7 + 0.6 * random.nextDouble());
        if (random.nextInt(4) == 0) {
            return polish(extend(anchors[random.nextInt(anchors.length)], NO_EDGES, price, noise));
        }
        int anchor = anchorIn(solution);
        double survival = 1 - (1 + random.nextInt(8)) / (1.0 + solution.edges().length);
        int[] kept = IntList.where(solution.edges(), e -> random.nextDouble() < survival);
        return polish(extend(anchor, kept, price, noise));
    }
}
