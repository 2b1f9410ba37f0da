package dev.ramify.cli;

import dev.ramify.v1.Result;

/** The process's exit codes. */
final class ExitCode {
    static final int SOLUTION = 0;
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int NO_SOLUTION = 4;

    private ExitCode() {}

    static int of(Result result) {
        if (result.hasRelaxation()) {
            return SOLUTION;
        }
        return switch (result.getStatus()) {
            case STATUS_OPTIMAL, STATUS_FEASIBLE -> SOLUTION;
            case STATUS_INFEASIBLE -> INFEASIBLE;
            default ->
                result.getStopReason() == dev.ramify.v1.StopReason.STOP_REASON_SOLVER_FAILURE ? FAILURE : NO_SOLUTION;
        };
    }
}
