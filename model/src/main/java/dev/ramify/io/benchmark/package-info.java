/** The formats of research benchmarks other than STP. Their nodes are numbered and their costs are fixed. */
@NullMarked
package dev.ramify.io.benchmark;

import org.jspecify.annotations.NullMarked;
