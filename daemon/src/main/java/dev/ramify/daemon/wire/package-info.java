/** Translates between the protocol's messages and the model. Every check of a request is here or in the model. */
@NullMarked
package dev.ramify.daemon.wire;

import org.jspecify.annotations.NullMarked;
