/** Races in warm worker processes, so that a fault in native code costs neither the daemon nor the job's work. */
@NullMarked
package dev.ramify.daemon.worker;

import org.jspecify.annotations.NullMarked;
