package dev.ramify.daemon.cluster;

import com.google.common.base.Throwables;
import com.google.common.collect.Comparators;
import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.ramify.daemon.job.Assistance;
import dev.ramify.daemon.job.Clock;
import dev.ramify.daemon.job.CoalescingTask;
import dev.ramify.daemon.job.MutualAid;
import dev.ramify.daemon.job.Threads;
import dev.ramify.daemon.monitor.Log;
import dev.ramify.solver.team.Checkpoint;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteCompute;
import org.apache.ignite.IgniteException;
import org.apache.ignite.Ignition;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.lang.IgniteFuture;

/**
 * Asks the other members to help with this daemon's jobs, and helps with theirs. Each help is one long job on Ignite's
 * compute grid. However that ends, also by the loss of its member, its open subtrees go back to the job's ledger.
 * Thread-safe.
 */
public final class Cluster implements AutoCloseable {
    /** Rises with each change to what members send each other. */
    private static final int PROTOCOL = 3;

    private static final Duration ROUND = Duration.ofMillis(250);

    /** The pause before a member is asked again. It doubles each time that its help ends before the job does. */
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    private static final byte[] NOTHING = {};

    /**
     * The longest that a call or a helper's silence may last, in timeouts of the cluster. Ignite tells of a member that
     * is gone, but not of an answer that it could not deliver.
     */
    private static final int PATIENCE = 6;

    /** A job, and a member that may help with it. */
    private record Pair(String job, UUID member) {}

    /** When to ask a member next, and how long the pause after that will be. */
    private record Turn(long due, Duration pause) {}

    private final MutualAid jobs;
    private final Clock clock;
    private final Log log;
    private final int port;
    private final Duration patience;
    private final Map<String, Session> sessions = new ConcurrentHashMap<>();

    /** What a nudge runs, for each session in which this member helps. */
    private final Map<String, Runnable> nudges = new ConcurrentHashMap<>();

    private final Set<Pair> asked = ConcurrentHashMap.newKeySet();
    private final Map<Pair, Turn> turns = new ConcurrentHashMap<>();
    private final Membership membership;
    private final Clock.Alarm rounds;

    @GuardedBy("this")
    private boolean closed;

    /**
     * Joins the cluster, or founds it if no member answers. A failure's message is fit for the operator.
     *
     * @param release all members must have the same
     * @param folder where Ignite may write
     */
    public Cluster(
            ClusterSettings settings, String release, MutualAid jobs, int cores, Path folder, Clock clock, Log log)
            throws IOException {
        this.jobs = jobs;
        this.clock = clock;
        this.log = log;
        patience = settings.timeout().multipliedBy(PATIENCE);
        port = freePort(settings.address());
        String tag = release + " (format " + Checkpoint.FORMAT + ", protocol " + PROTOCOL + ")";
        try {
            membership = new Membership(
                    settings,
                    contact -> {
                        Ignite node = Ignition.start(IgniteSetup.of(settings, port, contact, tag, cores, folder, log));
                        Call.receiveOn(
                                node, (verb, sender, session, body) -> answer(node, verb, sender, session, body));
                        return node;
                    },
                    clock,
                    log);
        } catch (IgniteException e) {
            throw new IOException(
                    "cannot join the cluster: " + Throwables.getRootCause(e).getMessage(), e);
        }
        rounds = clock.every(ROUND, new CoalescingTask(Threads.upTo(1, "ramify-cluster"), this::round)::request);
    }

    private static int freePort(InetSocketAddress address) throws IOException {
        try (ServerSocket probe = new ServerSocket(address.getPort(), 1, address.getAddress())) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new IOException(
                    "cannot listen for members on " + address.getHostString() + ":" + address.getPort() + " ("
                            + e.getMessage() + "); choose another --cluster-port",
                    e);
        }
    }

    /** Returns the port on which other members find this one. */
    public int port() {
        return port;
    }

    /** Returns the number of members, with this one. */
    public int members() {
        try {
            return membership.node().cluster().nodes().size();
        } catch (IllegalStateException nodeIsStartingAnew) {
            return 1;
        }
    }

    private synchronized void round() {
        if (closed) {
            return;
        }
        sessions.values().forEach(session -> session.loseIfSilentFor(patience));
        try {
            membership.keepUp();
            Ignite node = membership.node();
            Map<String, Supplier<Assistance>> wanting = jobs.wantingHelp();
            turns.keySet().removeIf(pair -> !wanting.containsKey(pair.job()));
            for (ClusterNode member : node.cluster().forRemotes().nodes()) {
                wanting.forEach((job, assistance) -> ask(node, member, job, assistance));
            }
        } catch (RuntimeException e) {
            log.warn("cluster-trouble", "message", e.toString());
        }
    }

    private void ask(Ignite node, ClusterNode member, String job, Supplier<Assistance> opening) {
        Pair pair = new Pair(job, member.id());
        Turn turn = turns.getOrDefault(pair, new Turn(clock.nanoTime(), FIRST_PAUSE));
        if (clock.nanoTime() - turn.due() < 0 || !asked.add(pair)) {
            return;
        }
        String id = UUID.randomUUID().toString();
        Session session = new Session(job, addressOf(member), opening.get(), () -> nudge(node, member.id(), id), log);
        sessions.put(id, session);
        var unusedCleaning = session.ended().thenAccept(wasTakenOn -> {
            Duration pause = wasTakenOn ? Comparators.min(turn.pause().multipliedBy(2), LONGEST_PAUSE) : turn.pause();
            sessions.remove(id);
            turns.put(pair, new Turn(clock.nanoTime() + pause.toNanos(), pause));
            asked.remove(pair);
        });
        try {
            Call call = new Call(Call.Verb.HELP, idOf(node), id, job.getBytes(StandardCharsets.UTF_8));
            IgniteFuture<byte[]> help = on(node, member.id()).callAsync(call);
            help.listen(done -> end(session, done));
            var unusedCancelling = session.ended().thenRun(help::cancel);
        } catch (RuntimeException e) {
            session.end(/* wasTakenOn= */ true);
            throw e;
        }
    }

    private void nudge(Ignite node, UUID member, String session) {
        try {
            var unused = call(node, member, Call.Verb.NUDGE, session, NOTHING);
        } catch (RuntimeException helperIsLost) {
            // If it is not, its next report fetches the solution.
        }
    }

    private byte[] call(Ignite node, UUID member, Call.Verb verb, String session, byte[] body) {
        return on(node, member).withTimeout(patience.toMillis()).call(new Call(verb, idOf(node), session, body));
    }

    private static void end(Session session, IgniteFuture<byte[]> help) {
        try {
            session.end(/* wasTakenOn= */ help.get().length > 0);
        } catch (RuntimeException e) {
            session.lose(Throwables.getRootCause(e).toString());
        }
    }

    private static String addressOf(ClusterNode member) {
        return member.addresses().iterator().next() + ":" + member.attribute(IgniteSetup.PORT);
    }

    private static UUID idOf(Ignite node) {
        return node.cluster().localNode().id();
    }

    /** A call is for one member, so Ignite must not try it on another. */
    private static IgniteCompute on(Ignite node, UUID member) {
        return node.compute(node.cluster().forNodeId(member)).withNoFailover();
    }

    private byte[] answer(Ignite node, Call.Verb verb, UUID sender, String session, byte[] body) throws IOException {
        if (verb == Call.Verb.HELP) {
            return help(node, sender, session, new String(body, StandardCharsets.UTF_8)) ? new byte[1] : NOTHING;
        }
        if (verb == Call.Verb.NUDGE) {
            nudges.getOrDefault(session, () -> {}).run();
            return NOTHING;
        }
        Session known = sessions.get(session);
        if (known == null) {
            throw new IllegalStateException("this help has been given up");
        }
        return known.answer(verb, body);
    }

    private boolean help(Ignite node, UUID owner, String session, String job) throws IOException {
        try {
            return jobs.help(
                    job,
                    () -> call(node, owner, Call.Verb.FETCH, session, NOTHING),
                    parcel -> call(node, owner, Call.Verb.EXCHANGE, session, parcel),
                    action -> nudges.put(session, action));
        } catch (InterruptedException ownerIsLost) {
            return true;
        } finally {
            nudges.remove(session);
        }
    }

    /** Leaves the cluster. The others take over what this member had not closed of their jobs. */
    @Override
    public synchronized void close() {
        closed = true;
        rounds.cancel();
        membership.close();
    }
}
