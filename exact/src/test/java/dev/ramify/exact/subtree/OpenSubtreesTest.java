package dev.ramify.exact.subtree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.race.CpuShare;
import dev.ramify.race.PackedSubtree;
import dev.ramify.race.SharedSearch;
import dev.ramify.race.Stopped;
import dev.ramify.testing.SoloShare;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A subtree is a number here. A share that runs alone stops where it would have to wait. */
class OpenSubtreesTest {
    private final SubtreeCodec<Integer> numbers = new SubtreeCodec<>() {
        private int experience = 1;

        @Override
        public void packExperience(Packer out) {
            out.whole(experience);
        }

        @Override
        public void adoptExperience(Unpacker in) {
            experience += in.whole();
        }

        @Override
        public void describe(Packer out) {}

        @Override
        public void packDecisions(Integer subtree, Packer out) {
            out.whole(subtree);
        }

        @Override
        public void packWarmStart(Integer subtree, Packer out) {}

        @Override
        public Integer unpack(Unpacker in, boolean isWarm) {
            return in.whole();
        }
    };

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final CpuShare cpu = new SoloShare(1);
    private final List<Double> bounds = new ArrayList<>();
    private final OpenSubtrees<Integer> open = new OpenSubtrees<>(numbers, () -> 1, () -> 100, bounds::add);

    private void splitInto(int... children) {
        open.begin(0, 10);
        var top = open.take(cpu);
        Arrays.stream(children).forEach(child -> open.add(child, child));
        open.finish(top, /* closed= */ true);
    }

    @Test
    void aSubtreeHoldsTheBoundDownUntilItIsClosed() {
        splitInto(30, 20, 200);
        var first = open.take(cpu);
        open.finish(open.take(cpu), /* closed= */ true);
        assertThatThrownBy(() -> open.take(cpu)).isInstanceOf(Stopped.class);
        open.finish(first, /* closed= */ false);
        assertThat(bounds).containsOnly(20.0);
        open.finish(open.take(cpu), /* closed= */ true);
        assertThat(open.take(cpu)).isNull();
        assertThat(bounds).endsWith(200.0);
    }

    @Test
    void soDoesOneThatAnotherProcessHolds() {
        splitInto(20, 30, 200);
        open.accept(new SharedSearch.Grant(List.of(), NONE, 5, new byte[0]));
        SharedSearch.Holding holding = open.report();
        assertThat(holding.released()).extracting(PackedSubtree::bound).containsExactly(20.0);
        assertThat(holding.kept()).extracting(PackedSubtree::bound).containsExactly(30.0);
        open.finish(open.take(cpu), /* closed= */ true);
        assertThatThrownBy(() -> open.take(cpu)).isInstanceOf(Stopped.class);
        assertThat(bounds).containsOnly(20.0);

        open.accept(new SharedSearch.Grant(holding.released(), NONE, 0, new byte[0]));
        assertThat(open.take(cpu).subtree()).isEqualTo(20);
    }

    @Test
    void aProcessThatJoinsKnowsNoBoundUntilItHearsOne() {
        assertThat(open.bound()).isEqualTo(-NONE);
        assertThat(open.report().wanted()).isEqualTo(1);
        open.accept(new SharedSearch.Grant(List.of(), 40, 0, new byte[0]));
        assertThat(bounds).containsExactly(40.0);
    }

    @Test
    void aSearchThatTurnsPrivateTakesBackWhatOthersHold() {
        splitInto(30);
        open.accept(new SharedSearch.Grant(List.of(), 20, 0, new byte[0]));
        open.keepPrivate(0);
        open.accept(new SharedSearch.Grant(List.of(), NONE, 0, new byte[0]));
        assertThat(open.report()).isNull();
        assertThat(open.bound()).isEqualTo(20);
        assertThat(open.take(cpu).subtree()).isZero();
    }

    @Test
    void experienceGoesWithEachReportAndIsAdoptedFromEachAnswer() {
        splitInto(30);
        open.accept(new SharedSearch.Grant(List.of(), NONE, 0, open.report().experience()));
        assertThat(new Unpacker(open.report().experience()).whole()).isEqualTo(2);
    }
}
