package dev.ramify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.formats.Dataset;
import dev.ramify.formats.input.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    /** Published benchmarks name their instances by these flags, so the bytes must never change. */
    @ParameterizedTest
    @CsvSource({
        "grid 6x4 --costs 0 --weights 10..100, 8f9204a0",
        "regular 20 --degree 5 --costs -5..5, b1445be1",
        "sparse 30 --customers 50% --important 3, f31e8cca",
        "hypercube 4 --customers 5 --prizes 1..9, 4b3f9c71",
        "delaunay 50 --important 10% --root, 655685e9",
        "streets 50, 8079c8cb",
        "complete 9, 32e32080"
    })
    void aSeedFixesEveryByte(String flags, String checksum) {
        String text = generate(flags + " --seed 7").out();
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(UTF_8));
        assertThat(Long.toHexString(crc.getValue())).isEqualTo(checksum);
        assertThat(generate(flags + " --seed 8").out()).isNotEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "village, streets 64 --customers 16 --important 6 --root --seed 1",
        "town, streets 400 --customers 80 --important 24 --root --seed 4"
    })
    void theExamplesAreWhatTheManualSaysTheyAre(String name, String flags) throws IOException {
        assertThat(Files.readAllLines(Path.of("..", "examples", name + ".stp")))
                .isEqualTo(generate(flags).out().lines().toList());
    }

    @Test
    void customersCanBePlacedOnAFile(@TempDir Path folder) {
        String bare = folder.resolve("bare.stp").toString();
        Path placed = folder.resolve("placed.stp");
        assertThat(Invocation.of("generate", "streets", "40", "--output", bare).code())
                .isZero();
        Invocation.of(
                "generate", "from", bare, "--customers", "25%", "--important", "4", "--output", placed.toString());
        Dataset data = InputFiles.read(placed);
        assertThat(data.graph().costs())
                .isEqualTo(InputFiles.read(Path.of(bare)).graph().costs());
        assertThat(Arrays.stream(data.sites().requirements()).sum()).isEqualTo(14);
        assertThat(IntStream.range(0, data.graph().nodeCount())).allMatch(data.coordinates()::has);
    }

    @ParameterizedTest
    @CsvSource({
        "torus 5, choose grid",
        "grid 5, WIDTHxHEIGHT",
        "grid 0x5, 1 or more",
        "grid 9000x9000, 81000000 nodes",
        "regular 7 --degree 3, one of the two even",
        "sparse many, whole number",
        "hypercube 40, choose 1 to 19",
        "grid 3x3 --costs 9..1, --costs: the range",
        "grid 3x3 --weights 1-9, such as 1..100",
        "grid 3x3 --degree 3, leave it out",
        "streets 9 --costs 1, leave the flag out",
        "grid 3x3 --customers 101%, --customers is",
        "grid 3x3 --customers 2 --important 3, place more",
        "grid 9x1 --important 2, 2-connected",
        "grid 3x3 --root, place more",
        "grid 3x3 --prizes 5, there are none",
        "grid 3x3 --output no/such/folder.stp, --output"
    })
    void badFlagsAreRefusedWithTheWayOut(String flags, String advice) {
        Invocation run = generate(flags);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(advice);
        assertThat(run.out()).isEmpty();
    }

    private static Invocation generate(String flags) {
        return Invocation.of("generate", List.of(flags.split(" ")));
    }
}
