package dev.ramify.daemon.job;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Divides cores among jobs, one core at a time. Each goes to the caller who has the fewest so far, and of those to the
 * one who has used the least. Within a caller it goes to the job that has the fewest, then by priority, and then to the
 * one that has waited longest. So more jobs than cores take turns. Not thread-safe.
 */
final class FairShare {
    /** A job that has got a core keeps one for at least this long. */
    static final Duration TURN = Duration.ofSeconds(1);

    /**
     * A job that has started holds a worker's memory even while it pauses, so a caller may start this many a core, and
     * one more that is brief.
     */
    private static final int STARTED_PER_CORE = 2;

    private static final class Caller {
        /** Core-nanoseconds beyond the caller who has used least. It is capped, so nobody pays for long ago. */
        double used;

        int cores;
        int started;
    }

    private static final class Claim {
        final Ticket ticket;
        final Caller caller;
        int cores;

        Claim(Ticket ticket, Caller caller) {
            this.ticket = ticket;
            this.caller = caller;
        }

        boolean isNew() {
            return cores == 0 && ticket.isWaiting();
        }

        void take() {
            caller.started += isNew() ? 1 : 0;
            caller.cores++;
            cores++;
        }
    }

    private static final Comparator<Claim> ORDER = Comparator.<Claim>comparingInt(claim -> claim.caller.cores)
            .thenComparingDouble(claim -> claim.caller.used)
            .thenComparingInt(claim -> claim.cores)
            .thenComparingLong(claim -> -(long) claim.ticket.priority)
            .thenComparing(claim -> claim.ticket.hasCores())
            .thenComparingLong(claim -> claim.ticket.hasCores() ? -claim.ticket.since : claim.ticket.since);

    private final int cores;
    private final Map<String, Caller> callers = new HashMap<>();
    private long chargedUntil;

    FairShare(int cores) {
        this.cores = cores;
    }

    /** Books the cores that some jobs have held since the last call. Call it before any job comes or goes. */
    void charge(List<Ticket> tickets, long now) {
        for (Ticket ticket : tickets) {
            callerOf(ticket).used += (double) ticket.cores().granted() * (double) (now - chargedUntil);
        }
        chargedUntil = now;
    }

    private Caller callerOf(Ticket ticket) {
        return callers.computeIfAbsent(ticket.owner, owner -> new Caller());
    }

    /** Grants each job its cores, and returns how many nobody wants. The jobs are in the order of their arrival. */
    int divide(List<Ticket> tickets, long now) {
        callers.keySet().retainAll(tickets.stream().map(ticket -> ticket.owner).collect(Collectors.toSet()));
        double least = callers.values().stream()
                .mapToDouble(caller -> caller.used)
                .min()
                .orElse(0);
        callers.values().forEach(caller -> {
            caller.used = Math.min(caller.used - least, (double) cores * (double) TURN.toNanos());
            caller.cores = 0;
            caller.started = 0;
        });
        List<Claim> claims = tickets.stream()
                .map(ticket -> new Claim(ticket, callerOf(ticket)))
                .toList();
        int left = cores;
        for (Claim claim : claims) {
            claim.caller.started += claim.ticket.isWaiting() ? 0 : 1;
            if (claim.ticket.hasCores() && now - claim.ticket.since < TURN.toNanos()) {
                claim.take();
                left--;
            }
        }
        for (; left > 0; left--) {
            Optional<Claim> next = claims.stream().filter(this::wantsMore).min(ORDER);
            if (next.isEmpty()) {
                break;
            }
            next.get().take();
        }
        claims.forEach(claim -> claim.ticket.grant(claim.cores, now));
        return left;
    }

    private boolean wantsMore(Claim claim) {
        return claim.isNew()
                ? claim.caller.started < (STARTED_PER_CORE + (claim.ticket.isBrief ? 1 : 0)) * cores
                : claim.cores < claim.ticket.cores().most();
    }
}
