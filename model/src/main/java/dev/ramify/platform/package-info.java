/** What Ramify needs of the machine that it runs on, whichever module asks. */
@NullMarked
package dev.ramify.platform;

import org.jspecify.annotations.NullMarked;
