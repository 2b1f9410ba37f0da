/**
 * The RPCs as HTTP and JSON. Routes, parsing and the OpenAPI description all follow from the protocol's descriptors.
 */
@NullMarked
package dev.ramify.web.api;

import org.jspecify.annotations.NullMarked;
