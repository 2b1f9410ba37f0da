/** The independent judge of solutions. It reads the caller's instance and shares no logic with the solvers. */
@NullMarked
package dev.ramify.verify;

import org.jspecify.annotations.NullMarked;
