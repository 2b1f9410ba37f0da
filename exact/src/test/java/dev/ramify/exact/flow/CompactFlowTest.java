package dev.ramify.exact.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ramify.exact.CompactFlow;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.context.Settings;
import dev.ramify.exact.context.Technique;
import dev.ramify.exact.lp.Program;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Problem;
import dev.ramify.race.SharedResponse;
import dev.ramify.testing.Enumeration;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CompactFlowTest {
    private static final Settings FLOW = new Settings(Set.of(), Settings.Model.COMPACT_FLOW, Settings.Goal.PROOF);

    @ParameterizedTest
    @EnumSource
    void aloneItProvesTheOptimumThatEnumerationFinds(Problem problem) {
        int solved = 0;
        for (int seed = 0; seed < 36; seed++) {
            Instance instance = TestInstances.tiny(problem, seed);
            if (SoloShare.needsSearch(instance)) {
                SharedResponse response = solve(
                        instance,
                        seed % 2 == 0 ? FLOW : new Settings(Set.of(Technique.ASYMMETRY), FLOW.model(), FLOW.goal()));
                double optimum = Enumeration.solve(instance).value();
                assertThat(response.snapshot().objective()).as("seed %d", seed).isEqualTo(optimum);
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(10);
    }

    @ParameterizedTest
    @EnumSource
    void aBestNetworkIsEncodedAsAPointThatMeetsEveryRow(Problem problem) {
        int checked = 0;
        for (int seed = 0; seed < 8; seed++) {
            Instance instance = TestInstances.medium(problem, seed, 12, TestInstances.Costs.DISTINCT);
            if (SoloShare.needsSearch(instance)) {
                SharedResponse response = solve(instance, FLOW);
                Context context = Context.of(SoloShare.state(response), new SoloShare(0), FLOW);
                Kernel kernel = Kernel.of(response.form());
                FlowModel model = new FlowModel(kernel.form(), context);
                double[] point =
                        new Program(kernel, model).encode(context.callback().best());
                assertThat(model.columns().admit(point)).isTrue();
                assertThat(model.start(context).modelRows()).allMatch(row -> row.violation(point) <= 0);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(3);
    }

    /** Three cheap triangles in a row, the root in the first joint; dear edges lead round each joint. */
    @ParameterizedTest
    @CsvSource({"2econ, 9", "2rsn, 18", "2ncon, 27"})
    void itTellsTheThreeKindsOfRedundancyApart(String problem, double optimum) {
        double[] edges = {
            0, 1, 1, 1, 2, 1, 2, 0, 1, 0, 3, 1, 3, 4, 1, 4, 0, 1, 4, 5, 1, 5, 6, 1, 6, 4, 1, 3, 5, 11, 2, 3, 11
        };
        Instance instance =
                TestInstances.of(Problem.named(problem), Instance.NONE, 0, new int[] {2, 2, 2, 2, 2, 2, 2}, edges);
        assertThat(Enumeration.solve(instance).value()).isEqualTo(optimum);
        assertThat(solve(instance, FLOW).snapshot().objective()).isEqualTo(optimum);
    }

    @Test
    void withoutAnyPrizeOneNodeIsBest() {
        Instance instance = TestInstances.of(Problem.PCST, Instance.NONE, Instance.NONE, new int[2], 0, 1, 5);
        assertThat(solve(instance, FLOW).snapshot().objective()).isZero();
    }

    @Test
    void aModelThatWouldNotFitIsRefusedWithTheWayOut() {
        FlowSize size = FlowSize.of(NormalForm.of(TestInstances.grid(Problem.KCT, 30, 0, 90, 1)));
        assertThat(size).isEqualTo(new FlowSize(900, 3480 + 900, 900));
        assertThatThrownBy(() -> size.requireRoom(1L << 30, 1L << 40))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("900 flows over 4,380 arcs", "DCUT");
        assertThatThrownBy(() -> size.requireRoom(1L << 40, 1L << 28)).hasMessageContaining("raise the heap");
        assertThatCode(() -> size.requireRoom(1L << 40, 1L << 40)).doesNotThrowAnyException();
    }

    private static SharedResponse solve(Instance instance, Settings settings) {
        SharedResponse response = SoloShare.response(instance);
        SoloShare.run(new CompactFlow(settings), response);
        assertThat(response.snapshot().optimal()).isTrue();
        return response;
    }
}
