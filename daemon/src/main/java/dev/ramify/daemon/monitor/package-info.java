/** What an operator sees: structured logs and Prometheus metrics. */
@NullMarked
package dev.ramify.daemon.monitor;

import org.jspecify.annotations.NullMarked;
