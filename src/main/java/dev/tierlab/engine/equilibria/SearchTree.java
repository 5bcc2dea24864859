package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Market;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Sizes and walks a tree of assignments. It is cut into branches by its shape alone, and their results are merged in
 * order, so the outcome is the same to the last bit on any number of threads.
 */
final class SearchTree {
    private static final int WORK_PER_BRANCH = 50_000;
    private static final int MAX_BRANCHES = 2048;
    private static final int PROBES = 96;
    private static final int MAX_PROBING_WORK = 5_000_000;

    private SearchTree() {}

    /**
     * Estimates the work of a walk, or gives infinity once that passes a budget. It follows a random few branches at
     * each level and scales up: Knuth's estimator, with many probes that share their survivors.
     */
    static double estimate(Walk<?> walk, double budget) {
        SearchSpace space = walk.partial.space;
        if (space.freeSubscribers() > SearchSpace.MAX_FREE_SUBSCRIBERS) {
            return Double.POSITIVE_INFINITY;
        }
        SplittableRandom random = new SplittableRandom(0);
        List<int[]> probes = List.of(new int[0]);
        double scale = 1;
        double total = walk.partial.work;
        double probingLimit = total + MAX_PROBING_WORK;
        for (int depth = 0; depth < space.free.length; depth++) {
            Reservoir children = new Reservoir(random);
            for (int[] probe : probes) {
                walk.enter(probe);
                long before = walk.partial.work;
                walk.expand(probe, probingLimit, children);
                total += scale * (walk.partial.work - before);
            }
            if (total > budget || walk.partial.work > probingLimit) {
                return Double.POSITIVE_INFINITY;
            }
            probes = children.kept;
            scale *= Math.max(1, (double) children.seen / PROBES);
        }
        for (int[] probe : probes) {
            walk.enter(probe);
            long before = walk.partial.work;
            walk.visitLeaf();
            total += scale * (walk.partial.work - before);
        }
        return total > budget ? Double.POSITIVE_INFINITY : total;
    }

    /** Walks the tree in the calling thread's fork-join pool. Returns false if it was cut short. */
    static <W extends Walk<?>> boolean walk(
            Supplier<W> walks, Consumer<W> merge, double estimate, double budget, Progress progress, String activity) {
        List<int[]> branches = branches(walks.get(), Math.min(MAX_BRANCHES, estimate / WORK_PER_BRANCH));
        AtomicInteger done = new AtomicInteger();
        return TaskBatches.run(
                branches,
                (branch, limit) -> {
                    W walk = walks.get();
                    walk.walk(branch, limit, progress);
                    progress.report((double) done.incrementAndGet() / branches.size(), activity);
                    return walk;
                },
                merge,
                budget);
    }

    private static List<int[]> branches(Walk<?> walk, double wanted) {
        List<int[]> branches = List.of(new int[0]);
        for (int depth = 0; depth < walk.partial.space.free.length - 1 && branches.size() < wanted; depth++) {
            List<int[]> children = new ArrayList<>();
            for (int[] branch : branches) {
                walk.enter(branch);
                walk.expand(branch, Double.POSITIVE_INFINITY, children::add);
                if (depth > 0 && children.size() > Market.MAX_TIERS * MAX_BRANCHES) {
                    return branches;
                }
            }
            branches = children;
        }
        return branches;
    }

    /** A uniform sample of the branches that it is shown. */
    private static final class Reservoir implements Consumer<int[]> {
        private final SplittableRandom random;
        private final List<int[]> kept = new ArrayList<>();
        private int seen;

        Reservoir(SplittableRandom random) {
            this.random = random;
        }

        @Override
        public void accept(int[] branch) {
            seen++;
            if (kept.size() < PROBES) {
                kept.add(branch);
                return;
            }
            int slot = random.nextInt(seen);
            if (slot < PROBES) {
                kept.set(slot, branch);
            }
        }
    }
}
