package dev.ramify.daemon.job;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.ramify.v1.Options;
import dev.ramify.v1.Preset;
import dev.ramify.v1.SolveRequest;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A daemon's jobs as a cluster sees them: those that others can help with, and its help with theirs. Thread-safe. */
public final class MutualAid {
    /** A job that is over sooner would gain nothing. */
    private static final double SHORTEST_SECONDS = 0.5;

    private final JobRegistry registry;
    private final Scheduler scheduler;
    private final Services services;

    MutualAid(JobRegistry registry, Scheduler scheduler, Services services) {
        this.registry = registry;
        this.scheduler = scheduler;
        this.services = services;
    }

    /** Returns the running jobs that can use more cores, by id, each with the way to take on one more helper. */
    public Map<String, Supplier<Assistance>> wantingHelp() {
        return registry.live().stream()
                .filter(job -> job.isRacing()
                        && job.seconds() >= SHORTEST_SECONDS
                        && wantsHelp(job.request().getOptions()))
                .collect(Collectors.toMap(job -> job.entry().id(), job -> () -> new Assistance(job, services)));
    }

    /** A number of threads is a limit that the caller has set, and the others are yardsticks that stay on one. */
    private static boolean wantsHelp(Options options) {
        return options.getThreads() == 0
                && !options.getRelaxation()
                && options.getPreset() != Preset.PRESET_PLAIN
                && options.getFormulation() != dev.ramify.v1.Formulation.FORMULATION_DFLOW;
    }

    /**
     * Helps with another daemon's job for as long as that goes, if there is room. Tells whether there was.
     *
     * @param request fetches what {@link Assistance#request} returns
     * @param owner calls {@link Assistance#exchange}
     * @param nudges is given what the nudge of {@link Assistance#request} is to run here
     */
    public boolean help(String jobId, Supplier<byte[]> request, UnaryOperator<byte[]> owner, Consumer<Runnable> nudges)
            throws InterruptedException, InvalidProtocolBufferException {
        if (!scheduler.hasCoreForGuest()) {
            return false;
        }
        SolveRequest parsed = SolveRequest.parseFrom(request.get());
        Optional<Ticket> ticket = scheduler.admitGuest(parsed);
        if (ticket.isPresent()) {
            try {
                new Guest(parsed, owner).run(jobId, ticket.get().cores(), services, nudges);
            } finally {
                ticket.get().release();
            }
        }
        return ticket.isPresent();
    }
}
