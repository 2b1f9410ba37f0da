/** {@code ramify ui}: a daemon for one user, and the page in that user's browser. */
@NullMarked
package dev.ramify.cli.ui;

import org.jspecify.annotations.NullMarked;
