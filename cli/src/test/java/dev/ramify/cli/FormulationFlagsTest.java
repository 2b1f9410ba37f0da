package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulationFlagsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"dcut", "dflow"})
    void theRelaxationStopsBelowTheOptimumThatTheSearchProves(String formulation) throws IOException {
        String file = Files.writeString(folder.resolve("gap.stp"), """
                        SECTION Graph
                        Nodes 7
                        Edges 9
                        E 1 2 1
                        E 1 3 1
                        E 1 4 1
                        E 2 5 1
                        E 2 6 1
                        E 3 6 1
                        E 3 7 1
                        E 4 7 1
                        E 4 5 1
                        END
                        SECTION Terminals
                        Terminals 4
                        T 1
                        T 5
                        T 6
                        T 7
                        END
                        EOF
                        """).toString();
        Invocation relaxed = Invocation.of("solve", file, "--formulation", formulation, "--relaxation", "--json");
        assertThat(relaxed.code()).isZero();
        assertThat(relaxed.out()).contains("\"relaxation\":4.5", "\"objective\":null,\"lowerBound\":5", "COMPLETED");
        Invocation solved = Invocation.of("solve", file, "--formulation", formulation, "--preset", "plain", "--json");
        assertThat(solved.out()).contains("OPTIMAL", "\"objective\":5,");
    }

    @Test
    void aFlowModelTooLargeForAnyMachineIsBadInput() {
        String file = folder.resolve("grid.stp").toString();
        Invocation.of("generate", "grid", "120x120", "--output", file);
        Invocation run = Invocation.of("solve", file, "--k", "100", "--formulation", "dflow");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("14,400 flows", "--formulation dcut");
    }
}
