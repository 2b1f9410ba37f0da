package dev.ramify.cli;

import dev.ramify.cli.batch.BatchCommand;
import dev.ramify.cli.bench.BenchCommand;
import dev.ramify.cli.console.ExitCode;
import dev.ramify.cli.console.FlagAdvice;
import dev.ramify.cli.console.Interruption;
import dev.ramify.cli.console.Terminal;
import dev.ramify.cli.files.ConvertCommand;
import dev.ramify.cli.files.GenerateCommand;
import dev.ramify.cli.files.VerifyCommand;
import dev.ramify.cli.jobs.DeleteCommand;
import dev.ramify.cli.jobs.InterruptCommand;
import dev.ramify.cli.jobs.JobsCommand;
import dev.ramify.cli.jobs.SubmitCommand;
import dev.ramify.cli.jobs.WatchCommand;
import dev.ramify.cli.serve.ServeCommand;
import dev.ramify.cli.solve.SolveCommand;
import dev.ramify.cli.ui.UiCommand;
import dev.ramify.daemon.Embedded;
import dev.ramify.model.BadInputException;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. It turns every failure into one message and an exit code. */
@Command(
        name = "ramify",
        description = "An anytime solver for k-cardinality trees and survivable network design.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        footerHeading = "%nExit codes:%n",
        footer = "  0 a solution, 1 a failure, 2 bad input or usage, 3 infeasible,%n  4 stopped with no solution")
public final class Main {
    private static final Map<String, Supplier<Object>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("solve", SolveCommand::new);
        COMMANDS.put("ui", UiCommand::new);
        COMMANDS.put("verify", VerifyCommand::new);
        COMMANDS.put("convert", ConvertCommand::new);
        COMMANDS.put("completion", () -> new CompletionCommand(COMMANDS));
        COMMANDS.put("serve", ServeCommand::new);
        COMMANDS.put("submit", SubmitCommand::new);
        COMMANDS.put("watch", WatchCommand::new);
        COMMANDS.put("interrupt", InterruptCommand::new);
        COMMANDS.put("jobs", JobsCommand::new);
        COMMANDS.put("delete", DeleteCommand::new);
        COMMANDS.put("batch", BatchCommand::new);
        COMMANDS.put("generate", GenerateCommand::new);
        COMMANDS.put("bench", () -> new BenchCommand(Main.class));
    }

    private Main() {}

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"ramify " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    public static void main(String[] args) {
        if (args.length > 0
                && args[0].equals("solve")
                && Arrays.stream(args).noneMatch(arg -> arg.startsWith("--server"))) {
            Embedded.warmUp();
        }
        int code = run(args, writer(System.out), writer(System.err));
        Interruption.exit(code);
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), /* autoFlush= */ true);
    }

    /** Runs one command line and returns its exit code. */
    static int run(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations takes time, so only the one that is asked for is read.
        boolean known = args.length > 0 && COMMANDS.containsKey(args[0]);
        COMMANDS.forEach((name, command) -> {
            if (!known || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.setParameterExceptionHandler((e, given) -> {
            err.println("ramify: " + e.getMessage());
            err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return ExitCode.BAD_INPUT;
        });
        line.setExecutionExceptionHandler((e, command, parsed) -> report(e, err));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("ramify: out of memory; raise the heap, for example with RAMIFY_JAVA_OPTS=-Xmx8g");
            return ExitCode.FAILURE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof StatusRuntimeException call) {
            Status status = call.getStatus();
            String advice =
                    status.getCode() == Status.Code.UNAVAILABLE ? "; is 'ramify serve' running at --server?" : "";
            boolean callersFault =
                    status.getCode() == Status.Code.INVALID_ARGUMENT || status.getCode() == Status.Code.NOT_FOUND;
            err.println("ramify: "
                    + Terminal.safe(FlagAdvice.addTo(
                            callersFault ? String.valueOf(status.getDescription()) : call.getMessage() + advice)));
            return callersFault ? ExitCode.BAD_INPUT : ExitCode.FAILURE;
        }
        err.println("ramify: "
                + Terminal.safe(
                        FlagAdvice.addTo(Objects.requireNonNullElse(failure.getMessage(), failure.toString()))));
        return failure instanceof BadInputException ? ExitCode.BAD_INPUT : ExitCode.FAILURE;
    }
}
