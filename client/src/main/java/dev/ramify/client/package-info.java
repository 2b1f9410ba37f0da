/**
 * The Java client library. With the generated messages in {@code dev.ramify.v1}, it is Ramify's whole public Java API.
 * Start at {@link dev.ramify.client.RamifyClient}.
 */
@NullMarked
package dev.ramify.client;

import org.jspecify.annotations.NullMarked;
