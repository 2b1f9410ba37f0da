/**
 * Removes from a network whatever does not pay for itself. The heuristics end each step with it, and the board uses it
 * to strip useless free edges from anything it publishes.
 */
@NullMarked
package dev.ramify.shrink;

import org.jspecify.annotations.NullMarked;
