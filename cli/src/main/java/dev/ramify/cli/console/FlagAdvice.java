package dev.ramify.cli.console;

import java.util.Map;

/** The service's messages speak of fields, as they are for callers of every kind. This adds what to type. */
public final class FlagAdvice {
    private static final Map<String, String> BY_PATTERN = Map.of(
            "root: \\w+ needs a root.*", "--root NODE",
            "k: \\w+ needs k.*", "--k N",
            "options\\.formulation: DFLOW.*same optimum", "--formulation dcut",
            "options\\.formulation: DFLOW.*raise the heap", "--formulation dcut, or RAMIFY_JAVA_OPTS=-Xmx8g",
            ".*the solver's Java heap.*", "RAMIFY_JAVA_OPTS=-Xmx8g",
            ".*(needs a bearer token|bearer token is not one).*", "--token-file FILE");

    private FlagAdvice() {}

    /** Returns a message, with the flag that mends its fault if there is one. */
    public static String addTo(String message) {
        return BY_PATTERN.entrySet().stream()
                .filter(entry -> message.matches(entry.getKey()))
                .findAny()
                .map(entry -> message + " (" + entry.getValue() + ")")
                .orElse(message);
    }
}
