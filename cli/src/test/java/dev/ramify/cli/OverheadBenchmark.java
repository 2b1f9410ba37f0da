package dev.ramify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.client.RamifyClient;
import dev.ramify.daemon.wire.Messages;
import dev.ramify.model.Instance;
import dev.ramify.model.Problem;
import dev.ramify.testing.TestInstances;
import dev.ramify.v1.Options;
import dev.ramify.v1.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What solving in a worker costs against solving inside the daemon. Jobs have one thread, so both sides do the very
 * same search. docs/operations.md has the command.
 */
class OverheadBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 15);
    private static final int WARM_UP_ROUNDS = Integer.getInteger("warmUp", 10);

    @Test
    void measure(@TempDir Path folder) throws Exception {
        List<Instance> instances = List.of(
                TestInstances.grid(Problem.STP, 5, 6, Instance.NONE, 1),
                TestInstances.grid(Problem.TWO_NCON, 10, 20, Instance.NONE, 1),
                TestInstances.grid(Problem.KCT, 20, 0, 100, 1),
                TestInstances.grid(Problem.TWO_PCNCON, 25, 80, Instance.NONE, 1));
        List<String> missed = new ArrayList<>();
        System.out.println(
                "| Instance | In the daemon, ms | In a worker, ms | Cost, ms | Cost, % |\n|---|---|---|---|---|");
        try (DaemonProcess plain = new DaemonProcess(folder.resolve("plain"), List.of(), "--workers", 0);
                DaemonProcess pooled = new DaemonProcess(folder.resolve("pooled"), List.of(), "--workers", 1);
                RamifyClient inside = RamifyClient.connect(plain.address());
                RamifyClient isolated = RamifyClient.connect(pooled.address())) {
            for (Instance instance : instances) {
                DescriptiveStatistics without = new DescriptiveStatistics(ROUNDS);
                DescriptiveStatistics with = new DescriptiveStatistics(ROUNDS);
                for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                    assertThat(time(isolated, instance, with)).isEqualTo(time(inside, instance, without));
                }
                String name =
                        instance.problem().label() + ", " + instance.graph().edgeCount() + " edges";
                double base = without.getPercentile(50);
                double cost = with.getPercentile(50) - base;
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.1f | %.1f | %.1f | %.1f |%n",
                        name,
                        base,
                        base + cost,
                        cost,
                        100 * cost / base);
                if (cost > Math.max(20, 0.1 * base)) {
                    missed.add(name);
                }
            }
        }
        assertThat(missed).as("costs beyond both 10 percent and 20 ms").isEmpty();
    }

    /** Records the time to the proof, and returns the optimum. */
    private static double time(RamifyClient client, Instance instance, DescriptiveStatistics times)
            throws InterruptedException {
        var message = Messages.instance(instance);
        long start = System.nanoTime();
        Result result = client.solve(
                message,
                Options.newBuilder().setThreads(1).setTimeLimitSeconds(120).build());
        times.addValue((System.nanoTime() - start) / 1e6);
        assertThat(result.getStatus()).isEqualTo(dev.ramify.v1.Status.STATUS_OPTIMAL);
        Thread.sleep(50);
        return result.getProgress().getObjective();
    }
}
