package dev.ramify.heuristics.survivable;

import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.heuristics.step.Noise;
import dev.ramify.heuristics.step.PrimalHeuristic;
import dev.ramify.heuristics.step.Rounding;
import dev.ramify.heuristics.tree.Mehlhorn;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.model.Usable;
import dev.ramify.race.CpuShare;
import dev.ramify.shrink.Shrinker;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;

/** Builds and improves survivable networks. */
public final class NetworkHeuristic implements PrimalHeuristic {
    /** The most that the steps of a descent times the network's nodes may be, since each step pays for them all. */
    private static final int POLISH_EFFORT = 20_000;

    /** The largest share of the optional customers that a step gives up if its ruin has cut them off. */
    private static final double MOST_GIVEN_UP = 0.3;

    private final NormalForm form;
    private final Graph graph;
    private final CpuShare cpu;
    private final RandomGenerator random;
    private final PartialNetwork partial;
    private final EarConstruction ears;
    private final Ruin ruin;
    private final Shrinker shrinker;

    public NetworkHeuristic(NormalForm form, CpuShare cpu) {
        this.form = form;
        this.cpu = cpu;
        graph = form.graph();
        random = cpu.random();
        partial = new PartialNetwork(graph, usable(v -> form.important()[v] ? 1 - form.nodeCosts()[v] : 0), cpu);
        ears = new EarConstruction(form, partial, cpu);
        ruin = new Ruin(form, partial, random);
        shrinker = new Shrinker(form, cpu::spend);
    }

    private boolean[] usable(IntToDoubleFunction weight) {
        cpu.spend(8L * graph.edgeCount());
        return Usable.nodes(form, weight);
    }

    @Override
    public Solution construct() {
        return build(v -> true, graph::cost);
    }

    @Override
    public Solution round(Rounding rounding) {
        return build(v -> rounding.chosen()[v], e -> rounding.length(e, graph.cost(e)));
    }

    private Solution build(IntPredicate chosen, IntToDoubleFunction edgeLength) {
        int[] customers = IntList.where(
                graph.nodeCount(),
                v -> partial.usable(v) && (form.required()[v] || (form.attracts(v) && chosen.test(v))));
        partial.reset(new int[0], edgeLength);
        partial.reset(Mehlhorn.edges(graph, customers, partial::length, cpu::spend), edgeLength);
        return finish();
    }

    @Override
    public Solution repair(Solution draft) {
        followCoreOf(draft);
        int[] kept = Arrays.stream(draft.edges())
                .distinct()
                .filter(e -> !graph.isLoop(e) && partial.usable(graph.source(e)) && partial.usable(graph.target(e)))
                .toArray();
        partial.reset(kept, graph::cost);
        ears.connect(
                IntList.where(graph.nodeCount(), v -> form.required()[v] || (form.attracts(v) && draft.hasNode(v))));
        return finish();
    }

    /** Where the core must choose one block at the root, moves to the block in which a network has its own. */
    private void followCoreOf(Solution network) {
        if (IntList.where(network.nodes(), v -> !partial.usable(v)).length > 0) {
            partial.setUsable(usable(v -> form.important()[v] && network.hasNode(v) ? 1 : 0));
        }
    }

    private Solution finish() {
        ears.addEars();
        return shrinker.shrinkSurvivable(partial.edges());
    }

    /** A short descent: the best of a run of neighbours. */
    @Override
    public Solution polish(Solution solution) {
        Solution best = solution;
        for (int step = Math.min(solution.nodes().length / 2, POLISH_EFFORT / solution.nodes().length);
                step > 0;
                step--) {
            Solution next = perturb(best);
            best = form.value(next) < form.value(best) ? next : best;
        }
        return best;
    }

    @Override
    public Solution perturb(Solution solution) {
        followCoreOf(solution);
        if (solution.edges().length == 0) {
            return build(v -> random.nextBoolean(), graph::cost);
        }
        Noise noise = Noise.draw(random, 0.5);
        cpu.spend(30L * solution.edges().length);
        ruin.ruin(solution, e -> graph.cost(e) * noise.factor(e));
        IntList customers = new IntList();
        double givenUp = MOST_GIVEN_UP * random.nextDouble();
        customers.addAll(IntList.where(
                solution.nodes(), v -> form.required()[v] || (form.attracts(v) && random.nextDouble() >= givenUp)));
        double appetite = random.nextDouble();
        customers.addAll(IntList.where(ruin.nearbyCustomers(), v -> random.nextDouble() < appetite));
        ears.connect(Order.shuffled(customers.toArray(), random));
        return finish();
    }
}
