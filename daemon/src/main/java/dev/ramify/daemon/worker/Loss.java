package dev.ramify.daemon.worker;

/**
 * Why a worker is gone.
 *
 * @param cause a word for metrics
 * @param message the same for people, as the end of a sentence about the worker
 */
record Loss(String cause, String message) {
    /** The pool no longer wanted it. */
    static final Loss RETIRED = new Loss("retired", "was retired");

    static final Loss HEAP_FULL = memory("ran out of memory");

    static Loss crash(String message) {
        return new Loss("crash", message);
    }

    static Loss memory(String message) {
        return new Loss("memory", message);
    }

    /** Tells whether another worker would end the same way. */
    boolean isForMemory() {
        return cause.equals("memory");
    }

    String forCaller() {
        return "the worker process " + message;
    }

    String forOperator() {
        return forCaller() + (isForMemory() ? "; raise --worker-memory" : "");
    }
}
