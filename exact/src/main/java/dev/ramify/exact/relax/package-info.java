/** The LP relaxation of a whole model, solved plainly: the yardstick by which formulations are compared. */
@NullMarked
package dev.ramify.exact.relax;

import org.jspecify.annotations.NullMarked;
