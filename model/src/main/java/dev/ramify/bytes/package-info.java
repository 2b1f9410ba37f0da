/** Numbers and arrays as bytes, for what one process of a release hands to another. */
@NullMarked
package dev.ramify.bytes;

import org.jspecify.annotations.NullMarked;
