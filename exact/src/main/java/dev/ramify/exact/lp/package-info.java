/** Integer programs as plain data, and what a formulation must offer to the drivers that solve it. */
@NullMarked
package dev.ramify.exact.lp;

import org.jspecify.annotations.NullMarked;
