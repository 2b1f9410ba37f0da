/** Minimum cuts in the support of a fractional point, which all formulations' separators share. */
@NullMarked
package dev.ramify.exact.cut;

import org.jspecify.annotations.NullMarked;
