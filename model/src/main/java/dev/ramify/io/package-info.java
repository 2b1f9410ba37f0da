/**
 * File formats. {@link dev.ramify.io.InputFiles} reads any of them into a {@link dev.ramify.io.Dataset}, or refuses
 * with the line. A new format is one reader and one constant of {@code Format}.
 */
@NullMarked
package dev.ramify.io;

import org.jspecify.annotations.NullMarked;
