/**
 * The live page's own routes. A {@code Project} is what the planner has said, a {@code Draft} is one reading of it, and
 * a plan is a job of the daemon to which the project is attached.
 */
@NullMarked
package dev.ramify.web.page;

import org.jspecify.annotations.NullMarked;
