package dev.ramify.cli.jobs;

import com.google.common.base.Ascii;
import dev.ramify.cli.console.ExitCode;
import dev.ramify.cli.console.Terminal;
import dev.ramify.cli.options.ProblemOptions;
import dev.ramify.cli.options.SearchOptions;
import dev.ramify.cli.options.ServerOptions;
import dev.ramify.cli.view.JsonView;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.model.Instance;
import dev.ramify.v1.Options;
import dev.ramify.v1.SubmitRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramify submit}. */
@Command(
        description = "Hands an instance to a daemon, and prints the job's id once it is on disk.",
        sortOptions = false)
public final class SubmitCommand implements Callable<Integer> {
    private static final int LONGEST_LABEL = 200;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The instance.")
    private Path file;

    @Mixin
    private ProblemOptions problem;

    @Mixin
    private SearchOptions search;

    @Option(
            names = "--key",
            paramLabel = "TEXT",
            description = "Makes a repeat harmless: it prints the first job's id.")
    private String key = "";

    @Option(names = "--label", paramLabel = "TEXT", description = "What lists call the job. Default: the file's name.")
    private @Nullable String label;

    @Mixin
    private ServerOptions server;

    @Option(names = "--json", description = "Print the id in a JSON object.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Options.Builder options = search.toOptions().clearIncumbentNetworks();
        Instance instance = problem.model(problem.read(file), note -> Terminal.note(spec, note))
                .solved();
        String name = Ascii.truncate(String.valueOf(file.getFileName()), LONGEST_LABEL, "");
        SubmitRequest request = SubmitRequest.newBuilder()
                .setInstance(Messages.instance(instance))
                .setOptions(options)
                .setRequestKey(key)
                .setLabel(Objects.requireNonNullElse(label, name))
                .build();
        return server.withDaemon(client -> {
            String id = client.submit(request);
            spec.commandLine().getOut().println(json ? JsonView.line(line -> line.writeStringField("id", id)) : id);
            return ExitCode.SOLUTION;
        });
    }
}
