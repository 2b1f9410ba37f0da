package dev.ramify.daemon.worker;

import com.google.common.primitives.Longs;
import dev.ramify.race.Dispatch;
import dev.ramify.race.SharedSearch;
import dev.ramify.solver.team.Reply;
import dev.ramify.solver.team.Report;
import java.time.Duration;

/**
 * How long a worker waits between its reports to the ledger. The pause is shortest while work changes hands. It grows
 * with each quiet report, since each takes the daemons at both ends a few milliseconds. Not thread-safe.
 */
final class ReportPace {
    /** The pause while the reports serve only to save the search. */
    static final Duration ALONE = Duration.ofMillis(500);

    private static final long AFTER_HAND_OVER = Duration.ofMillis(25).toNanos();
    private static final long SHORTEST = Duration.ofMillis(50).toNanos();
    private static final long LONGEST = Duration.ofMillis(250).toNanos();
    private static final double SLOWING = 1.1;

    /**
     * The pause is at least so many times as long as a report of subtrees took to make, as a search may grow large. A
     * report that a garbage collection held up must not silence the worker, so that has a limit.
     */
    private static final int LEAST_PAUSE_FACTOR = 30;

    private static final long LONGEST_FOR_EFFORT = Duration.ofSeconds(2).toNanos();

    private long pause = SHORTEST;
    private long rest;
    private boolean wantsWork;

    /** Notes a report, and how long it took to make. */
    void sent(Report report, Duration effort) {
        SharedSearch.Holding holding = report.holding();
        boolean isRoutine = holding != null && report.description().length == 0;
        rest = isRoutine ? Math.min(LEAST_PAUSE_FACTOR * effort.toNanos(), LONGEST_FOR_EFFORT) : 0;
        wantsWork = holding != null && holding.wanted() > 0;
    }

    /** Returns the pause after the reply to the latest report. */
    Duration after(Reply reply) {
        return Duration.ofNanos(Math.max(rest, reply.hasCompany() ? inCompany(reply) : ALONE.toNanos()));
    }

    private long inCompany(Reply reply) {
        long slower = (long) (SLOWING * (double) pause);
        Dispatch dispatch = reply.dispatch();
        if (dispatch != null) {
            pause = dispatch.movesWork() ? AFTER_HAND_OVER : Math.min(slower, LONGEST);
            return pause;
        }
        SharedSearch.Grant grant = reply.grant();
        boolean workMoves =
                grant != null && (grant.demand() > 0 || !grant.subtrees().isEmpty());
        pause = Longs.constrainToRange(wantsWork ? 0 : workMoves ? pause / 2 : slower, SHORTEST, LONGEST);
        return workMoves ? AFTER_HAND_OVER : pause;
    }
}
