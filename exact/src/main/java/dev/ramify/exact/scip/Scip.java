package dev.ramify.exact.scip;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The functions of SCIP 10's C API that are used, under their own names. {@code SCIP_Bool} is a 32-bit int, and an
 * array of pointers is a {@code long[]}. {@link NativeLibrary#load()} binds them.
 */
final class Scip {
    static final int OKAY = 1;
    static final int ERROR = 0;
    private static final int NO_MEMORY = -1;

    private Scip() {}

    /** Throws unless a return code says that all is well. */
    static void check(int code) {
        if (code == NO_MEMORY) {
            throw new OutOfMemoryError("SCIP ran out of memory");
        }
        if (code != OKAY) {
            throw new IllegalStateException("SCIP failed with return code " + code);
        }
    }

    /** {@code SCIP_DECL_CONSENFOLP}. */
    interface EnforceLp extends Callback {
        int invoke(Pointer scip, Pointer handler, Pointer conss, int count, int useful, int infeasible, Pointer result);
    }

    /** {@code SCIP_DECL_CONSENFOPS}. */
    interface EnforcePseudo extends Callback {
        int invoke(
                Pointer scip,
                Pointer handler,
                Pointer conss,
                int count,
                int useful,
                int infeasible,
                int beyond,
                Pointer result);
    }

    /** {@code SCIP_DECL_CONSCHECK}. */
    interface Check extends Callback {
        int invoke(
                Pointer scip,
                Pointer handler,
                Pointer conss,
                int count,
                Pointer solution,
                int integrality,
                int rows,
                int print,
                int completely,
                Pointer result);
    }

    /** {@code SCIP_DECL_CONSLOCK}. */
    interface Lock extends Callback {
        int invoke(Pointer scip, Pointer handler, Pointer cons, int type, int positive, int negative);
    }

    /** {@code SCIP_DECL_CONSSEPALP}. */
    interface SeparateLp extends Callback {
        int invoke(Pointer scip, Pointer handler, Pointer conss, int count, int useful, Pointer result);
    }

    static native int SCIPmajorVersion();

    static native int SCIPcreate(long[] scip);

    static native int SCIPfree(long[] scip);

    static native int SCIPincludeDefaultPlugins(Pointer scip);

    static native void SCIPsetMessagehdlrQuiet(Pointer scip, int quiet);

    static native int SCIPsetIntParam(Pointer scip, String name, int value);

    static native int SCIPsetBoolParam(Pointer scip, String name, int value);

    static native int SCIPsetRealParam(Pointer scip, String name, double value);

    static native int SCIPsetCharParam(Pointer scip, String name, byte value);

    static native int SCIPsetHeuristics(Pointer scip, int setting, int quiet);

    static native int SCIPsetPresolving(Pointer scip, int setting, int quiet);

    static native int SCIPsetSeparating(Pointer scip, int setting, int quiet);

    static native int SCIPincludeConshdlrBasic(
            Pointer scip,
            long[] handler,
            String name,
            String description,
            int enforcePriority,
            int checkPriority,
            int eagerFrequency,
            int needsConstraints,
            EnforceLp enforceLp,
            EnforcePseudo enforcePseudo,
            Check check,
            Lock lock,
            long data);

    static native int SCIPsetConshdlrSepa(
            Pointer scip,
            long handler,
            SeparateLp separateLp,
            long separateSolution,
            int frequency,
            int priority,
            int delay);

    static native int SCIPcreateProbBasic(Pointer scip, String name);

    static native int SCIPcreateVarBasic(
            Pointer scip, long[] variable, String name, double lower, double upper, double cost, int type);

    static native int SCIPaddVar(Pointer scip, long variable);

    static native int SCIPreleaseVar(Pointer scip, long[] variable);

    static native int SCIPchgVarBranchPriority(Pointer scip, long variable, int priority);

    static native int SCIPaddVarLocksType(Pointer scip, long variable, int type, int down, int up);

    static native double SCIPcomputeVarLbLocal(Pointer scip, long variable);

    static native double SCIPcomputeVarUbLocal(Pointer scip, long variable);

    static native int SCIPcreateConsLinear(
            Pointer scip,
            long[] cons,
            String name,
            int count,
            long[] variables,
            double[] values,
            double lower,
            double upper,
            int initial,
            int separate,
            int enforce,
            int check,
            int propagate,
            int local,
            int modifiable,
            int dynamic,
            int removable,
            int stickingAtNode);

    static native int SCIPaddCons(Pointer scip, long cons);

    static native int SCIPreleaseCons(Pointer scip, long[] cons);

    static native int SCIPcreateEmptyRowConshdlr(
            Pointer scip,
            long[] row,
            long handler,
            String name,
            double lower,
            double upper,
            int local,
            int modifiable,
            int removable);

    static native int SCIPaddVarsToRow(Pointer scip, long row, int count, long[] variables, double[] values);

    static native int SCIPaddRow(Pointer scip, long row, int force, int[] infeasible);

    static native int SCIPaddPoolCut(Pointer scip, long row);

    static native int SCIPreleaseRow(Pointer scip, long[] row);

    static native int SCIPgetSolVals(
            Pointer scip, @Nullable Pointer solution, int count, long[] variables, double[] values);

    static native int SCIPcreateOrigSol(Pointer scip, long[] solution, long heuristic);

    static native int SCIPsetSolVals(Pointer scip, long solution, int count, long[] variables, double[] values);

    static native int SCIPtrySolFree(
            Pointer scip,
            long[] solution,
            int print,
            int completely,
            int bounds,
            int integrality,
            int rows,
            int[] stored);

    static native int SCIPsetObjlimit(Pointer scip, double limit);

    static native int SCIPtransformProb(Pointer scip);

    static native int SCIPsolve(Pointer scip);

    static native int SCIPinterruptLP(Pointer scip, int interrupt);

    static native int SCIPinterruptSolve(Pointer scip);

    static native int SCIPgetStatus(Pointer scip);

    static native double SCIPgetDualbound(Pointer scip);

    static native double SCIPgetLocalDualbound(Pointer scip);

    static native long SCIPgetNLPIterations(Pointer scip);

    static native long SCIPgetNNodes(Pointer scip);

    static native int SCIPgetNNodesLeft(Pointer scip);

    static native int SCIPgetPlungeDepth(Pointer scip);

    static native int SCIPgetDepth(Pointer scip);

    static native int SCIPlpiCreate(long[] lp, long messages, String name, int sense);

    static native int SCIPlpiFree(long[] lp);

    static native int SCIPlpiSetIntpar(long lp, int parameter, int value);

    static native int SCIPlpiSetRealpar(long lp, int parameter, double value);

    static native int SCIPlpiAddCols(
            long lp,
            int count,
            double[] costs,
            double[] lower,
            double[] upper,
            long names,
            int entries,
            int[] starts,
            int[] rows,
            double[] values);

    static native int SCIPlpiAddRows(
            long lp,
            int count,
            double[] lower,
            double[] upper,
            long names,
            int entries,
            int[] starts,
            int[] columns,
            double[] values);

    static native int SCIPlpiDelRowset(long lp, int[] marks);

    static native int SCIPlpiChgBounds(long lp, int count, int[] columns, double[] lower, double[] upper);

    static native int SCIPlpiSetBase(long lp, int[] columns, int[] rows);

    static native int SCIPlpiSolveDual(long lp);

    static native int SCIPlpiInterrupt(long lp, int interrupt);

    static native int SCIPlpiIsOptimal(long lp);

    static native int SCIPlpiIsIterlimExc(long lp);

    static native int SCIPlpiHasDualRay(long lp);

    static native int SCIPlpiGetIterations(long lp, int[] iterations);

    static native int SCIPlpiGetSol(
            long lp, long objective, double[] primal, double[] dual, long activities, long reducedCosts);

    static native int SCIPlpiGetDualfarkas(long lp, double[] ray);
}
