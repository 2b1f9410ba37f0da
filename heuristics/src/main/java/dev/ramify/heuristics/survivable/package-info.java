/**
 * Heuristics for the six survivable problems: connect the customers, add ears until the important ones have two paths,
 * and shrink. The local search tears a small part out and repairs it the same way.
 */
@NullMarked
package dev.ramify.heuristics.survivable;

import org.jspecify.annotations.NullMarked;
