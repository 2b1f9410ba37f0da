package dev.ramify.daemon.worker;

import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * How worker processes are run.
 *
 * @param warm how many are kept ready; more start when more jobs run at once
 * @param memoryBytes the resident memory at which one is killed
 * @param grace how long one may take to stop before it is killed
 * @param silence how long one may give no sign of life before it is killed
 */
public record WorkerSettings(int warm, long memoryBytes, Duration grace, Duration silence) {
    /** Makes settings under which silence alone is no reason to kill. */
    public WorkerSettings(int warm, long memoryBytes, Duration grace) {
        this(warm, memoryBytes, grace, Duration.ofDays(1));
    }

    /** Returns half of the memory of the machine, or of the container. */
    public static long defaultMemory() {
        return ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
                        .getTotalMemorySize()
                / 2;
    }
}
