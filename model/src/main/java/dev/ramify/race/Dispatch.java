package dev.ramify.race;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import java.util.List;

/**
 * A message about {@link SharedRounds}, to or from the board that hands out their pieces.
 *
 * @param round the latest that the sender knows of, counted from 1
 * @param posting what all its pieces have in common, unless the receiver has that; else empty
 * @param from the first of the pieces that the receiver may have
 * @param to the one after the last of those
 * @param wanted how many more pieces a helper has threads for
 * @param results those of this round that the receiver has not had
 */
public record Dispatch(int round, byte[] posting, int from, int to, int wanted, List<Result> results) {
    /** What has come of one piece. */
    public record Result(int piece, byte[] bytes) {}

    /** Tells whether pieces or results are on their way, so that the next message should follow soon. */
    public boolean movesWork() {
        return from < to || !results.isEmpty();
    }

    public void pack(Packer out) {
        out.whole(round).bytes(posting).whole(from).whole(to).whole(wanted);
        out.list(results, (result, same) -> out.whole(result.piece).bytes(result.bytes));
    }

    public static Dispatch unpack(Unpacker in) {
        return new Dispatch(
                in.whole(),
                in.bytes(),
                in.whole(),
                in.whole(),
                in.whole(),
                in.list(same -> new Result(in.whole(), in.bytes())));
    }
}
