package dev.ramify.cli;

import dev.ramify.client.Solving;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.io.InputFiles;
import dev.ramify.model.Instance;
import dev.ramify.v1.Event;
import dev.ramify.v1.Options;
import dev.ramify.v1.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramify solve}. */
@Command(
        description = "Solves one instance, showing each better solution and bound. Ctrl-C gives the best so far.",
        sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The instance.")
    private Path file;

    @Mixin
    private ProblemOptions problem;

    @Mixin
    private SearchOptions search;

    @Mixin
    private ServerOptions server;

    @Option(names = "--json", description = "Print one JSON object a line, and nothing else.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Options options = search.toOptions().build();
        Instance instance = problem.instance(InputFiles.read(file), note -> err.println("ramify: " + note));
        IntFunction<String> names = instance.sites()::name;
        Consumer<Event> view = json ? new JsonView(out, names) : new TextView(out, Terminal.isLive());
        return server.with(client -> {
            Solving solving = client.start(Messages.instance(instance), options, view);
            try (Interruption interruption = new Interruption(solving::interrupt)) {
                Result result = solving.await();
                result.getWarningsList().forEach(warning -> err.println("ramify: warning: " + Terminal.safe(warning)));
                return ExitCode.of(result);
            }
        });
    }
}
