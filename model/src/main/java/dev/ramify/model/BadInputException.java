package dev.ramify.model;

/** Input that cannot be used. The message names the place and the way out, and is meant for the user as it is. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
