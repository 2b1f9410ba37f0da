package dev.ramify.exact;

import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.covering.CoveringSearch;
import dev.ramify.exact.covering.DistrictHelper;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.search.ScipBranching;
import dev.ramify.exact.subtree.SubtreeCodec;
import dev.ramify.race.Component;
import dev.ramify.race.CpuShare;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedWork;
import java.util.function.Consumer;

/**
 * Takes the place of {@link BranchAndCut} in a search that is under way, in another process or before a restart. It
 * ends the race when it can do no more there.
 */
public final class JoinedSearch implements Component {
    private final Settings settings;
    private final Unpacker description;
    private final Consumer<SharedWork> joined;
    private final boolean isGuest;

    /**
     * Makes a component for one race.
     *
     * @param joined hears of this process's end of the search
     * @param isGuest whether another process leads the job, and sees to its heuristics
     */
    public JoinedSearch(Settings settings, Unpacker description, Consumer<SharedWork> joined, boolean isGuest) {
        this.settings = settings;
        this.description = description;
        this.joined = joined;
        this.isGuest = isGuest;
    }

    @Override
    public void run(SearchState state, CpuShare cpu) {
        cpu.setWeight(isGuest ? SchedulingWeights.EXCLUSIVE : SchedulingWeights.leading(state.form(), cpu));
        Context context = Context.of(state, cpu, settings);
        try {
            SubtreeCodec.Kind kind = SubtreeCodec.Kind.valueOf(description.text());
            Kernel kernel = Kernel.unpack(description, state.form());
            switch (kind) {
                case COVERING -> CoveringSearch.join(kernel, description, joined, context);
                case DISTRICTS -> DistrictHelper.join(kernel, description, joined, context);
                case SCIP -> ScipBranching.join(kernel, description, joined, context);
            }
        } finally {
            state.stop();
        }
    }
}
