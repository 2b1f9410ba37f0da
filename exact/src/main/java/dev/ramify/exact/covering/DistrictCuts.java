package dev.ramify.exact.covering;

import dev.ramify.bytes.Packer;
import dev.ramify.exact.context.Context;
import dev.ramify.model.NormalForm;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * One thread's search for the cuts of one district at a time, on a copy of the point. Every cut holds for all networks,
 * whatever point it was found at, so the cuts of all districts can go into one LP. Not thread-safe.
 */
final class DistrictCuts {
    /** A round is no quicker than its slowest district, so more threads than this would only take memory. */
    static final int MOST_THREADS = 8;

    private final int nodeCount;
    private final CoveringLp copy;
    private final CoveringCuts cuts;
    private final Context context;

    DistrictCuts(NormalForm form, CoveringColumns layout, LayeredNetwork network, Context context) {
        this.context = context;
        nodeCount = form.graph().nodeCount();
        copy = new CoveringLp(layout.costs(), form.graph().edgeCount(), 1);
        cuts = new CoveringCuts(form, layout, network, copy, context);
    }

    /** Returns a district's cuts as a packed {@link RowPool}, or nothing if they cease to be wanted on the way. */
    Optional<byte[]> find(DistrictRound round, int district, BooleanSupplier wanted) {
        try (var phase = context.phase("covering cuts")) {
            copy.startAt(round.levels());
            context.spend(round.levels().length / 4);
            var unused = cuts.separate(round.visits(), v -> round.districtOf(v, nodeCount) == district, wanted);
            return wanted.getAsBoolean()
                    ? Optional.of(Packer.bytesOf(copy.rows().copy()::pack))
                    : Optional.empty();
        }
    }
}
