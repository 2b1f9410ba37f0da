package dev.ramify.exact.covering;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DistrictWeightTest {
    @Test
    void itFollowsTheSideThatNarrowsTheGap() {
        DistrictWeight weight = new DistrictWeight();
        double first = weight.after(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        assertThat(weight.after(100, 900)).isEqualTo(first).isPositive();
        double even = weight.after(110, 890);
        assertThat(weight.after(111, 790)).isBetween(first, even / 5);
        assertThat(weight.after(511, 790)).isGreaterThan(5 * even).isFinite();
    }
}
