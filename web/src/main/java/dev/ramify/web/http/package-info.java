/**
 * What all HTTP routes share: who calls, which sites may, how a failure is answered, and how events are streamed. With
 * {@code dev.ramify.web.server}, it is the only package that knows the HTTP library.
 */
@NullMarked
package dev.ramify.web.http;

import org.jspecify.annotations.NullMarked;
