package dev.ramify.exact.scip;

import com.sun.jna.Pointer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The callbacks by which SCIP asks about the rows it cannot see. This object keeps them reachable, so it must outlive
 * its SCIP instance.
 *
 * <p>Nothing may be thrown through native code. The first throwable is kept for {@link #rethrow()}, and SCIP is told to
 * stop. From then on every answer is "infeasible", so a check that was cut short never accepts a point.
 */
final class ConstraintHandler {
    static final int DID_NOT_FIND = 3;
    static final int FEASIBLE = 4;
    static final int INFEASIBLE = 5;
    static final int CUTOFF = 7;
    static final int SEPARATED = 8;

    /** After the handlers of integrality and of linear rows, so that points to be judged already meet those. */
    private static final int LATE = -2_000_000;

    /** The answers, as {@code SCIP_RESULT} values. */
    interface Logic {
        int separate();

        int enforce();

        /** Judges a solution, or with null the current pseudo solution. */
        int check(@Nullable Pointer solution);
    }

    private final ScipModel model;
    private final Scip.EnforceLp enforceLp;
    private final Scip.EnforcePseudo enforcePseudo;
    private final Scip.Check check;
    private final Scip.Lock lock;
    private final Scip.SeparateLp separateLp;
    private long handle;
    private @Nullable Throwable failure;

    ConstraintHandler(ScipModel model, Logic logic) {
        this.model = model;
        separateLp = (scip, handler, conss, count, useful, result) -> answer(result, logic::separate, CUTOFF);
        enforceLp = (scip, handler, conss, count, useful, infeasible, result) ->
                answer(result, () -> infeasible != 0 ? INFEASIBLE : logic.enforce(), CUTOFF);
        enforcePseudo = (scip, handler, conss, count, useful, infeasible, beyond, result) ->
                answer(result, () -> infeasible != 0 || beyond != 0 ? INFEASIBLE : logic.check(null), CUTOFF);
        check = (scip, handler, conss, count, solution, integrality, rows, print, completely, result) ->
                answer(result, () -> logic.check(solution), INFEASIBLE);
        lock = (scip, handler, cons, type, positive, negative) -> {
            try {
                model.lockVariables(type, positive + negative);
                return Scip.OKAY;
            } catch (RuntimeException | Error e) {
                failure = failure == null ? e : failure;
                return Scip.ERROR;
            }
        };
    }

    void include() {
        long[] made = new long[1];
        Scip.check(Scip.SCIPincludeConshdlrBasic(
                model.pointer(),
                made,
                "dcut",
                "connectivity",
                LATE,
                LATE,
                -1,
                0,
                enforceLp,
                enforcePseudo,
                check,
                lock,
                0));
        handle = made[0];
        Scip.check(Scip.SCIPsetConshdlrSepa(model.pointer(), handle, separateLp, 0, 1, 100, 0));
        Scip.check(Scip.SCIPsetIntParam(model.pointer(), "constraints/dcut/sepafreq", 1));
    }

    long handle() {
        return handle;
    }

    /** An error code would make SCIP print a trace, so it is interrupted instead; its result is then never read. */
    private int answer(Pointer result, IntSupplier logic, int refusal) {
        int answer = refusal;
        try {
            answer = failure == null ? logic.getAsInt() : refusal;
        } catch (RuntimeException | Error e) {
            failure = failure == null ? e : failure;
        }
        result.setInt(0, failure == null ? answer : refusal);
        return failure == null ? Scip.OKAY : Scip.SCIPinterruptSolve(model.pointer());
    }

    /** Throws what a callback caught, if anything. */
    void rethrow() {
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
