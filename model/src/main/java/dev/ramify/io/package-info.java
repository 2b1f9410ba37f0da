/** File formats. Every reader gives a {@link dev.ramify.io.Dataset}, or a refusal that names the line. */
@NullMarked
package dev.ramify.io;

import org.jspecify.annotations.NullMarked;
