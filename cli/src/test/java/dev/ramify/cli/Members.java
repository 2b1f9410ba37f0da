package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.client.RamifyClient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Three daemons of one core each, as processes on loopback that form a cluster. */
final class Members implements AutoCloseable {
    static final int COUNT = 3;
    static final int TIMEOUT_SECONDS = 3;

    private static final List<String> JAVA = List.of("-XX:TieredStopAtLevel=1", "@src/main/dist/bin/cluster.options");

    private final Path folder;
    private final DaemonProcess[] daemons = new DaemonProcess[COUNT];
    private final int[] clusterPorts = new int[COUNT];

    Members(Path folder) throws IOException {
        this.folder = folder;
        for (int i = 0; i < COUNT; i++) {
            start(i);
        }
    }

    /** Starts a member with the flags that are given, and those that make it one. */
    static DaemonProcess member(Path folder, int clusterPort, Object... flags) throws IOException {
        Stream<Object> own =
                Stream.of("--cores", 1, "--cluster-port", clusterPort, "--cluster-timeout", TIMEOUT_SECONDS);
        return new DaemonProcess(
                folder, JAVA, Stream.concat(own, Stream.of(flags)).toArray());
    }

    /** Reads the cluster port of a member that has just started. */
    static int clusterPortOf(DaemonProcess member) throws IOException {
        String line = member.process.inputReader().readLine();
        assertThat(line).matches("cluster on 127\\.0\\.0\\.1:\\d+");
        return Integer.parseInt(line.substring(line.lastIndexOf(':') + 1));
    }

    /** Starts a member, on its old ports and data if it has had any. Only the first has no --join. */
    void start(int i) throws IOException {
        List<Object> flags = new ArrayList<>(List.of("--port", daemons[i] == null ? 0 : daemons[i].port));
        for (int earlier = 0; earlier < i; earlier++) {
            flags.addAll(List.of("--join", "127.0.0.1:" + clusterPorts[earlier]));
        }
        daemons[i] = member(folder.resolve("member" + i), clusterPorts[i], flags.toArray());
        clusterPorts[i] = clusterPortOf(daemons[i]);
    }

    DaemonProcess get(int i) {
        return daemons[i];
    }

    /** Tells whether a job's owner has given subtrees to a member. */
    boolean branches(int helper, int owner, String job) throws IOException {
        return events(owner, "helper-branching", job).anyMatch(line -> line.contains(":" + clusterPorts[helper] + '"'));
    }

    /** Returns the number of a job's subtrees that its lost helpers held. */
    int subtreesTakenBack(int owner, String job) throws IOException {
        return events(owner, "helper-lost", job)
                .mapToInt(line -> Integer.parseInt(line.replaceFirst(".*\"subtrees\":(\\d+).*", "$1")))
                .sum();
    }

    private Stream<String> events(int member, String event, String job) throws IOException {
        return daemons[member].log().lines().filter(line -> line.contains(event) && line.contains(job));
    }

    /** Sends a signal to a member and its workers. */
    void signal(String name, int i) throws IOException, InterruptedException {
        String pids = Stream.concat(Stream.of(daemons[i].process.toHandle()), daemons[i].process.children())
                .map(process -> Long.toString(process.pid()))
                .collect(Collectors.joining(" "));
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + pids).start().waitFor();
    }

    /** Waits until a member counts so many. The test's timeout is the limit. */
    static void awaitCount(RamifyClient member, int count) throws InterruptedException {
        while (member.getVersion().getMembers() != count) {
            Thread.sleep(100);
        }
    }

    void awaitWhole() throws InterruptedException {
        for (DaemonProcess daemon : daemons) {
            try (RamifyClient client = RamifyClient.connect(daemon.address())) {
                awaitCount(client, COUNT);
            }
        }
    }

    @Override
    public void close() throws IOException, InterruptedException {
        for (int i = 0; i < COUNT && daemons[i] != null; i++) {
            signal("KILL", i);
            daemons[i].close();
        }
    }
}
