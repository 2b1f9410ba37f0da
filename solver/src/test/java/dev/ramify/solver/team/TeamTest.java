package dev.ramify.solver.team;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.graph.GraphBuilder;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.model.Sites;
import dev.ramify.race.Incumbent;
import dev.ramify.race.SharedResponse;
import dev.ramify.race.Snapshot;
import dev.ramify.race.StopReason;
import dev.ramify.solver.Solver;
import dev.ramify.solver.Strategy;
import dev.ramify.testing.Seeded;
import dev.ramify.testing.SoloShare;
import dev.ramify.testing.TestInstances;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Real solvers on one ledger, which come and go at random. They have no heuristics, so the best solution lies deep in
 * some subtree, and a subtree that was wrongly counted as closed shows as a false proof.
 */
@Timeout(600)
@Tag("slow")
class TeamTest {
    /** An instance, and the techniques to do without so that one kind of search has to branch on it. */
    private enum Search {
        COVERING,
        CORE_MODEL("relax-and-cut", "root-loop"),
        ORIENTATION("core-model", "root-loop"),
        ARBORESCENCE("root-loop", "small-separators", "extended-reductions", "ascend-and-prune");

        final Strategy strategy;

        Search(String... disabled) {
            strategy = Strategy.of(Strategy.Preset.FULL, Strategy.Formulation.AUTO)
                    .racing(List.of("branch-and-cut"))
                    .disabling(List.of(disabled));
        }

        Instance instance(int seed) {
            if (this == ARBORESCENCE) {
                return hypercube(seed);
            }
            Instance grid = this == COVERING
                    ? TestInstances.grid(Problem.TWO_NCON, 22, 50, Instance.NONE, seed)
                    : TestInstances.grid(Problem.TWO_NCON, 8, 56, Instance.NONE, seed);
            Arrays.setAll(grid.sites().requirements(), v -> grid.isCustomer(v) ? 2 - v % 9 / 8 : 0);
            return grid;
        }

        /** Every other corner is a terminal, which leaves the LP far from whole. */
        private static Instance hypercube(int seed) {
            Random random = Seeded.random(seed);
            GraphBuilder edges = new GraphBuilder();
            Sites sites = Sites.blank(64);
            for (int v = 0; v < 64; v++) {
                sites.requirements()[v] = Integer.bitCount(v) % 2;
                for (int bit = 1; bit < 64; bit *= 2) {
                    if ((v & bit) == 0) {
                        edges.add(v, v | bit, 100 + random.nextInt(60));
                    }
                }
            }
            return new Instance(Problem.STP, edges.build(64), sites, Instance.NONE, Instance.NONE);
        }
    }

    /** A job's side of the team, as a daemon keeps it. */
    private static final class Job {
        final SharedResponse response;
        final Strategy strategy;
        final List<String> warnings = new CopyOnWriteArrayList<>();
        SubtreeLedger ledger = new SubtreeLedger();
        int handedOver;
        int districtsReturned;

        Job(Instance instance, Strategy strategy) {
            response = SoloShare.response(instance);
            this.strategy = strategy;
        }
    }

    private static final class Member implements SharedResponse.Listener {
        final Job job;
        final SharedResponse response;
        final Participant participant;
        final SubtreeLedger.Account account;
        final CompletableFuture<Void> over;

        final List<Double> bounds = new CopyOnWriteArrayList<>();

        Member(Job job, boolean leads, Random random) {
            this(job, leads, 1 + random.nextInt(2), random.nextLong());
        }

        Member(Job job, boolean leads, int cores, long seed) {
            this.job = job;
            response = new SharedResponse(job.response.instance(), 0, 0, this);
            participant = new Participant(leads);
            account = job.ledger.open(leads);
            Solver.Options options = job.strategy.options(cores, seed, null);
            over = Solver.start(response, options.as(participant), job.warnings::add);
        }

        @Override
        public void onIncumbent(Snapshot snapshot, Incumbent incumbent) {}

        @Override
        public void onBound(Snapshot snapshot, String source) {
            bounds.add(snapshot.bound());
        }

        /** Sends solutions and a report, and takes the reply unless that is lost. */
        void exchange(boolean replyArrives) {
            byte[] report = participant.report().toBytes();
            boolean stopped = response.isStopped();
            Snapshot own = response.snapshot();
            pass(own, job.response);
            if (own.bound() > Double.NEGATIVE_INFINITY) {
                job.response.raiseBound(own.bound(), "member");
            }
            if (!stopped) {
                Reply reply = Reply.of(account.exchange(Report.of(report)).toBytes());
                job.handedOver +=
                        reply.grant() == null ? 0 : reply.grant().subtrees().size();
                job.districtsReturned += reply.dispatch() == null
                        ? 0
                        : reply.dispatch().results().size();
                if (replyArrives) {
                    pass(job.response.snapshot(), response);
                    participant.noteSolution();
                    participant.accept(reply);
                }
            }
        }

        private static void pass(Snapshot from, SharedResponse to) {
            if (from.best() != null) {
                to.offer(from.best().solution(), "member");
            }
        }

        void vanish() {
            response.stop(StopReason.INTERRUPTED);
            over.join();
            account.close();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTeamProvesTheOptimumOfOneSolver(Search search) throws InterruptedException {
        check(search, 0, 1);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void theSameOnManyMore(Search search) throws InterruptedException {
        check(search, 1, 12);
    }

    /** A district's cuts depend on its round alone, so it must not show in the bounds who has found them. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void helpersThatComeAndGoLeaveTheBoundsOfALargeRootAsTheyAre(int cores) throws InterruptedException {
        Instance town = TestInstances.grid(Problem.TWO_NCON, 130, 1000, Instance.NONE, cores);
        Job job = new Job(town, Search.COVERING.strategy);
        Member leader = new Member(job, true, cores, 0);
        Random random = Seeded.random(cores);
        Member[] helpers = {new Member(job, false, random), new Member(job, false, random)};
        for (int mishaps = 0; job.districtsReturned < 40; Thread.sleep(2)) {
            assertThat(leader.response.isStopped())
                    .as("the job is over before it was helped")
                    .isFalse();
            leader.exchange(true);
            int i = random.nextInt(helpers.length);
            boolean mishap = mishaps < job.districtsReturned / 10;
            helpers[i].exchange(!mishap);
            if (mishap) {
                mishaps++;
                helpers[i].vanish();
                helpers[i] = new Member(job, false, random);
            }
        }
        Stream.of(leader, helpers[0], helpers[1]).forEach(Member::vanish);
        Member alone = new Member(new Job(town, job.strategy), true, 1, 0);
        while (alone.bounds.size() < leader.bounds.size() && !alone.response.isStopped()) {
            Thread.sleep(10);
        }
        alone.vanish();
        assertThat(job.warnings).isEmpty();
        assertThat(leader.bounds).hasSizeGreaterThan(3);
        assertThat(alone.bounds).startsWith(leader.bounds.toArray(Double[]::new));
    }

    /** How soon a search is shared depends on the threads, so seeds are added until one has been. */
    private static void check(Search search, int from, int to) throws InterruptedException {
        int handedOver = 0;
        for (int seed = from; seed < to || handedOver == 0; seed++) {
            assertThat(seed).as("seeds without a hand-over").isLessThan(to + 20);
            Instance instance = search.instance(seed);
            SharedResponse alone = SoloShare.response(instance);
            Strategy usual = Strategy.of(Strategy.Preset.FULL, Strategy.Formulation.AUTO);
            Solver.start(alone, usual.options(2, 0, null), warning -> {}).join();
            Job job = new Job(instance, search.strategy);
            solve(job, Seeded.random(seed));
            assertThat(job.warnings).isEmpty();
            assertThat(alone.snapshot().optimal()).isTrue();
            assertThat(job.response.snapshot().objective())
                    .as("seed %d", seed)
                    .isEqualTo(alone.snapshot().objective());
            handedOver += job.handedOver;
        }
    }

    /**
     * A few times, and only while subtrees change hands, a member is lost or the whole job starts from a checkpoint.
     */
    private static void solve(Job job, Random random) throws InterruptedException {
        Member[] members = new Member[3];
        Arrays.setAll(members, i -> new Member(job, i == 0, random));
        for (int mishaps = 0; !job.response.isStopped(); Thread.sleep(2)) {
            int i = random.nextInt(members.length);
            boolean mishap = mishaps < Math.min(4, job.handedOver / 2) && random.nextInt(10) == 0;
            members[i].exchange(!mishap);
            mishaps += mishap ? 1 : 0;
            if (mishap && random.nextInt(3) > 0) {
                members[i].vanish();
                members[i] = new Member(job, i == 0, random);
            } else if (mishap) {
                Optional<Checkpoint> checkpoint = job.ledger.checkpoint();
                Stream.of(members).forEach(Member::vanish);
                job.ledger = new SubtreeLedger();
                checkpoint.ifPresent(job.ledger::restore);
                Arrays.setAll(members, at -> new Member(job, at == 0, random));
            }
        }
        Stream.of(members).forEach(Member::vanish);
    }
}
