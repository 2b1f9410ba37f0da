package dev.ramify.solver.team;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A search as it stood at one moment. It holds only together with the best solution of that moment, or a better one.
 *
 * @param search tells one search from another
 * @param description what its subtrees have in common
 * @param subtrees all that were open, and the objective by which the others were closed, packed
 */
public record Checkpoint(long search, byte[] description, byte[] subtrees) {
    /**
     * Numbers the meaning of these bytes and of the messages between participants. It rises when what is packed, the
     * numbering of columns or the scaling of an instance changes so that older bytes would be misread, and bytes of
     * another number are not used.
     */
    public static final int FORMAT = 1;

    /** One search has one description. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Checkpoint that && search == that.search && Arrays.equals(subtrees, that.subtrees);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(subtrees);
    }
}
