package dev.ramify.cli.jobs;

import dev.ramify.cli.console.ExitCode;
import dev.ramify.cli.options.ServerOptions;
import dev.ramify.model.BadInputException;
import dev.ramify.v1.JobInfo;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ramify jobs}. */
@Command(description = "Lists your jobs on a daemon, the newest first.", sortOptions = false)
public final class JobsCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Option(names = "--limit", paramLabel = "N", description = "List at most this many. Default: all.")
    private long limit = Long.MAX_VALUE;

    @Mixin
    private ServerOptions server;

    @Option(names = "--json", description = "Print one JSON object a line, and nothing else.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        if (limit < 0) {
            throw new BadInputException("--limit is " + limit + "; use 0 or more");
        }
        PrintWriter out = spec.commandLine().getOut();
        return server.withDaemon(client -> {
            Stream<JobInfo> jobs = client.listJobs().limit(limit);
            if (json) {
                jobs.map(JobRows::asJson).forEach(out::println);
            } else {
                out.println(JobRows.header());
                JobRows.asText(jobs.toList()).forEach(out::println);
            }
            return ExitCode.SOLUTION;
        });
    }
}
