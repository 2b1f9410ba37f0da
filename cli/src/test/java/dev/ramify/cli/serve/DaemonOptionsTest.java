package dev.ramify.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramify.daemon.job.Capacity;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class DaemonOptionsTest {
    @Test
    void theLimitsOfASharedDaemonReachItsCapacity() {
        String flags = "--cores 5 --job-threads 2 --queue 7 --caller-queue 3 --max-job-time 90";
        DaemonOptions options = CommandLine.populateCommand(new DaemonOptions(), flags.split(" "));
        assertThat(options.toSettings().capacity())
                .isEqualTo(Capacity.of(5, 2, 7).limiting(3, 90));
    }
}
