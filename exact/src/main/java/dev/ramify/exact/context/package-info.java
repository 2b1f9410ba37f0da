/** What every part of an exact solve is handed: whom to report to, which techniques to use, and the audit. */
@NullMarked
package dev.ramify.exact.context;

import org.jspecify.annotations.NullMarked;
