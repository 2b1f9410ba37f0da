/**
 * The HTML report: one page with its data, style and script inside. It shares the data and the drawing with the live
 * page, in {@code dev.ramify.web.view}.
 */
@NullMarked
package dev.ramify.web.report;

import org.jspecify.annotations.NullMarked;
