/** The open subtrees of a branch-and-bound search, which its threads, and other processes, take their work from. */
@NullMarked
package dev.ramify.exact.subtree;

import org.jspecify.annotations.NullMarked;
