package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A small map in a folder, written as a table of well-known text in metres, and the commands that run on it. */
record Town(Path folder) {
    /** Returns a road of a kilometre, with a site at each end. */
    static Town ofOneRoad(Path folder) {
        Town town = new Town(folder);
        town.streets("kind", "0 0,1000 0;road");
        town.sites("A,0,0", "B,1000,0");
        return town;
    }

    /** Writes a file from its lines. */
    Path file(String name, String... lines) {
        try {
            return Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the streets, each as "0 0,100 0", with the values of some columns after semicolons. */
    void streets(String columns, String... courses) {
        file(
                "streets.csv",
                Stream.concat(
                                Stream.of("WKT;" + columns),
                                Stream.of(courses).map(course -> course.replaceFirst("[^;]*", "LINESTRING ($0)")))
                        .toArray(String[]::new));
    }

    /** Writes the sites, each as "name,x,y,requirement,prize,root". */
    void sites(String... rows) {
        file("sites.csv", "name,x,y,requirement,prize,root", String.join("\n", rows));
    }

    /** Returns the words that name the two files. */
    List<Object> input() {
        return List.of(folder.resolve("streets.csv"), "--sites", folder.resolve("sites.csv"));
    }

    Transcript run(String command, Object... more) {
        return Transcript.of(Stream.of(List.of(command), input(), List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    Transcript solve(Object... more) {
        return run(
                "solve",
                Stream.concat(Stream.of(more), Stream.of("--json", "--threads", 1))
                        .toArray());
    }

    /** Returns the optimum. */
    double cost(Object... more) {
        return objective(solve(more));
    }

    static double objective(Transcript run) {
        assertThat(run.code()).as(run.err() + run.out()).isZero();
        return Math.round(1e6 * run.last().get("objective").asDouble()) / 1e6;
    }

    /** Returns the message of a run that must be refused. */
    String refusal(Object... more) {
        Transcript run = solve(more);
        assertThat(run.code()).as(run.err()).isEqualTo(2);
        return run.err();
    }
}
