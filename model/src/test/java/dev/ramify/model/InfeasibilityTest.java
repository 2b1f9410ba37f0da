package dev.ramify.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.testing.Enumeration;
import dev.ramify.testing.TestInstances;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InfeasibilityTest {
    private static Optional<Infeasibility> find(Instance instance) {
        return Infeasibility.find(instance, NormalForm.of(instance));
    }

    @ParameterizedTest
    @EnumSource
    void isFoundExactlyWhenEnumerationFindsNoSolution(Problem problem) {
        for (int seed = 0; seed < 150; seed++) {
            Instance instance = TestInstances.tiny(problem, seed);
            assertThat(find(instance).isEmpty())
                    .as("seed %d", seed)
                    .isEqualTo(Enumeration.solve(instance).exists());
        }
    }

    @Test
    void namesTheBridge() {
        Instance instance = TestInstances.of(Problem.TWO_ECON, -1, 0, new int[] {0, 0, 2}, 0, 1, 1, 0, 1, 1, 1, 2, 1);
        assertThat(find(instance))
                .contains(new Infeasibility(
                        "every path from important customer 2 to the root 0 crosses the bridge edge 2 (1 - 2)",
                        2,
                        2,
                        -1));
    }

    @Test
    void namesTheCutNode() {
        Instance instance =
                TestInstances.of(Problem.TWO_RSN, -1, 0, new int[] {0, 0, 2}, 0, 1, 1, 0, 1, 1, 1, 2, 1, 1, 2, 1);
        assertThat(find(instance).map(why -> List.of(why.customer(), why.cutNode())))
                .contains(List.of(2, 1));
    }

    @Test
    void comparesTheLargestComponentWithK() {
        Instance instance = TestInstances.of(Problem.KCT, 2, -1, new int[4], 0, 1, 1, 2, 3, 1);
        assertThat(find(instance).map(Infeasibility::message))
                .contains("k = 2 needs 3 connected nodes, but the largest component has 2");
    }
}
