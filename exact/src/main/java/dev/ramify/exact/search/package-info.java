/**
 * Drives an exact solve: reduce, bound by dual ascent, cut at the root while deleting by reduced costs, start again
 * whenever much is gone, and give what is left to SCIP on all cores.
 */
@NullMarked
package dev.ramify.exact.search;

import org.jspecify.annotations.NullMarked;
