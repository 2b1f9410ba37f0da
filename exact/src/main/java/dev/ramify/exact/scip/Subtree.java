package dev.ramify.exact.scip;

import dev.ramify.exact.lp.Columns;
import dev.ramify.exact.lp.Program;
import dev.ramify.exact.lp.Row;
import java.util.List;

/**
 * A part of a program's search tree, ready for SCIP on any thread.
 *
 * @param program the program
 * @param columns its columns with this part's bounds
 * @param modelRows the rows that no separator finds
 * @param cuts rows worth starting with
 * @param bound a lower bound for this part
 */
public record Subtree(Program program, Columns columns, List<Row> modelRows, List<Row> cuts, double bound) {}
