package dev.ramify.cli;

/** What is written for people. */
final class Terminal {
    private Terminal() {}

    /** Replaces control characters, so that a name from a file cannot steer the terminal. */
    static String safe(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    /** Tells whether output goes to a terminal that can rewrite a line. The launch script finds that out. */
    static boolean isLive() {
        return Boolean.getBoolean("ramify.terminal") && !"dumb".equals(System.getenv("TERM"));
    }
}
