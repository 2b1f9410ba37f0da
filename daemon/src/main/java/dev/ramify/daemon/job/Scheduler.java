package dev.ramify.daemon.job;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.v1.SolveRequest;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Admits jobs within a daemon's limits, and keeps its cores divided among them by {@link FairShare}. Thread-safe. */
final class Scheduler {
    private static final Duration REVIEW_INTERVAL = FairShare.TURN.dividedBy(4);

    private static final Metadata.Key<String> PUSHBACK =
            Metadata.Key.of("grpc-retry-pushback-ms", Metadata.ASCII_STRING_MARSHALLER);

    private final Capacity capacity;
    private final Clock clock;

    @GuardedBy("this")
    private final FairShare shares;

    @GuardedBy("this")
    private final List<Ticket> tickets = new ArrayList<>();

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
        enter(ticket);
        if (ticket.isWaiting() && (all >= capacity.queue() || own >= capacity.callerQueue())) {
            leave(ticket);
            throw refusal(
                    all >= capacity.queue()
                            ? "the queue is full with " + all + " jobs; try again later"
                            : "you have " + own + " jobs waiting, which is this daemon's limit for one caller;"
                                    + " try again when one has started");
        }
        return ticket;
    }

    private synchronized boolean fitsInHeap(Ticket ticket) {
        long held = tickets.stream().mapToLong(other -> other.bytes).sum();
        return held == 0 || held + ticket.bytes <= capacity.heapBytes();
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
        return new Jobs.Load(tickets.size() - waiting, waiting, capacity.cores() - spareCores);
    }

    private static StatusRuntimeException refusal(String why) {
        Metadata trailers = new Metadata();
        trailers.put(PUSHBACK, "200");
        return Status.RESOURCE_EXHAUSTED.withDescription(why).asRuntimeException(trailers);
    }
}
