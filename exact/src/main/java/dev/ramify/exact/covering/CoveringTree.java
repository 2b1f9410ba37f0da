package dev.ramify.exact.covering;

import dev.ramify.bytes.Packer;
import dev.ramify.bytes.Unpacker;
import dev.ramify.exact.reduce.Kernel;
import dev.ramify.exact.subtree.SubtreeCodec;
import java.util.List;

/**
 * What all branches of one search on the covering LP have in common, in whichever process they are.
 *
 * @param kernel the problem
 * @param layout its columns
 * @param top the LP before any decision, whose cuts hold for all networks
 * @param pseudoCosts what this process knows of the splits
 */
record CoveringTree(Kernel kernel, CoveringColumns layout, CoveringLp.Saved top, PseudoCosts pseudoCosts)
        implements SubtreeCodec<Branch> {
    CoveringTree(Kernel kernel, CoveringColumns layout, CoveringLp.Saved top) {
        this(kernel, layout, top, new PseudoCosts(layout, kernel.form().graph().nodeCount()));
    }

    @Override
    public void describe(Packer out) {
        kernel.pack(out.text(Kind.COVERING.name()));
        layout.pack(out);
        top.pack(out);
    }

    /** Reads the part of a description that follows its kernel. */
    static CoveringTree read(Kernel kernel, Unpacker in) {
        return new CoveringTree(kernel, CoveringColumns.unpack(in, kernel.form()), CoveringLp.Saved.unpack(in));
    }

    @Override
    public void packDecisions(Branch branch, Packer out) {
        out.list(branch.decisions(), (decision, same) -> {
            Split split = decision.split();
            out.whole(split.column()).wholes(split.nodes()).real(split.share()).real(split.size());
            out.flag(decision.yes());
        });
    }

    @Override
    public void packWarmStart(Branch branch, Packer out) {
        branch.start().pack(out);
    }

    @Override
    public void packExperience(Packer out) {
        pseudoCosts.pack(out);
    }

    @Override
    public void adoptExperience(Unpacker in) {
        pseudoCosts.adopt(in);
    }

    @Override
    public Branch unpack(Unpacker in, boolean isWarm) {
        List<Branch.Decision> latestFirst = in.list(
                same -> new Branch.Decision(null, new Split(in.whole(), in.wholes(), in.real(), in.real()), in.flag()));
        Branch.Decision latest = null;
        for (int i = latestFirst.size() - 1; i >= 0; i--) {
            latest = new Branch.Decision(
                    latest, latestFirst.get(i).split(), latestFirst.get(i).yes());
        }
        // A stored branch may have more bytes, which are not needed.
        return new Branch(latest, isWarm ? CoveringLp.Saved.unpack(in) : top);
    }
}
