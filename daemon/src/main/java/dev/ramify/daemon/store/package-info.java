/** Submitted jobs on disk, in SQLite. */
@NullMarked
package dev.ramify.daemon.store;

import org.jspecify.annotations.NullMarked;
