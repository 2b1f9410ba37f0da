package dev.ramify.cli;

import dev.ramify.daemon.Daemon;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ramify serve}. */
@Command(description = "Runs the daemon until Ctrl-C or SIGTERM.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--host", description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "0 takes a free one. Default: ${DEFAULT-VALUE}.")
    private int port = 7411;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Daemon daemon = new Daemon(host, port);
                Interruption interruption = new Interruption(daemon::close)) {
            spec.commandLine().getOut().println("listening on " + host + ":" + daemon.port());
            daemon.awaitTermination();
        }
        return ExitCode.SOLUTION;
    }
}
