package dev.ramify.cli.solve;

import dev.ramify.cli.options.ProblemOptions;
import dev.ramify.cli.options.SearchOptions;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.wire.Requests;
import dev.ramify.formats.AtomicFile;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.ReadOptions;
import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.protect.ProtectionModel;
import dev.ramify.formats.solution.SearchRecord;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Instance;
import dev.ramify.v1.Event;
import dev.ramify.v1.Options;
import dev.ramify.v1.Result;
import dev.ramify.web.page.Planner;
import dev.ramify.web.report.HtmlReport;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lends the page the flags, the model and the outputs of {@link SolveCommand}. */
public final class PagePlanner implements Planner {
    /** The flags that say what to solve, and how. */
    @Command
    private static final class Parsed implements Flags {
        private final Consumer<String> notes;

        @Mixin
        private ProblemOptions problem;

        @Mixin
        private SearchOptions search;

        Parsed(Consumer<String> notes) {
            this.notes = notes;
        }

        @Override
        public ReadOptions reading() {
            return problem.readOptions();
        }

        @Override
        public ProtectionModel model(Dataset data) {
            return problem.model(data, notes);
        }

        @Override
        public Options.Builder search() {
            return search.toOptions();
        }
    }

    @Override
    public Flags parse(List<String> arguments, Consumer<String> notes) {
        Parsed flags = new Parsed(notes);
        try {
            var unused = new CommandLine(flags)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(arguments.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
        flags.problem.sendNotesTo(notes);
        return flags;
    }

    @Override
    public dev.ramify.v1.Instance message(Instance instance) {
        return Messages.instance(instance);
    }

    @Override
    public Instance instance(dev.ramify.v1.Instance message) {
        return Requests.instance(message);
    }

    @Override
    public Event stated(ProtectionModel model, Event event) {
        return new StatedEvents(model).translate(event);
    }

    @Override
    public AtomicFile.Bytes output(String name, Dataset data, Plan plan, SearchRecord search, Result result) {
        if (name.endsWith(".html")) {
            return AtomicFile.utf8(out -> HtmlReport.write(plan, search, result, out));
        }
        OutputFormat format = OutputFormat.of(name);
        if (!format.holds(result)) {
            throw new BadInputException("there is no solution to write; the report tells why");
        }
        format.check(name, data, note -> {});
        return format.content(plan, search, result);
    }
}
