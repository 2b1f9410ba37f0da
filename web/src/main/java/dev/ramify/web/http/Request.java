package dev.ramify.web.http;

import java.util.Map;
import java.util.Objects;

/**
 * A request of an admitted caller.
 *
 * @param caller who sends it
 * @param path the values of the path's parameters
 * @param query the parameters after the question mark
 * @param body its content
 */
public record Request(Caller caller, Map<String, String> path, Map<String, String> query, byte[] body) {
    /** Returns a parameter that the route's path declares. */
    public String parameter(String name) {
        return Objects.requireNonNull(path.get(name), name);
    }
}
