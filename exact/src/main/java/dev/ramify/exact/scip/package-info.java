/** The only code that calls SCIP, through JNA's direct mapping: its LP interface, and its branch-and-cut. */
@NullMarked
package dev.ramify.exact.scip;

import org.jspecify.annotations.NullMarked;
