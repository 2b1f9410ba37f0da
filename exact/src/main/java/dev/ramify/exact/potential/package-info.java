/**
 * A bound for survivable networks with few customers on a large graph, where the simplex method is at its slowest. A
 * first-order method finds node potentials for the flow form of the core model, and shortest paths turn any potentials
 * into a valid bound and into deletions.
 */
@NullMarked
package dev.ramify.exact.potential;

import org.jspecify.annotations.NullMarked;
