/**
 * The racing components that prove things. The packages below hold their parts: {@code search} drives, {@code reduce}
 * shrinks the graph, {@code ascent} bounds without an LP, {@code tree} and {@code survivable} state the integer
 * programs, {@code cut} and {@code lp} serve both, and {@code scip} is the only one that calls native code.
 */
@NullMarked
package dev.ramify.exact;

import org.jspecify.annotations.NullMarked;
