/** The directed cut model for the five tree problems, and its families of rows. */
@NullMarked
package dev.ramify.exact.tree;

import org.jspecify.annotations.NullMarked;
