package dev.ramify.cli.jobs;

import dev.ramify.cli.console.Terminal;
import dev.ramify.cli.view.JsonView;
import dev.ramify.v1.JobInfo;
import dev.ramify.v1.JobState;
import dev.ramify.v1.Progress;
import dev.ramify.web.Labels;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The lines of a list of jobs, as text or as JSON. */
final class JobRows {
    private static final String ROW = "%-36s  %-8s  %-7s  %-10s  %11s  %11s  %7s  %9s  %s";

    private JobRows() {}

    static String header() {
        return String.format(
                Locale.ROOT, ROW, "ID", "STATE", "PROBLEM", "STATUS", "OBJECTIVE", "BOUND", "GAP", "SECONDS", "LABEL");
    }

    /** Returns the rows of some jobs. An administrator's list names the owners. */
    static Stream<String> asText(List<JobInfo> jobs) {
        boolean mixed = jobs.stream().map(JobInfo::getOwner).distinct().count() > 1;
        return jobs.stream().map(job -> asText(job, mixed ? "[" + job.getOwner() + "] " : ""));
    }

    private static String asText(JobInfo job, String owner) {
        Progress progress = job.getProgress();
        return String.format(
                        Locale.ROOT,
                        ROW,
                        Terminal.safe(job.getJobId()),
                        state(job),
                        problem(job),
                        Labels.of(job.getStatus()),
                        Labels.objective(progress),
                        Labels.bound(progress),
                        Labels.gap(progress),
                        String.format(Locale.ROOT, "%.2f", progress.getSeconds()),
                        Terminal.safe(owner + job.getLabel()))
                .stripTrailing();
    }

    static String asJson(JobInfo job) {
        return JsonView.line(json -> {
            json.writeStringField("id", job.getJobId());
            json.writeStringField("label", job.getLabel());
            json.writeStringField("owner", job.getOwner());
            json.writeStringField("state", state(job));
            json.writeStringField("problem", problem(job));
            json.writeNumberField("nodeCount", job.getNodeCount());
            json.writeNumberField("edgeCount", job.getEdgeCount());
            json.writeNumberField("priority", job.getPriority());
            json.writeBooleanField("submitted", job.getSubmitted());
            json.writeStringField(
                    "created", Instant.ofEpochMilli(job.getCreatedUnixMillis()).toString());
            JsonView.number(json, "seconds", Math.rint(job.getProgress().getSeconds() * 1e4) / 1e4);
            json.writeStringField("status", Labels.of(job.getStatus()));
            json.writeStringField(
                    "stopReason",
                    job.getState() == JobState.JOB_STATE_FINISHED ? Labels.of(job.getStopReason()) : null);
            JsonView.figures(json, job.getProgress());
        });
    }

    private static String state(JobInfo job) {
        return job.getState().name().replace("JOB_STATE_", "");
    }

    private static String problem(JobInfo job) {
        return job.getProblem().name().replace("PROBLEM_", "").toLowerCase(Locale.ROOT);
    }
}
