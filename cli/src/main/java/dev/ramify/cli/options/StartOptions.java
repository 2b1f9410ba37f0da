package dev.ramify.cli.options;

import dev.ramify.daemon.wire.Messages;
import dev.ramify.formats.Dataset;
import dev.ramify.formats.protect.ProtectionModel;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Solution;
import dev.ramify.v1.Options;
import dev.ramify.verify.Verdict;
import dev.ramify.verify.Verifier;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that hand earlier solutions to the search. */
public final class StartOptions {
    @Option(names = "--start", paramLabel = "FILE", description = "An earlier solution to start from.")
    private @Nullable Path start;

    @Option(names = "--repair", description = "Repair a --start that no longer fits the input, and start from that.")
    private boolean repair;

    @Option(
            names = "--audit",
            paramLabel = "FILE",
            description = "A best solution; warn of each reduction, cut or bound that excludes it.")
    private @Nullable Path audit;

    /** Reads the files that the flags name into some options. */
    public void addTo(Options.Builder options, ProblemOptions problem, ProtectionModel model, Dataset data) {
        if (repair && start == null) {
            throw new BadInputException("--repair needs a solution to repair; give one with --start");
        }
        if (start != null) {
            Solution network = model.toSolved(
                    repair ? problem.readWhatFits(start, model, data) : problem.readSolution(start, model, data));
            if (!repair) {
                requireFeasible("--start: " + start, network, model, "add --repair to mend it, or let ");
            }
            options.setStart(Messages.network(network)).setRepairStart(repair);
        }
        if (audit != null) {
            Solution network = model.toSolved(problem.readSolution(audit, model, data));
            requireFeasible("--audit: " + audit, network, model, "let ");
            options.setAudit(Messages.network(network));
        }
    }

    private static void requireFeasible(String place, Solution network, ProtectionModel model, String advice) {
        Verdict verdict = Verifier.verify(model.solved(), network);
        if (!verdict.feasible()) {
            throw new BadInputException(place + " is not feasible: "
                    + verdict.violations().get(0).message() + "; " + advice + "'ramify verify' list all that fails");
        }
    }
}
