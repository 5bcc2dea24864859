package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import java.util.Arrays;
import java.util.function.Consumer;

/** A depth-first walk over one branch of the tree of assignments. Subclasses say what to prune and what to keep. */
abstract class Walk<B extends PartialAssignment> implements TaskBatches.Done {
    private static final int WORK_BETWEEN_CHECKS = 1 << 16;

    final B partial;
    private final SearchSpace space;
    private Progress progress = Progress.NONE;
    private double workLimit;
    private long nextCheck;
    private boolean stopped;

    Walk(B partial) {
        this.partial = partial;
        this.space = partial.space;
    }

    /** Whether the subtree under the sets placed so far can hold anything of interest. */
    abstract boolean isPromising();

    /** Called with every set placed. */
    abstract void visitLeaf();

    /** Walks everything under a branch, unless it is cancelled or passes a limit on its work. */
    final void walk(int[] branch, double limit, Progress watcher) {
        progress = watcher;
        workLimit = limit;
        descend(enter(branch));
    }

    @Override
    public final long work() {
        return partial.work;
    }

    @Override
    public final boolean wasStopped() {
        return stopped;
    }

    /** Hands over the promising branches one level below a branch, until the work passes a limit. */
    final void expand(int[] branch, double limit, Consumer<int[]> children) {
        int depth = branch.length / space.tiers;
        int set = space.free[depth];
        space.firstChoice(set, partial.counts);
        do {
            partial.place(depth);
            if (depth + 1 == space.free.length || isPromising()) {
                int[] child = Arrays.copyOf(branch, branch.length + space.tiers);
                System.arraycopy(partial.counts, set * space.tiers, child, branch.length, space.tiers);
                children.accept(child);
            }
        } while (partial.work <= limit && space.nextChoice(set, partial.counts));
    }

    /** Places a branch, which is the counts of the first free sets, and returns its depth. */
    final int enter(int[] branch) {
        int depths = branch.length / space.tiers;
        for (int depth = 0; depth < depths; depth++) {
            System.arraycopy(branch, depth * space.tiers, partial.counts, space.free[depth] * space.tiers, space.tiers);
            partial.place(depth);
        }
        return depths;
    }

    private void descend(int depth) {
        if (partial.work >= nextCheck) {
            nextCheck = partial.work + WORK_BETWEEN_CHECKS;
            stopped = partial.work > workLimit || progress.isCancelled();
        }
        if (depth == space.free.length) {
            visitLeaf();
            return;
        }
        int set = space.free[depth];
        space.firstChoice(set, partial.counts);
        do {
            partial.place(depth);
            if (depth + 1 == space.free.length || isPromising()) {
                descend(depth + 1);
            }
        } while (!stopped && space.nextChoice(set, partial.counts));
    }
}
