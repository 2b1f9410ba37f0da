package dev.ramify.exact.search;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.context.Context;
import dev.ramify.exact.lp.Columns;
import dev.ramify.exact.lp.Formulation;
import dev.ramify.exact.lp.Program;
import dev.ramify.exact.lp.Row;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.scip.Subtree;
import dev.ramify.exact.subtree.SubtreeCodec;
import dev.ramify.exact.survivable.CoreModel;
import dev.ramify.exact.survivable.Orientation;
import dev.ramify.exact.tree.Arborescence;
import dev.ramify.model.NormalForm;

/**
 * What all subtrees of one search by SCIP have in common, in whichever process they are.
 *
 * @param whole the program as the root loop has left it
 */
record ScipTree(Subtree whole) implements SubtreeCodec<Subtree> {
    @Override
    public void describe(Packer out) {
        whole.program().kernel().pack(out.text(Kind.SCIP.name()));
        Formulation model = whole.program().formulation();
        if (model instanceof Arborescence tree) {
            tree.pack(out);
        } else {
            out.flag(model instanceof CoreModel);
        }
        whole.columns().packBounds(out);
        out.list(whole.modelRows(), Row::pack).list(whole.cuts(), Row::pack).real(whole.bound());
    }

    /** Reads the part of a description that follows its kernel. */
    static ScipTree read(Kernel kernel, Unpacker in, Context context) {
        NormalForm form = kernel.form();
        Formulation model = !form.survivable()
                ? Arborescence.unpack(in, form, context)
                : in.flag() ? new CoreModel(form) : new Orientation(form);
        model.columns().unpackBounds(in);
        return new ScipTree(new Subtree(
                new Program(kernel, model), model.columns(), in.list(Row::unpack), in.list(Row::unpack), in.real()));
    }

    @Override
    public void packDecisions(Subtree subtree, Packer out) {
        subtree.columns().packBounds(out.real(subtree.bound()));
    }

    @Override
    public void packWarmStart(Subtree subtree, Packer out) {
        out.list(subtree.cuts(), Row::pack);
    }

    @Override
    public Subtree unpack(Unpacker in, boolean isWarm) {
        double bound = in.real();
        Columns columns = whole.columns().copy();
        columns.unpackBounds(in);
        return new Subtree(
                whole.program(), columns, whole.modelRows(), isWarm ? in.list(Row::unpack) : whole.cuts(), bound);
    }
}
