package dev.ramify.solver.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.race.PackedSubtree;
import dev.ramify.race.SharedSearch;
import dev.ramify.testing.Seeded;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A subtree is an interval of leaves here, whose bound is its first leaf. */
class SubtreeLedgerTest {
    private static final int LEAVES = 200;
    private static final long SEARCH = 7;

    private static PackedSubtree interval(int from, int to) {
        return new PackedSubtree(from, Packer.bytesOf(out -> out.whole(from).whole(to)));
    }

    private static BitSet leaves(List<PackedSubtree> subtrees) {
        BitSet leaves = new BitSet();
        subtrees.stream()
                .map(subtree -> new Unpacker(subtree.bytes()))
                .forEach(in -> leaves.set(in.whole(), in.whole()));
        return leaves;
    }

    private static final class Holder {
        final SubtreeLedger.Account account;
        final List<PackedSubtree> own = new ArrayList<>();
        int demand;
        byte[] experience = {};

        Holder(SubtreeLedger.Account account) {
            this.account = account;
        }

        /** Splits one subtree, or closes it if it is a leaf. */
        void work(BitSet unclosed) {
            if (!own.isEmpty()) {
                BitSet leaves = leaves(List.of(own.remove(own.size() - 1)));
                int from = leaves.nextSetBit(0);
                int middle = (from + leaves.length()) / 2;
                if (middle == from) {
                    unclosed.clear(from);
                } else {
                    own.addAll(List.of(interval(from, middle), interval(middle, leaves.length())));
                }
            }
        }

        SharedSearch.Grant exchange(byte[] description) {
            List<PackedSubtree> released = new ArrayList<>();
            while (released.size() < demand && own.size() > 1) {
                released.add(own.remove(0));
            }
            var holding = new SharedSearch.Holding(List.copyOf(own), released, own.isEmpty() ? 1 : 0, experience);
            var grant = account.exchange(new Report(SEARCH, description, holding, null, LEAVES, false))
                    .grant();
            own.addAll(grant.subtrees());
            demand = grant.demand();
            return grant;
        }
    }

    @Test
    void noLeafIsLostAndAllAreClosedInTheEnd() {
        Seeded.check(30, random -> {
            SubtreeLedger ledger = new SubtreeLedger();
            Holder[] holders = new Holder[4];
            Arrays.setAll(holders, i -> new Holder(ledger.open(i == 0)));
            holders[0].own.add(interval(0, LEAVES));
            holders[0].exchange(new byte[1]);
            BitSet unclosed = leaves(holders[0].own);
            Set<Integer> helped = new HashSet<>();
            for (int step = 0; step < 20_000 && !unclosed.isEmpty(); step++) {
                int i = random.nextInt(holders.length);
                Holder holder = holders[i];
                holder.work(unclosed);
                if (random.nextInt(40) == 0) {
                    holder.account.close();
                    assertThatThrownBy(() -> holder.exchange(new byte[0])).isInstanceOf(IllegalStateException.class);
                    holders[i] = new Holder(ledger.open(i == 0));
                } else if (random.nextBoolean()) {
                    SharedSearch.Grant grant = holder.exchange(new byte[0]);
                    BitSet others = (BitSet) unclosed.clone();
                    others.andNot(leaves(holder.own));
                    assertThat(others.stream()).allMatch(leaf -> leaf >= grant.elsewhere());
                    helped.add(holder.own.isEmpty() ? 0 : i);
                }
                BitSet lost = (BitSet) unclosed.clone();
                lost.andNot(
                        leaves(new Unpacker(ledger.checkpoint().orElseThrow().subtrees()).list(PackedSubtree::unpack)));
                assertThat(lost.stream()).isEmpty();
            }
            assertThat(unclosed.stream()).isEmpty();
            assertThat(helped).hasSize(holders.length);
        });
    }

    @Test
    void busyParticipantsGetSomeSubtreesOfOneThatHasManyBetterOnes() {
        SubtreeLedger ledger = new SubtreeLedger();
        List<Holder> holders = IntStream.range(0, 3)
                .mapToObj(i -> new Holder(ledger.open(i == 0)))
                .toList();
        IntStream.range(0, LEAVES)
                .forEach(leaf -> holders.get(leaf < 100 ? 0 : 1 + leaf % 2).own.add(interval(leaf, leaf + 1)));
        holders.get(0).exchange(new byte[1]);

        for (int round = 0; round < 20; round++) {
            holders.forEach(holder -> holder.exchange(new byte[0]));
        }

        assertThat(holders).allMatch(holder -> leaves(holder.own).nextSetBit(0) < 50 && holder.demand == 0);
        assertThat(holders.get(0).own).hasSizeGreaterThan(50);
    }

    @Test
    void eachHearsTheLatestExperienceOfAnotherOnce() {
        SubtreeLedger ledger = new SubtreeLedger();
        Holder leader = new Holder(ledger.open(true));
        Holder helper = new Holder(ledger.open(false));
        leader.experience = new byte[] {1};
        helper.experience = new byte[] {2};
        assertThat(leader.exchange(new byte[1]).experience()).isEmpty();
        assertThat(helper.exchange(new byte[0]).experience()).containsExactly(1);
        assertThat(helper.exchange(new byte[0]).experience()).isEmpty();
        assertThat(leader.exchange(new byte[0]).experience()).containsExactly(2);
    }

    /** With rounded costs, a solution that the job turns down can still be the best in the search's own numbers. */
    @Test
    void theLeastObjectiveThatHasClosedSubtreesReachesEverybodyAndTheCheckpoint() {
        SubtreeLedger ledger = new SubtreeLedger();
        var nothing = new SharedSearch.Holding(List.of(), List.of(), 1, new byte[0]);
        SubtreeLedger.Account leader = ledger.open(true);
        leader.exchange(new Report(SEARCH, new byte[1], nothing, null, 100, false));
        ledger.open(false).exchange(new Report(SEARCH, new byte[0], nothing, null, 95, false));
        Report later = new Report(SEARCH, new byte[0], nothing, null, 100, false);
        assertThat(leader.exchange(later).objective()).isEqualTo(95);
        SubtreeLedger restored = new SubtreeLedger();
        restored.restore(ledger.checkpoint().orElseThrow());
        assertThat(restored.open(true).exchange(later).objective()).isEqualTo(95);
    }

    @Test
    void aSearchEndsWithItsLeaderLeavingButNotWithAnotherParticipant() {
        SubtreeLedger ledger = new SubtreeLedger();
        Holder leader = new Holder(ledger.open(true));
        SubtreeLedger.Account helper = ledger.open(false);
        leader.own.add(interval(0, LEAVES));
        leader.exchange(new byte[] {42});
        byte[] nothing = {};
        assertThat(helper.exchange(new Report(Report.NO_SEARCH, nothing, null, null, 0, false))
                        .description())
                .containsExactly(42);
        assertThat(helper.exchange(new Report(SEARCH, nothing, null, null, 0, true))
                        .search())
                .isEqualTo(SEARCH);
        leader.account.exchange(new Report(SEARCH, nothing, null, null, 0, true));
        assertThat(ledger.checkpoint()).isEmpty();
    }
}
