/**
 * Two integer programs for the six survivable problems. {@link dev.ramify.exact.survivable.Orientation} is DCUT.
 * {@link dev.ramify.exact.survivable.CoreModel} tells the core from the trees on it, and has no orientations to choose
 * among.
 */
@NullMarked
package dev.ramify.exact.survivable;

import org.jspecify.annotations.NullMarked;
