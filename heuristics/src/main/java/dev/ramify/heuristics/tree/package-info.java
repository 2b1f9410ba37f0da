/**
 * Heuristics for the five tree problems. They all work the same way: grow a tree that is larger than needed, then
 * choose the best subtree of it.
 */
@NullMarked
package dev.ramify.heuristics.tree;

import org.jspecify.annotations.NullMarked;
