package dev.ramify.model;

/** The sizes beyond which input is refused, before memory is taken for it. */
public final class Limits {
    public static final int NODES = 10_000_000;
    public static final int EDGES = 10_000_000;

    private Limits() {}
}
