/** What a call must pass before the service sees it: TLS, credentials and size limits. */
@NullMarked
package dev.ramify.daemon.guard;

import org.jspecify.annotations.NullMarked;
