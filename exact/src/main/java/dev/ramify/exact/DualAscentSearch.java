package dev.ramify.exact;

import dev.ramify.exact.ascent.DualAscent;
import dev.ramify.exact.ascent.NetworkAscent;
import dev.ramify.exact.ascent.TreeAscent;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.search.AscentSearch;
import dev.ramify.graph.IntList;
import dev.ramify.model.NormalForm;
import dev.ramify.race.Component;
import dev.ramify.race.CpuShare;
import dev.ramify.race.SearchState;

/**
 * Gives every job a bound in its first moments, by dual ascent on the race's problem, and goes on without an LP. Small
 * sets are raised first, which takes linear time. A tree problem is then solved by {@link AscentSearch}, in a race with
 * branch-and-cut.
 */
public final class DualAscentSearch implements Component {
    /** Graphs with fewer arcs need no quick bound before the full one. */
    private static final int LARGE = 40_000;

    /** On a network, sets with more than so many customers' shares of the nodes add next to nothing. */
    private static final long SHARES_IN_A_SET = 30;

    private final Settings settings;

    public DualAscentSearch(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void run(SearchState state, CpuShare cpu) {
        Context context = Context.of(state, cpu, settings);
        Kernel kernel = Kernel.of(state.form());
        NormalForm form = kernel.form();
        cpu.setWeight(SchedulingWeights.EXCLUSIVE);
        if (form.survivable()) {
            DualAscent ascent = new DualAscent(form.graph(), context);
            int nodes = form.graph().nodeCount();
            long enough = SHARES_IN_A_SET * nodes / (1 + IntList.where(nodes, form::attracts).length);
            int size = 8;
            do {
                size *= 32;
                ascent.limitSets(size);
                context.callback()
                        .bound(NetworkAscent.of(form, ascent, null, null).bound());
                cpu.setWeight(SchedulingWeights.laterAscent(form));
            } while (ascent.wasCutShort() && size < Math.min(enough, 1 << 24));
            return;
        }
        if (form.graph().arcCount() > LARGE || !context.uses(Technique.ASCENT_SEARCH)) {
            TreeAscent ascent = new TreeAscent(form, context);
            ascent.engine().limitSets(16);
            context.callback().bound(ascent.at(ascent.plainPrice()).bound());
        }
        if (context.uses(Technique.ASCENT_SEARCH)) {
            cpu.setWeight(
                    SchedulingWeights.ascentLeads(form, settings)
                            ? SchedulingWeights.leading(form, cpu)
                            : SchedulingWeights.EQUAL);
            new AscentSearch(context).solve(kernel);
        }
    }
}
