package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class BenchCommandTest {
    @TempDir
    private Path folder;

    @Test
    void configurationsRunSideBySideAndOneThatFailsIsReported() throws IOException {
        Path csv = folder.resolve("runs.csv");
        Path plot = folder.resolve("runs.svg");
        Invocation run = Invocation.of(
                "bench",
                "small",
                "--only=2rsn",
                "--time-limit=600",
                "--config=flow=--formulation dflow",
                "--config=typo=--disable nothing",
                "--csv=" + csv,
                "--plot=" + plot);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("grid7 2rsn +[\\d.]+ s +FAILED")
                .containsPattern("typo: exit code 2.*no technique called 'nothing'")
                .containsPattern("flow +1 +1 ");
        List<String> rows = Files.readAllLines(csv);
        assertThat(rows).hasSize(3);
        assertThat(rows.get(1)).startsWith("grid7 2rsn,flow,OPTIMAL,true,");
        assertThat(Files.readString(plot)).contains("flow (1)", "typo (0)");
    }

    @ParameterizedTest
    @CsvSource({
        "instance;problem|a.stp;stp, line 1: the header",
        "file;problem|a.stp;stp||b.stp;stp, line 4: ",
        "file;problem|a.stp;tsp, line 2: there is no problem",
        "file;problem;k|a.stp;kct;many, line 2: k is 'many'",
        "file;problem;k|a.stp;kct;9, line 2: k: a tree",
        "file;problem;upper|a.stp;stp;low, line 2: upper is 'low'",
        "file;problem;lower;upper|a.stp;stp;2;1, line 2: lower is above upper",
        "file;problem;generate|a;stp;grid, line 2: generate: ",
        "file;problem|\"a.stp;stp, quotes",
        "file;problem, no case to run"
    })
    void aBadTableIsRefusedBeforeAnythingRuns(String table, String message) throws IOException {
        Invocation.of(
                "generate", "grid", "2x2", "--output", folder.resolve("a.stp").toString());
        Path file = Files.writeString(
                folder.resolve("suite.tsv"), table.replace(';', '\t').replace('|', '\n') + "\n");
        Invocation run = Invocation.of("bench", file.toString());
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("suite.tsv", message);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "huge, --only=., 'one of small, comparison'",
        "small, --only=nothing, loosen --only",
        "small, --time-limit=0, --time-limit",
        "small, --solver=other, NAME=COMMAND",
        "small, --solver=other=no/such/program, path of an executable",
        "small, --config==--seed 1, name of its own",
        "small, --config=a=\"open, close it",
        "small, --csv=no/such/folder.csv, writable folder"
    })
    void badFlagsAreRefusedWithTheWayOut(String suite, String flag, String advice) {
        Invocation run = Invocation.of("bench", suite, flag);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(advice);
    }
}
