/** A compact multigraph and the primitive-array structures that the solvers' hot loops run on. */
@NullMarked
package dev.ramify.graph;

import org.jspecify.annotations.NullMarked;
