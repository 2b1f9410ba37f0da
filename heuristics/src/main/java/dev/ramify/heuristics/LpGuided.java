package dev.ramify.heuristics;

import dev.ramify.heuristics.step.PrimalHeuristic;
import dev.ramify.heuristics.step.Rounding;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.race.Component;
import dev.ramify.race.CpuShare;
import dev.ramify.race.FractionalSolution;
import dev.ramify.race.SearchState;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;

/** Rounds each fresh fractional point with each kind of weight, and with both ways of choosing customers. */
public final class LpGuided implements Component {
    /** The weight falls from its first value to its least over so many roundings that find nothing. */
    private static final double PATIENCE = 60;

    private static final double LEAST_WEIGHT = 0.1;

    /**
     * A survivable network's best solutions start from a rounding, so that goes first for as long as each is better
     * than the last. It need not beat the best solution, which regions have polished.
     */
    private static final double FIRST_NETWORK_WEIGHT = 20;

    /**
     * On a survivable problem with more edges, only the first way is worth its time: it is nearly always the best.
     * Polishing is left to regions.
     */
    private static final int LARGE = 1000;

    private final List<Rounding.Weight> weights;

    public LpGuided(List<Rounding.Weight> weights) {
        this.weights = weights;
    }

    @Override
    public void run(SearchState state, CpuShare cpu) {
        cpu.await(() -> state.fractional() != null);
        NormalForm form = state.form();
        PrimalHeuristic heuristic = Heuristics.of(form, cpu);
        boolean large = form.survivable() && form.graph().edgeCount() > LARGE;
        List<DoubleSupplier> thresholds = List.of(() -> 0.5, cpu.random()::nextDouble);
        int ways = Math.min(large ? 1 : Integer.MAX_VALUE, thresholds.size() * weights.size());

        double failures = 0;
        double record = Double.POSITIVE_INFINITY;
        while (true) {
            cpu.setWeight(Math.max(
                    LEAST_WEIGHT, large ? FIRST_NETWORK_WEIGHT / (1 + failures * failures) : 1 - failures / PATIENCE));
            FractionalSolution first = Objects.requireNonNull(state.fractional());
            for (int way = 0; way < ways; way++) {
                // A newer point is likely a better one, so each way takes the latest.
                FractionalSolution latest = Objects.requireNonNull(state.fractional());
                Rounding rounding =
                        Rounding.of(latest, weights.get(way % weights.size()), thresholds.get(way / weights.size()));
                Solution found = large ? heuristic.round(rounding) : heuristic.polish(heuristic.round(rounding));
                double value = form.value(found);
                failures = state.offer(found, cpu.name()) || (large && value < record) ? 0 : failures + 1;
                record = Math.min(record, value);
            }
            cpu.await(() -> !first.equals(state.fractional()));
        }
    }
}
