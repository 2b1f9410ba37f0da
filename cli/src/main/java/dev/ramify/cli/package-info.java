/** The {@code ramify} command. Each subcommand is one class, and talks to the service through the client library. */
@NullMarked
package dev.ramify.cli;

import org.jspecify.annotations.NullMarked;
