package dev.ramify.heuristics.step;

import dev.ramify.model.Solution;

/** The heuristic steps that every family of problems offers. All results are feasible. Not thread-safe. */
public interface PrimalHeuristic {

    /** Builds a solution from nothing, as quickly as possible. */
    Solution construct();

    /** Builds a solution that follows a fractional point. */
    Solution round(Rounding rounding);

    /** Builds a solution from any subgraph: keeps the part of it that still serves, and adds what is missing. */
    Solution repair(Solution draft);

    /** Returns a solution nearby that is no dearer. */
    Solution polish(Solution solution);

    /** Returns a random neighbour, which may be dearer. */
    Solution perturb(Solution solution);
}
