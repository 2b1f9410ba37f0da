/**
 * DFLOW, the compact model: each customer gets a flow of its own in place of the cuts around it. Its LP is as strong as
 * DCUT's and needs no separation, but it has a column for each pair of a customer and an arc.
 */
@NullMarked
package dev.ramify.exact.flow;

import org.jspecify.annotations.NullMarked;
