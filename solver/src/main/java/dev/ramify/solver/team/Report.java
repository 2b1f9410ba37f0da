package dev.ramify.solver.team;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.race.Dispatch;
import dev.ramify.race.SharedSearch;
import org.jspecify.annotations.Nullable;

/**
 * What a participant tells the ledger.
 *
 * @param search the search that it has last opened or heard of, or {@link #NO_SEARCH}
 * @param description that search's, in the leader's first report of it; else empty
 * @param holding its part of the search; null while it has not joined, and once it has left
 * @param dispatch in place of a holding, if the search is still in the rounds before its tree
 * @param objective that by which its subtrees were closed, in the search's numbers. Where those are rounded, it can be
 *     below that of the job's best solution
 * @param hasLeft whether it does no more for that search
 */
public record Report(
        long search,
        byte[] description,
        SharedSearch.@Nullable Holding holding,
        @Nullable Dispatch dispatch,
        double objective,
        boolean hasLeft) {
    static final long NO_SEARCH = 0;

    boolean takesPart() {
        return holding != null || dispatch != null;
    }

    public byte[] toBytes() {
        return Packer.bytesOf(out -> {
            out.wide(search).bytes(description).optional(holding, SharedSearch.Holding::pack);
            out.optional(dispatch, Dispatch::pack).real(objective).flag(hasLeft);
        });
    }

    public static Report of(byte[] bytes) {
        Unpacker in = new Unpacker(bytes);
        return new Report(
                in.wide(),
                in.bytes(),
                in.optional(SharedSearch.Holding::unpack),
                in.optional(Dispatch::unpack),
                in.real(),
                in.flag());
    }
}
