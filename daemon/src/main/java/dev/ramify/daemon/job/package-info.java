/** Jobs: one request's life from its arrival to its result, and the streams that follow it. */
@NullMarked
package dev.ramify.daemon.job;

import org.jspecify.annotations.NullMarked;
