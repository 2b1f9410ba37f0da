package dev.ramify.cli.solve;

import com.google.common.base.Suppliers;
import dev.ramify.cli.console.ExitCode;
import dev.ramify.cli.console.Interruption;
import dev.ramify.cli.console.Terminal;
import dev.ramify.cli.options.ProblemOptions;
import dev.ramify.cli.options.SearchOptions;
import dev.ramify.cli.options.ServerOptions;
import dev.ramify.cli.options.StartOptions;
import dev.ramify.cli.view.JobNotes;
import dev.ramify.cli.view.JsonView;
import dev.ramify.cli.view.PlanView;
import dev.ramify.cli.view.TextView;
import dev.ramify.client.Solving;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.daemon.wire.Requests;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.plan.Plan;
import dev.ramify.formats.protect.ProtectionModel;
import dev.ramify.formats.risk.SharedRisk;
import dev.ramify.model.Instance;
import dev.ramify.v1.Event;
import dev.ramify.v1.Options;
import dev.ramify.v1.Result;
import dev.ramify.web.History;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
public final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "A map (OSM, GeoPackage, Shapefile, KML, GeoJSON),"
                    + " a table (CSV, xlsx) or a graph (STP, GraphML,"
                    + " GML, node-link JSON, SNDlib, TSPLIB, KCTLIB, OR-Library).")
    private Path file;

    @Mixin
    private ProblemOptions problem;

    @Mixin
    private SearchOptions search;

    @Mixin
    private StartOptions start;

    @Mixin
    private ServerOptions server;

    @Option(names = "--json", description = "Print one JSON object a line, and nothing else.")
    private boolean json;

    @Mixin
    private Outputs outputs;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Options.Builder options = search.toOptions();
        Dataset data = problem.read(file);
        ProtectionModel model = problem.model(data, this::note);
        Instance instance = model.stated();
        outputs.check(data, problem.files(file), this::note);
        start.addTo(options, problem, model, data);
        History history = new History();
        // The summary, the files and the warnings share one plan, which is made only if one of them asks.
        CompletableFuture<Result> ending = new CompletableFuture<>();
        Supplier<Plan> plan = Suppliers.memoize(() -> new Plan(
                instance, data, Requests.network(instance, ending.join().getNetwork(), "result.network")))::get;
        Consumer<Event> view = json
                ? new JsonView(out, instance.sites()::name)
                : new TextView(
                        out,
                        Terminal.isLive(),
                        result -> data.features().drawn() ? PlanView.totals(plan.get()) : List.of());
        Consumer<Event> listener =
                history.andThen(JobNotes.around(view, spec.commandLine().getErr()));
        StatedEvents stated = new StatedEvents(model);
        return server.with(client -> {
            // Ctrl-C is caught from before the first event, and until the files are written.
            CompletableFuture<Solving> started = new CompletableFuture<>();
            try (Interruption interruption =
                    new Interruption(() -> started.join().interrupt())) {
                Solving solving = client.start(Messages.instance(model.solved()), options.build(), event -> {
                    Event own = stated.translate(event);
                    if (own.hasResult()) {
                        ending.complete(own.getResult());
                    }
                    listener.accept(own);
                });
                started.complete(solving);
                var unused = solving.await();
                Result result = ending.join();
                interruption.awaitFiles();
                StatedEvents.wayOut(result).ifPresent(this::note);
                if (outputs.wanted()) {
                    String name = String.valueOf(file.getFileName());
                    outputs.write(plan.get(), history.record(name, options.getThreads(), result), result, this::note);
                }
                if (result.hasNetwork()
                        && instance.problem().survivable()
                        && !data.features().ducts().isEmpty()) {
                    PlanView.warnings(SharedRisk.in(plan.get())).forEach(warning -> note("warning: " + warning));
                }
                return ExitCode.of(result);
            }
        });
    }

    private void note(String text) {
        Terminal.note(spec, text);
    }
}
