package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code ramify serve} as a process of its own, on loopback. */
final class DaemonProcess implements AutoCloseable {
    final Process process;
    final int port;

    private final Path log;

    /** For tests: it starts sooner without the optimising compiler. */
    static DaemonProcess start(Path folder, Object... flags) throws IOException {
        return new DaemonProcess(folder, List.of("-XX:TieredStopAtLevel=1"), flags);
    }

    DaemonProcess(Path folder, List<String> javaOptions, Object... flags) throws IOException {
        log = Files.createTempFile(Files.createDirectories(folder), "daemon", ".log");
        List<String> arguments = new ArrayList<>(
                List.of("serve", "--data-dir", folder.resolve("data").toString()));
        Stream.of(flags).map(String::valueOf).forEach(arguments::add);
        if (!arguments.contains("--port")) {
            arguments.addAll(List.of("--port", "0"));
        }
        process = command(javaOptions, arguments).redirectError(log.toFile()).start();
        String line = process.inputReader().readLine();
        assertThat(line).as(log()).matches("listening on 127\\.0\\.0\\.1:\\d+");
        port = Integer.parseInt(line.substring(line.lastIndexOf(':') + 1));
    }

    /** Returns any ramify command line as a process to start. */
    static ProcessBuilder command(List<String> javaOptions, List<String> arguments) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms64m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData"));
        line.addAll(javaOptions);
        line.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        line.addAll(arguments);
        ProcessBuilder process = new ProcessBuilder(line);
        // As the launch script has it.
        process.environment().put("MALLOC_ARENA_MAX", "2");
        return process;
    }

    String address() {
        return "127.0.0.1:" + port;
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    void awaitLog(String words) throws IOException, InterruptedException {
        while (!log().contains(words)) {
            Thread.sleep(10);
        }
    }

    /** Sends SIGKILL, and waits for the end. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
