/** The gRPC service, and the server around it: on a socket, or inside the caller's own process. */
@NullMarked
package dev.ramify.daemon;

import org.jspecify.annotations.NullMarked;
