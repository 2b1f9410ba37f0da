package dev.ramify.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** A ring a-b-c, a spur to d, and a dear way round the spur. The best network costs 4 + 3 + 5 + 2. */
record Hamlet(Path folder, Path ducts, Path sites) {
    static final String DUCTS = "from,to,cost\na,b,4\nb,c,3\nc,a,5\nc,d,2\nd,a,9\n";
    static final String SITES = "id,requirement,lon,lat\na,2,8,50\nb,2,8.1,50\nc,0,8.1,50.1\nd,1,8,50.1\n";

    static Hamlet in(Path folder) throws IOException {
        return new Hamlet(
                folder,
                Files.writeString(folder.resolve("ducts.csv"), DUCTS),
                Files.writeString(folder.resolve("sites.csv"), SITES));
    }

    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    Transcript run(String command, Object... more) {
        return Transcript.of(Stream.concat(Stream.of(command, ducts, "--nodes", sites), Arrays.stream(more))
                .toArray());
    }
}
