package dev.ramify.cli;

import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;

/** What is written for people. */
final class Terminal {
    private Terminal() {}

    /** Replaces control characters, so that a name from a file cannot steer the terminal. */
    static String safe(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    /** Returns a line of a summary. */
    static String row(String name, String value) {
        return String.format(Locale.ROOT, "%-10s %s", name, safe(value));
    }

    /** Prints a remark on a command's standard error. */
    static void note(CommandSpec command, String text) {
        command.commandLine().getErr().println("ramify: " + safe(text));
    }

    /** Tells whether output goes to a terminal that can rewrite a line. The launch script finds that out. */
    static boolean isLive() {
        return Boolean.getBoolean("ramify.terminal") && !"dumb".equals(System.getenv("TERM"));
    }
}
