package dev.ramify.heuristics.survivable;

import dev.ramify.graph.Graph;
import dev.ramify.graph.IntList;
import dev.ramify.graph.Order;
import dev.ramify.heuristics.Designer;
import dev.ramify.heuristics.Noise;
import dev.ramify.heuristics.Rounding;
import dev.ramify.heuristics.tree.Mehlhorn;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.race.Turn;
import dev.ramify.shrink.Shrinker;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;

/** Builds and improves survivable networks. */
public final class NetworkDesigner implements Designer {
    private final NormalForm form;
    private final Graph graph;
    private final Turn turn;
    private final RandomGenerator random;
    private final Draft draft;
    private final EarConstruction ears;
    private final Ruin ruin;
    private final Shrinker shrinker;

    public NetworkDesigner(NormalForm form, Turn turn) {
        this.form = form;
        this.turn = turn;
        graph = form.graph();
        random = turn.random();
        draft = new Draft(
                graph, Usable.nodes(form, v -> form.important()[v] ? 1 - form.nodeCosts()[v] : 0, turn), turn);
        ears = new EarConstruction(form, draft, turn);
        ruin = new Ruin(form, draft, random);
        shrinker = new Shrinker(form, turn::spend);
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
                v -> draft.usable(v) && (form.required()[v] || (form.attracts(v) && chosen.test(v))));
        draft.reset(new int[0], edgeLength);
        draft.reset(Mehlhorn.edges(graph, customers, draft::length, turn::spend), edgeLength);
        return finish();
    }

    private Solution finish() {
        ears.addEars();
        return shrinker.shrinkSurvivable(draft.edges());
    }

    /** A short descent: the best of a run of neighbours. */
    @Override
    public Solution polish(Solution solution) {
        Solution best = solution;
        for (int step = Math.min(solution.nodes().length / 2, 100); step > 0; step--) {
            Solution next = perturb(best);
            best = form.value(next) < form.value(best) ? next : best;
        }
        return best;
    }

    @Override
    public Solution perturb(Solution solution) {
        if (IntList.where(solution.nodes(), v -> !draft.usable(v)).length > 0) {
            // The network has its core in another block at the root.
            draft.setUsable(Usable.nodes(form, v -> form.important()[v] && solution.hasNode(v) ? 1 : 0, turn));
        }
        if (solution.edges().length == 0) {
            return build(v -> random.nextBoolean(), graph::cost);
        }
        Noise noise = Noise.draw(random, 0.5);
        turn.spend(30L * solution.edges().length);
        ruin.ruin(solution, e -> graph.cost(e) * noise.factor(e));
        IntList customers = new IntList();
        customers.addAll(IntList.where(solution.nodes(), form::attracts));
        double appetite = random.nextDouble();
        customers.addAll(IntList.where(ruin.nearbyCustomers(), v -> random.nextDouble() < appetite));
        ears.connect(Order.shuffled(customers.toArray(), random));
        return finish();
    }
}
