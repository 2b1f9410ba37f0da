package dev.ramify.daemon.job;

/**
 * How much work a daemon takes on.
 *
 * @param cores the cores that all running jobs share
 * @param jobThreads the most cores for a job that names no number
 * @param queue the most jobs that wait
 * @param heapBytes the heap that the unfinished jobs may hold together; a lone job may take more
 * @param callerQueue the most jobs of one caller that wait
 * @param longestJob the seconds from its first core after which any job is stopped; infinite for no limit
 */
public record Capacity(int cores, int jobThreads, int queue, long heapBytes, int callerQueue, double longestJob) {
    /** Makes a capacity that one caller, or one job, may use up. */
    public Capacity(int cores, int jobThreads, int queue, long heapBytes) {
        this(cores, jobThreads, queue, heapBytes, queue, Double.POSITIVE_INFINITY);
    }

    /** Returns a capacity that leaves half of the heap to requests in transit and to the collector. */
    public static Capacity of(int cores, int jobThreads, int queue) {
        return new Capacity(cores, jobThreads, queue, Runtime.getRuntime().maxMemory() / 2);
    }

    /** Returns the same capacity with limits on each caller's waiting jobs, and on each job's seconds. */
    public Capacity limiting(int waitingJobs, double seconds) {
        return new Capacity(cores, jobThreads, queue, heapBytes, waitingJobs, seconds);
    }
}
