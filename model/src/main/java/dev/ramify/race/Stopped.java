package dev.ramify.race;

/** Unwinds a component once its job is over. It is no failure and has no stack trace. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Stopped() {
        super("the job is over", null, false, false);
    }
}
