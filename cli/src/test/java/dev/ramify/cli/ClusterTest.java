package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.client.RamifyClient;
import dev.ramify.client.Solving;
import dev.ramify.testing.Seeded;
import dev.ramify.v1.Result;
import dev.ramify.v1.Status;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real members that are killed, frozen and restarted in mid-job. {@code -Drounds=N} shortens it. */
@Tag("long")
@EnabledOnOs(OS.LINUX)
class ClusterTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 50);
    private static final int FIRST_ROUND = Integer.getInteger("firstRound", 0);

    /** With few heuristics the best solution comes late, so a subtree that is lost would show. */
    private static final String FEW_HEURISTICS = "--components branch-and-cut,lp-guided";

    /** The arguments of {@code generate} and of {@code submit}. Under DCUT it is SCIP that branches. */
    private record Case(String instance, String flags) {}

    private static final List<Case> CASES = List.of(
            new Case("grid 32x32 --customers 100 --important 100 --seed 2", FEW_HEURISTICS),
            new Case("grid 12x12 --customers 100% --important 100% --seed 2", FEW_HEURISTICS + " --formulation dcut"),
            new Case("grid 34x34 --customers 110 --important 110 --seed 1", "--preset full"));

    private enum Mishap {
        KILL_OWNER,
        FREEZE_HELPER,
        KILL_HELPER,
        FREEZE_OWNER,
        KILL_WORKERS,
        STOP_HELPER,
        OCCUPY_HELPER
    }

    @TempDir
    private Path folder;

    private final Map<Integer, Double> optima = new HashMap<>();
    private int takenBack;

    @Test
    @Timeout(3600)
    void threeMembersProveTheOptimumOfOneWhateverBefallsThem() throws Exception {
        int inMidJob = 0;
        try (Members members = new Members(folder)) {
            for (int round = FIRST_ROUND; round < FIRST_ROUND + ROUNDS; round++) {
                members.awaitWhole();
                inMidJob += play(round, members) ? 1 : 0;
            }
            for (int i = 0; i < Members.COUNT; i++) {
                Path libraries = Path.of("/proc/" + members.get(i).process.pid() + "/maps");
                assertThat(libraries).content().contains("libjvm").doesNotContain("scip");
            }
        }
        System.out.println("mishaps in mid-job: " + inMidJob + " of " + ROUNDS + ", subtrees taken back: " + takenBack);
        assertThat(takenBack).isPositive();
        assertThat(inMidJob).isGreaterThan(ROUNDS / 2);
    }

    /** The owner has one core and waits for nobody, so each district that it did not do has come from a helper. */
    @Test
    @Timeout(600)
    void membersFindTheCutsOfACityAndMayBeLostMeanwhile() throws Exception {
        Path file = folder.resolve("city.stp");
        Invocation.of("generate", "streets", 30_000, "--customers", "5%", "--important", "1%", "--output", file)
                .output();
        try (Members members = new Members(folder)) {
            members.awaitWhole();
            String server = members.get(0).address();
            String id = Invocation.of("submit", file, "--server", server, "--stats", "--components", "branch-and-cut")
                    .output();
            try (RamifyClient client = RamifyClient.connect(server)) {
                Semaphore bounds = new Semaphore(0);
                Solving watch = client.watch(id, event -> bounds.release(event.hasBound() ? 1 : 0));
                for (int helper = 1; helper < Members.COUNT; helper++) {
                    bounds.acquire(10);
                    members.signal(helper == 1 ? "KILL" : "STOP", helper);
                }
                bounds.drainPermits();
                bounds.acquire(2);
                client.interrupt(id);
                Result result = watch.await();
                assertThat(result.getWarningsList()).isEmpty();
                assertThat(result.getStatistics().getCountsList())
                        .anyMatch(count -> count.getName().equals("shared districts") && count.getValue() > 0);
            }
        }
    }

    /** Solves one job with one mishap, and tells whether that came before the job's end. */
    private boolean play(int round, Members members) throws Exception {
        Random random = Seeded.random(round);
        int which = round % CASES.size();
        Path file = folder.resolve(which + ".stp");
        double optimum = optima.computeIfAbsent(which, same -> solveAlone(which, file));
        int owner = random.nextInt(Members.COUNT);
        int helper = (owner + 1 + random.nextInt(Members.COUNT - 1)) % Members.COUNT;
        String server = members.get(owner).address();
        List<String> flags = List.of(CASES.get(which).flags().split(" "));
        String id = Invocation.of("submit", file, "--server", server, "--seed", round, flags)
                .output();
        List<Double> bounds = new CopyOnWriteArrayList<>();
        try (RamifyClient client = RamifyClient.connect(server)) {
            Solving watch = client.watch(
                    id, event -> bounds.add(event.getBound().getProgress().getLowerBound()));
            // Every fifth mishap comes as soon as the helper has the job, and the others when it has subtrees.
            while (!watch.result().isDone()
                    && !(round % 5 == 4
                            ? members.get(helper).log().contains(id)
                            : members.branches(helper, owner, id))) {
                Thread.sleep(20);
            }
            Thread.sleep(random.nextInt(500));
            boolean inMidJob = !watch.result().isDone();
            Mishap mishap = Mishap.values()[round % Mishap.values().length];
            cause(mishap, members, mishap.name().endsWith("HELPER") ? helper : owner, file);
            Result result = watch.await();
            String what = "round " + round + ", " + mishap;
            System.out.println(what + ": " + result.getProgress().getSeconds() + " s " + result.getWarningsList());
            assertThat(result.getStatus()).as(what).isEqualTo(Status.STATUS_OPTIMAL);
            assertThat(result.getProgress().getObjective()).as(what).isEqualTo(optimum);
            assertThat(bounds).as(what).allMatch(bound -> bound <= optimum);
            assertThat(result.getWarningsList()).as(what).allMatch(warning -> warning.contains("went on in a new one"));
            takenBack += members.subtreesTakenBack(owner, id);
            return inMidJob;
        }
    }

    private static double solveAlone(int which, Path file) {
        Invocation.of("generate", List.of(CASES.get(which).instance().split(" ")), "--output", file)
                .output();
        return Town.objective(Transcript.of("solve", file, "--json"));
    }

    private static void cause(Mishap mishap, Members members, int victim, Path file) throws Exception {
        switch (mishap) {
            case KILL_OWNER, KILL_HELPER -> {
                members.get(victim).kill();
                members.start(victim);
            }
            case FREEZE_OWNER, FREEZE_HELPER -> {
                members.signal("STOP", victim);
                try (RamifyClient other = RamifyClient.connect(
                        members.get((victim + 1) % Members.COUNT).address())) {
                    Members.awaitCount(other, Members.COUNT - 1);
                }
                members.signal("CONT", victim);
            }
            case STOP_HELPER -> {
                members.signal("TERM", victim);
                members.get(victim).process.waitFor();
                members.start(victim);
            }
            case OCCUPY_HELPER ->
                Transcript.of("solve", file, "--server", members.get(victim).address(), "--time-limit", 2, "--json");
            case KILL_WORKERS ->
                IntStream.range(0, Members.COUNT)
                        .forEach(i -> members.get(i).process.children().forEach(ProcessHandle::destroyForcibly));
        }
    }
}
