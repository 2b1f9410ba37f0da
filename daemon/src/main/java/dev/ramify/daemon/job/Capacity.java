package dev.ramify.daemon.job;

/**
 * How much work a daemon takes on.
 *
 * @param cores the cores that all running jobs share
 * @param jobThreads the most cores for a job that names no number
 * @param queue the most jobs that wait
 * @param heapBytes the heap that the unfinished jobs may hold together; a lone job may take more
 */
public record Capacity(int cores, int jobThreads, int queue, long heapBytes) {
    /** Returns a capacity that leaves half of the heap to requests in transit and to the collector. */
    public static Capacity of(int cores, int jobThreads, int queue) {
        return new Capacity(cores, jobThreads, queue, Runtime.getRuntime().maxMemory() / 2);
    }
}
