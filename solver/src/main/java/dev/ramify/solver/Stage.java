package dev.ramify.solver;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.model.Backbone;
import dev.ramify.model.NormalForm;
import dev.ramify.model.Solution;
import dev.ramify.numerics.Tolerance;
import dev.ramify.race.Audit;
import dev.ramify.race.Candidate;
import dev.ramify.race.FractionalSolution;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SearchState;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.SharedWork;
import dev.ramify.race.Subproblem;
import dev.ramify.solver.team.Participant;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One problem on the way from the input to the proof: the scaled input, or what presolve and restarts have left of it.
 * It lifts a race's findings back to the job's response.
 */
final class Stage implements SearchState.Parent {
    /** Below this magnitude every method tells one step from the next, so scaling anew would gain nothing. */
    private static final double HARMLESS_MAGNITUDE = 1e9;

    /** The input is scaled anew once a solution leaves only this share of the magnitude's span. */
    private static final double OUTGROWN = 1e-3;

    private final SharedResponse response;
    private final ScaledProblem scaled;
    /** The problems between the scaled input and this one, which is the last. */
    private final List<Subproblem> steps;

    private final Participant participant;
    private final double firstObjective;
    private final SearchState state;

    /** Makes the first stage, given the solution that the input was scaled by, which need not have been published. */
    static Stage of(
            SharedResponse response,
            ScaledProblem scaled,
            @Nullable Solution known,
            Audit audit,
            Participant participant) {
        Backbone backbone = response.backbone();
        double firstObjective =
                known == null ? Double.POSITIVE_INFINITY : scaled.form().value(backbone.project(known));
        Solution witness = audit.solution() == null ? null : backbone.project(audit.solution());
        Audit own = witness == null ? audit : new Audit(witness, scaled.form().value(witness), audit.failures());
        Stage stage = new Stage(response, scaled, List.of(), firstObjective, own, participant);
        stage.adoptBest();
        return stage;
    }

    /** Makes the stage that another process has {@link #describe described}. */
    static Stage read(Unpacker in, SharedResponse response, Audit audit, Participant participant) {
        String known = in.text();
        ScaledProblem scaled =
                new ScaledProblem(response.instance(), response.form(), known.isEmpty() ? null : new BigDecimal(known));
        Incumbent best = response.snapshot().best();
        Stage stage = of(response, scaled, best == null ? null : best.solution(), audit, participant);
        for (int left = in.whole(); left > 0; left--) {
            NormalForm form = stage.state.form();
            stage = stage.narrowTo(in.flag() ? Kernel.unpack(in, form) : new Renumbering(form));
        }
        return stage;
    }

    /** The scaling and the renumbering come out the same each time, so only the kernels are written. */
    private void describe(Packer out) {
        out.text(Objects.toString(scaled.known(), "")).list(steps, (step, same) -> {
            out.flag(step instanceof Kernel);
            if (step instanceof Kernel kernel) {
                kernel.pack(out);
            }
        });
    }

    private Stage(
            SharedResponse response,
            ScaledProblem scaled,
            List<Subproblem> steps,
            double firstObjective,
            Audit audit,
            Participant participant) {
        this.response = response;
        this.scaled = scaled;
        this.steps = steps;
        this.participant = participant;
        this.firstObjective = firstObjective;
        NormalForm form =
                steps.isEmpty() ? scaled.form() : steps.get(steps.size() - 1).form();
        state = new SearchState(form, scaled.tolerance(), this, audit, response.statistics());
    }

    SearchState state() {
        return state;
    }

    /** Returns the stage of a smaller problem, with the solutions that it still holds. */
    Stage narrowTo(Subproblem smaller) {
        Audit audit = state.audit();
        Audit own = new Audit(smaller.project(audit.solution()), audit.value(), audit.failures());
        List<Subproblem> more =
                Stream.concat(steps.stream(), Stream.of(smaller)).toList();
        Stage next = new Stage(response, scaled, more, firstObjective, own, participant);
        next.state.continueFrom(state);
        for (Candidate candidate : state.elite()) {
            Solution kept = smaller.project(candidate.solution());
            if (kept != null) {
                next.state.offer(kept, Solver.PRESOLVE);
            }
        }
        Solution best = state.best();
        if (best != null && smaller.project(best) == null) {
            // What is left of it is a point from which the heuristics can build it again.
            next.state.setFractional(FractionalSolution.of(smaller.form().graph(), smaller.trace(best)));
        }
        return next;
    }

    /** Gives the race the response's best solution, or just its objective if this problem has lost it. */
    void adoptBest() {
        Incumbent best = response.snapshot().best();
        if (best == null) {
            return;
        }
        Solution own = response.backbone().project(best.solution());
        for (Subproblem step : steps) {
            own = step.project(own);
        }
        if (own != null) {
            state.offer(own, best.source());
        }
        state.refresh();
    }

    private Solution lift(Solution solution) {
        Solution lifted = solution;
        for (int i = steps.size() - 1; i >= 0; i--) {
            lifted = steps.get(i).lift(lifted);
        }
        return response.backbone().lift(lifted);
    }

    @Override
    public void share(SharedWork work) {
        participant.open(new Participant.End(work, state), out -> {
            describe(out);
            work.describe(out);
        });
    }

    /** Tells whether a far better solution has made huge numbers needless that this stage still works with. */
    boolean isOutgrown() {
        return scaled.tolerance().magnitude() > HARMLESS_MAGNITUDE && objective() < OUTGROWN * firstObjective;
    }

    /** Tells whether a better solution has been found since the input was scaled. */
    boolean hasImproved() {
        return objective() < firstObjective;
    }

    @Override
    public void offer(Solution solution, String source) {
        if (response.offer(lift(solution), source)) {
            response.statistics().count(source, "improvements", 1);

            if (isOutgrown()) {
                state.stop();
            }
        }
    }

    @Override
    public double objective() {
        Incumbent best = response.snapshot().best();
        return best == null
                ? Double.POSITIVE_INFINITY
                : scaled.fromInput(best.verdict().exactObjective());
    }

    @Override
    public boolean raiseBound(double bound, String source) {
        BigDecimal exact = scaled.toInput(bound);
        double nearest = exact.doubleValue();
        Incumbent best = response.snapshot().best();
        if (best != null && exact.compareTo(best.verdict().exactObjective()) >= 0) {
            return response.raiseBound(nearest, source);
        }
        // A bound that is short must look short, even where one double stands for many steps.
        double safe = scaled.tellsStepsApart(nearest) || exact.signum() == 0 ? nearest : Math.nextDown(nearest);
        boolean near = best != null && !scaled.hasStep() && Tolerance.atMost(best.objective(), safe);
        return near ? response.closeGap(safe, source) : response.raiseBound(safe, source);
    }

    @Override
    public void setRelaxation(double value) {
        response.setRelaxation(scaled.toInput(value).doubleValue());
    }
}
