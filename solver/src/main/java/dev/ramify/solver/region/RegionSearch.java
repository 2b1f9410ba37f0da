package dev.ramify.solver.region;

import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Settings;
import dev.ramify.graph.IntList;
import dev.ramify.race.Component;
import dev.ramify.race.CpuShare;
import dev.ramify.race.SearchState;
import dev.ramify.race.WorkLimit;

/**
 * Improves the best survivable network by passes of a {@link RegionPass}, so that a step costs about what it can
 * change. After a pass that gains little, regions grow. A large problem gets several such searches at once.
 */
public final class RegionSearch implements Component {
    /** A graph with fewer edges is one region, which the other components see to. */
    private static final int SMALLEST = 200;

    /** Searches of fewer customers each would mostly improve the same places. */
    private static final int CUSTOMERS_PER_THREAD = 200;

    private static final double FIRST_WEIGHT = 12;

    /** The number of fruitless passes after which the search only fills idle time. */
    private static final int PATIENCE = 20;

    /** Regions grow by this factor after a pass that gains less than {@link #LITTLE} of the objective. */
    private static final double GROWTH = 1.15;

    private static final double LITTLE = 0.001;
    private static final double MOST_EFFORT = 4;

    private final Settings settings;

    public RegionSearch(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void run(SearchState state, CpuShare cpu) {
        if (!state.form().survivable() || state.form().graph().edgeCount() < SMALLEST) {
            return;
        }
        int customers = IntList.where(state.form().graph().nodeCount(), state.form()::attracts).length;
        // One core is the bound's.
        for (int i = 1; i < Math.min(cpu.cores() - 1, customers / CUSTOMERS_PER_THREAD); i++) {
            cpu.fork(helper -> search(state, helper));
        }
        search(state, cpu);
    }

    private void search(SearchState state, CpuShare cpu) {
        cpu.await(() -> state.best() != null);
        WorkLimit meter = new WorkLimit(cpu, Long.MAX_VALUE);
        Context context = Context.of(state, meter, Settings.without(settings.disabled()));
        RegionPass pass = new RegionPass(state, context, meter, Neighbourhood.all());
        double effort = 1;
        for (int fruitless = 0; ; ) {
            cpu.setWeight(fruitless < PATIENCE ? FIRST_WEIGHT / (1 + fruitless) : CpuShare.IDLE / 2);
            double gain = pass.run(effort);
            fruitless = gain > 0 ? 0 : fruitless + 1;
            effort = gain < LITTLE * state.objective() ? Math.min(MOST_EFFORT, effort * GROWTH) : effort;
        }
    }
}
