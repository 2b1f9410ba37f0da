package dev.ramify.daemon.job;

import dev.ramify.daemon.wire.Messages;
import dev.ramify.model.Solution;
import dev.ramify.race.Standing;
import dev.ramify.v1.Bound;
import dev.ramify.v1.Event;
import org.jspecify.annotations.Nullable;

/**
 * A better solution or bound, kept in the model's form until a stream has room for it.
 *
 * @param standing the state after it
 * @param seconds the job's age
 * @param source the component to credit
 * @param solution the new solution; null for a bound
 */
record Update(
        Standing standing,
        double seconds,
        String source,
        @Nullable Solution solution) {

    Event.Builder toEvent(boolean withNetwork) {
        var progress = Messages.progress(standing, seconds);
        if (solution == null) {
            return Event.newBuilder()
                    .setBound(Bound.newBuilder().setProgress(progress).setSource(source));
        }
        var incumbent =
                dev.ramify.v1.Incumbent.newBuilder().setProgress(progress).setSource(source);
        if (withNetwork) {
            incumbent.setNetwork(Messages.network(solution));
        }
        return Event.newBuilder().setIncumbent(incumbent);
    }
}
