/** What the page and the report both show: the data of a network, a plan and a search, and the code that draws them. */
@NullMarked
package dev.ramify.web.view;

import org.jspecify.annotations.NullMarked;
