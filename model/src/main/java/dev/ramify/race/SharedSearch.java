package dev.ramify.race;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One process's end of a tree search whose open subtrees may lie in other processes too. One thread calls
 * {@link #report} and {@link #accept} in turn, while others search.
 */
public non-sealed interface SharedSearch extends SharedWork {
    /**
     * What a process answers for.
     *
     * @param kept the subtrees that it has not closed, and stays at work on
     * @param released those that it gives up
     * @param wanted how many more it has threads for
     * @param experience what it knows of how to branch well, which no bound rests on
     */
    record Holding(List<PackedSubtree> kept, List<PackedSubtree> released, int wanted, byte[] experience) {
        public void pack(Packer out) {
            out.list(kept, PackedSubtree::pack).list(released, PackedSubtree::pack);
            out.whole(wanted).bytes(experience);
        }

        public static Holding unpack(Unpacker in) {
            return new Holding(in.list(PackedSubtree::unpack), in.list(PackedSubtree::unpack), in.whole(), in.bytes());
        }
    }

    /**
     * What a process hears in return.
     *
     * @param subtrees more for it to search
     * @param elsewhere the least bound of all subtrees that it does not hold; infinity if there is none
     * @param demand how many subtrees other processes want, because they have too few or only worse ones
     * @param experience that of the latest other process to report; empty if there is nothing new
     */
    record Grant(List<PackedSubtree> subtrees, double elsewhere, int demand, byte[] experience) {
        public void pack(Packer out) {
            out.list(subtrees, PackedSubtree::pack)
                    .real(elsewhere)
                    .whole(demand)
                    .bytes(experience);
        }

        public static Grant unpack(Unpacker in) {
            return new Grant(in.list(PackedSubtree::unpack), in.real(), in.whole(), in.bytes());
        }
    }

    /** Returns what this process holds, or null if it shares the search no longer. */
    @Nullable
    Holding report();

    /** Takes the answer to the latest report. Every solution by which others have closed subtrees must be known. */
    void accept(Grant grant);
}
