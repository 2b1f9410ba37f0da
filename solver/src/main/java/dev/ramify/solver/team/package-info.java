/**
 * One job in several processes. Each runs the solver with a {@link dev.ramify.solver.team.Participant}, which now and
 * then sends a report to the job's {@link dev.ramify.solver.team.SubtreeLedger}, and takes its reply. The participant
 * that leads opens the tree searches, and the others join them. How the messages travel is not this package's concern,
 * but a solution must reach the other side before any message that was made after it was found.
 */
@NullMarked
package dev.ramify.solver.team;

import org.jspecify.annotations.NullMarked;
