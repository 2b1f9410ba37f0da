package dev.ramify.daemon.job;

/**
 * Who asks about jobs.
 *
 * @param name the caller, as a job's owner
 * @param isAdministrator whether they may see, stop and delete everybody's jobs
 */
public record Viewer(String name, boolean isAdministrator) {
    boolean sees(Entry job) {
        return isAdministrator || job.owner().equals(name);
    }
}
