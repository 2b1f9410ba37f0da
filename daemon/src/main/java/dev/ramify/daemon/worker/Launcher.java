package dev.ramify.daemon.worker;

import dev.ramify.platform.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts worker processes with the daemon's own Java and class path. */
final class Launcher {
    /** The share of a worker's memory that is heap; the rest is for SCIP. */
    private static final double HEAP_SHARE = 0.6;

    /**
     * Keeps the optimising compiler to the hottest code, in small pieces. As it comes, it takes a core for a third of a
     * new worker's first minute.
     */
    private static final List<String> THRIFTY_COMPILER = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:MaxInlineLevel=4",
            "-XX:FreqInlineSize=100",
            "-XX:InlineSmallCode=1000",
            "-XX:Tier4InvocationThreshold=50000",
            "-XX:Tier4MinInvocationThreshold=2000",
            "-XX:Tier4CompileThreshold=200000",
            "-XX:Tier4BackEdgeThreshold=400000");

    private static final Path NICE = Path.of("/usr/bin/nice");

    private final List<String> command = new ArrayList<>();

    Launcher(WorkerSettings settings, Path dataFolder) {
        if (Boolean.getBoolean("ramify.niceWorkers") && Files.isExecutable(NICE)) {
            command.addAll(List.of(NICE.toString(), "-n", "10"));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        long heap = Math.max(16, (long) (HEAP_SHARE * (double) settings.memoryBytes()) >> 20);
        // The JVM's own first heap is so large that garbage, and the native memory it holds, would pile up for hours.
        command.addAll(List.of("-Xms" + Math.min(heap, 64) + "m", "-Xmx" + heap + "m"));
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:-UsePerfData", "-XX:-CreateCoredumpOnCrash"));
        command.addAll(THRIFTY_COMPILER);
        command.add("-XX:ErrorFile=" + dataFolder.toAbsolutePath().resolve("worker-crash-%p.log"));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches(
                        "(-XX:SharedArchiveFile=|-XX:TieredStopAtLevel=|-Xlog:disable|--enable-native-access"
                                + "|-D(ramify\\.|jna\\.|user\\.home=|java\\.io\\.tmpdir=)).*"))
                .forEach(command::add);
        command.add("-D" + Scratch.SPARE_PLACE + "=" + dataFolder.toAbsolutePath());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), WorkerMain.class.getName()));
    }

    Process start(Path socket) throws IOException {
        List<String> line = new ArrayList<>(command);
        line.add(socket.toString());
        ProcessBuilder worker = new ProcessBuilder(line).redirectErrorStream(true);
        // Each job has new threads, and glibc would give each its own arena to fragment.
        worker.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        return worker.start();
    }

    /** Waits for a new worker's connection; the process's death ends the wait. */
    static SocketChannel accept(ServerSocketChannel listener, Process process) throws IOException {
        var unused = process.onExit().thenRun(() -> {
            try {
                listener.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return listener.accept();
    }

    /** Returns a process's resident memory in bytes, or 0 where the system does not tell it the way Linux does. */
    static long residentBytes(long pid) {
        try (Stream<String> lines =
                Files.lines(Path.of("/proc", Long.toString(pid), "status"), StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .findFirst()
                    .orElse(0);
        } catch (IOException | UncheckedIOException e) {
            return 0;
        }
    }
}
