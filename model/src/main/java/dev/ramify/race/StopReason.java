package dev.ramify.race;

/** Why a job ended. */
public enum StopReason {
    COMPLETED,
    TIME_LIMIT,
    GAP_LIMIT,
    MEMORY_LIMIT,
    INTERRUPTED,
    SHUTDOWN,
    SOLVER_FAILURE
}
