/** The {@code ramify} command. Each subcommand is one class, and those that solve use the client library. */
@NullMarked
package dev.ramify.cli;

import org.jspecify.annotations.NullMarked;
