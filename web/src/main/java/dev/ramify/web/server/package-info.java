/** The HTTP server: its socket, its TLS, and the routes of the API and the page. */
@NullMarked
package dev.ramify.web.server;

import org.jspecify.annotations.NullMarked;
