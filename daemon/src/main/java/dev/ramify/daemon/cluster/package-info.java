/**
 * One job on several daemons. Apache Ignite finds the members, carries the calls, and tells when one is lost; nothing
 * of it is loaded before a {@link dev.ramify.daemon.cluster.Cluster} is made.
 */
@NullMarked
package dev.ramify.daemon.cluster;

import org.jspecify.annotations.NullMarked;
