package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.testing.TestInstances;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** One command line, run inside the test's process. */
record Invocation(int code, String out, String err) {
    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> several ? several.stream() : Stream.of(argument))
                .map(String::valueOf)
                .toArray(String[]::new);
        int code = Main.run(words, new PrintWriter(out, true), new PrintWriter(err, true));
        return new Invocation(code, out.toString(), err.toString());
    }

    /** Checks that it succeeded, and returns its output. */
    String output() {
        assertThat(code).as(err).isZero();
        return out.strip();
    }

    void assertFailed(int expected, String... words) {
        assertThat(err).contains(words).doesNotContain("\tat ");
        assertThat(code).as(err).isEqualTo(expected);
    }

    static List<CSVRecord> rows(String csv) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new java.io.StringReader(csv))
                .getRecords();
    }

    /** Writes an instance's edges and requirements as an STP file. */
    static Path file(Path file, Instance instance) throws IOException {
        var graph = instance.graph();
        StringBuilder text =
                new StringBuilder("SECTION Graph\nNodes " + graph.nodeCount() + "\nEdges " + graph.edgeCount() + "\n");
        for (int e = 0; e < graph.edgeCount(); e++) {
            text.append("E " + (graph.source(e) + 1) + " " + (graph.target(e) + 1) + " " + graph.cost(e) + "\n");
        }
        text.append("END\nSECTION Requirements\n");
        IntStream.range(0, graph.nodeCount())
                .filter(instance::isCustomer)
                .forEach(
                        v -> text.append("R " + (v + 1) + " " + instance.sites().requirements()[v] + "\n"));
        return Files.writeString(file, text + "END\nEOF\n");
    }

    /** Returns a ring of three important nodes and a spur, whose optimum is 14. */
    static Instance ring() {
        return TestInstances.of(
                Problem.TWO_NCON,
                Instance.NONE,
                Instance.NONE,
                new int[] {2, 2, 2, 1, 0},
                0,
                1,
                3,
                1,
                2,
                4,
                2,
                0,
                5,
                2,
                3,
                2,
                3,
                4,
                1);
    }
}
