package dev.ramify.daemon.wire;

import dev.ramify.race.SharedResponse;
import dev.ramify.v1.Event;
import dev.ramify.v1.Progress;

/** Takes solutions and bounds from another process into a job's response, which verifies each solution. */
public final class Findings {
    private Findings() {}

    /**
     * Takes an event with a solution or a bound.
     *
     * @throws RuntimeException if its solution is none
     */
    public static void take(Event event, SharedResponse response) {
        Progress progress = event.getBound().getProgress();
        if (event.hasBound() && isProof(progress, response)) {
            response.closeGap(progress.getLowerBound(), event.getBound().getSource());
        } else if (event.hasBound()) {
            response.raiseBound(progress.getLowerBound(), event.getBound().getSource());
        } else if (!response.isStopped()) {
            var found = event.getIncumbent();
            response.offer(Requests.network(response.instance(), found.getNetwork(), "network"), found.getSource());
        }
    }

    /** Tells whether the sender has closed the gap to a solution that is verified here. */
    private static boolean isProof(Progress progress, SharedResponse response) {
        return progress.hasGap()
                && progress.getGap() == 0
                && response.snapshot().objective() <= progress.getObjective();
    }
}
