/** A planner's changes to single streets and sites, and the way of a plan from before a change to after it. */
@NullMarked
package dev.ramify.formats.edit;

import org.jspecify.annotations.NullMarked;
