/**
 * Shrinks a problem while keeping at least one of its best solutions within the cutoff. Each
 * {@link dev.ramify.exact.reduce.Reduction} writes an {@link dev.ramify.exact.reduce.Edit}, which turns one
 * {@link dev.ramify.exact.reduce.Kernel} into a smaller one that knows the way back to the input's edges.
 */
@NullMarked
package dev.ramify.exact.reduce;

import org.jspecify.annotations.NullMarked;
