package dev.ramify.solver.team;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.race.Dispatch;
import dev.ramify.race.SharedSearch;
import org.jspecify.annotations.Nullable;

/**
 * The ledger's answer to a {@link Report}.
 *
 * @param search the search that is under way, or {@link Report#NO_SEARCH}
 * @param description that search's, if the report spoke of another; else empty
 * @param grant the answer to the report's holding, if that was of this search
 * @param dispatch the answer to the report's dispatch, likewise
 * @param objective the least that any participant has reported in this search
 * @param hasCompany whether there are other participants, who would gain by frequent reports
 */
public record Reply(
        long search,
        byte[] description,
        SharedSearch.@Nullable Grant grant,
        @Nullable Dispatch dispatch,
        double objective,
        boolean hasCompany) {
    public byte[] toBytes() {
        return Packer.bytesOf(out -> {
            out.wide(search).bytes(description).optional(grant, SharedSearch.Grant::pack);
            out.optional(dispatch, Dispatch::pack).real(objective).flag(hasCompany);
        });
    }

    public static Reply of(byte[] bytes) {
        Unpacker in = new Unpacker(bytes);
        return new Reply(
                in.wide(),
                in.bytes(),
                in.optional(SharedSearch.Grant::unpack),
                in.optional(Dispatch::unpack),
                in.real(),
                in.flag());
    }
}
