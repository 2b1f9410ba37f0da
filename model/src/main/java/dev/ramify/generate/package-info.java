/**
 * Seeded instances. {@link dev.ramify.generate.RandomGraphs} and {@link dev.ramify.generate.PlaneGraphs} make a graph,
 * and {@link dev.ramify.generate.Placement} puts customers, prizes and weights on any graph.
 *
 * <p>A seed gives the same instance on every platform: the random numbers are a Mersenne twister's, all data are whole
 * numbers, and no result depends on the order of a hash table.
 */
@NullMarked
package dev.ramify.generate;

import org.jspecify.annotations.NullMarked;
