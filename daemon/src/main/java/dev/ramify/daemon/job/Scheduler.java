package dev.ramify.daemon.job;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.v1.SolveRequest;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Admits jobs within a daemon's limits, and keeps its cores divided among them by {@link FairShare}. Guests, which are
 * other daemons' jobs, share the cores that are left. Thread-safe.
 */
final class Scheduler {
    private static final Duration REVIEW_INTERVAL = FairShare.TURN.dividedBy(4);

    /** A job that takes no more heap is not refused for the sake of large ones. */
    private static final long TRIFLING_BYTES = 10_000;

    /** The owner of all guests. A guest must not make the daemon refuse a job of its own for lack of memory. */
    private static final String GUEST = "cluster";

    private static final Metadata.Key<String> PUSHBACK =
            Metadata.Key.of("grpc-retry-pushback-ms", Metadata.ASCII_STRING_MARSHALLER);

    private final Capacity capacity;
    private final Clock clock;

    @GuardedBy("this")
    private final FairShare shares;

    @GuardedBy("this")
    private final List<Ticket> tickets = new ArrayList<>();

    @GuardedBy("this")
    private final List<Ticket> guests = new ArrayList<>();

    /** The cores that this daemon's own jobs do not want. */
    @GuardedBy("this")
    private int spareCores;

    @GuardedBy("this")
    private boolean reviewDue;

    Scheduler(Capacity capacity, Clock clock) {
        this.capacity = capacity;
        this.clock = clock;
        shares = new FairShare(capacity.cores());
        spareCores = capacity.cores();
    }

    /** Admits a new job, or refuses it with RESOURCE_EXHAUSTED. The request need not have been checked. */
    synchronized Ticket admit(String owner, SolveRequest request) {
        Ticket ticket = new Ticket(owner, request, capacity, this::leave);
        if (!fitsInHeap(ticket)) {
            throw refusal("the daemon's memory is taken by other jobs; try again later");
        }
        int needed = request.getOptions().getThreads() > 0 ? ticket.cores().most() : 1;
        if (request.getOptions().getFailIfBusy() && spareCores < needed) {
            throw refusal("the daemon's cores are busy and options.fail_if_busy is set; try again later");
        }
        int all = waiting(other -> true);
        int own = waiting(other -> other.owner.equals(owner));
        // Others cannot take a caller's first place in the queue.
        boolean isFull = all >= capacity.queue()
                && (capacity.queue() == 0 || tickets.stream().anyMatch(other -> other.owner.equals(owner)));
        enter(ticket);
        if (ticket.isWaiting() && (isFull || own >= capacity.callerQueue())) {
            leave(ticket);
            throw refusal(
                    isFull
                            ? "the queue is full with " + all + " jobs; try again later"
                            : "you have " + own + " jobs waiting, which is this daemon's limit for one caller;"
                                    + " try again when one has started");
        }
        return ticket;
    }

    private synchronized boolean fitsInHeap(Ticket ticket) {
        long held = Stream.concat(tickets.stream(), guests.stream().filter(guest -> ticket.owner.equals(GUEST)))
                .mapToLong(other -> other.bytes)
                .sum();
        return held == 0 || ticket.bytes <= TRIFLING_BYTES || held + ticket.bytes <= capacity.heapBytes();
    }

    synchronized boolean hasCoreForGuest() {
        return spareCores > guests.size();
    }

    /** Admits another daemon's job if it can have a core at once. It must leave when it has none. */
    synchronized Optional<Ticket> admitGuest(SolveRequest request) {
        Ticket ticket = new Ticket(GUEST, request, capacity, this::seeOff);
        if (!hasCoreForGuest() || !fitsInHeap(ticket)) {
            return Optional.empty();
        }
        guests.add(ticket);
        change(all -> {});
        return Optional.of(ticket);
    }

    private synchronized void seeOff(Ticket guest) {
        guests.remove(guest);
        change(all -> {});
    }

    /** Admits a job that was accepted before a restart, whatever the limits. */
    synchronized Ticket readmit(String owner, SolveRequest request) {
        Ticket ticket = new Ticket(owner, request, capacity, this::leave);
        enter(ticket);
        return ticket;
    }

    private synchronized int waiting(Predicate<Ticket> test) {
        return (int) tickets.stream().filter(Ticket::isWaiting).filter(test).count();
    }

    private synchronized void enter(Ticket ticket) {
        ticket.since = clock.nanoTime();
        ticket.jobsAhead = waiting(other -> other.owner.equals(ticket.owner) && other.priority >= ticket.priority);
        change(all -> all.add(ticket));
    }

    private void leave(Ticket ticket) {
        change(all -> all.remove(ticket));
    }

    private synchronized void change(Consumer<List<Ticket>> change) {
        long now = clock.nanoTime();
        shares.charge(tickets, now);
        change.accept(tickets);
        spareCores = shares.divide(tickets, now);
        for (int i = 0, left = spareCores; i < guests.size(); i++) {
            int others = guests.size() - i - 1;
            int share = Math.min(guests.get(i).cores().most(), (left + others) / (others + 1));
            guests.get(i).grant(share, now);
            left -= share;
        }
        if (tickets.size() > 1 && !reviewDue) {
            reviewDue = true;
            var unused = clock.at(now + REVIEW_INTERVAL.toNanos(), this::review);
        }
    }

    private synchronized void review() {
        reviewDue = false;
        change(all -> {});
    }

    synchronized Jobs.Load load() {
        int waiting = waiting(ticket -> true);
        return new Jobs.Load(
                tickets.size() - waiting,
                waiting,
                capacity.cores()
                        - spareCores
                        + guests.stream()
                                .mapToInt(guest -> guest.cores().granted())
                                .sum());
    }

    private static StatusRuntimeException refusal(String why) {
        Metadata trailers = new Metadata();
        trailers.put(PUSHBACK, "200");
        return Status.RESOURCE_EXHAUSTED.withDescription(why).asRuntimeException(trailers);
    }
}
