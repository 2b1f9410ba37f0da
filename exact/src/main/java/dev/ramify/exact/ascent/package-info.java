/**
 * Lower bounds without an LP: dual ascent on the directed cut model, and the deletions that its reduced costs allow.
 */
@NullMarked
package dev.ramify.exact.ascent;

import org.jspecify.annotations.NullMarked;
