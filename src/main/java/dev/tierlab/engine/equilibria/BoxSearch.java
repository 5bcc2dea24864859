package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.internal.BoxAssignment;
import dev.tierlab.engine.equilibria.internal.BoxWalk;
import dev.tierlab.engine.equilibria.internal.TierRanges;
import dev.tierlab.engine.equilibria.internal.WalkPlan;
import dev.tierlab.engine.market.Split;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;

/** Every equilibrium at a split under the balanced rule, by walking the boxes of a plan. */
final class BoxSearch implements ExhaustiveSearch {
    private final FullSearch full;
    private final Boxes boxes;
    private final Split split;
    private final WalkPlan plan;
    private final double budget;

    BoxSearch(FullSearch full, Boxes boxes, Split split, WalkPlan plan, double budget) {
        this.full = full;
        this.boxes = boxes;
        this.split = split;
        this.plan = plan;
        this.budget = budget;
    }

    @Override
    public double work() {
        return plan.work();
    }

    @Override
    public Findings run(int limit, Progress progress) {
        Shortlist<Equilibrium> shortlist = Shortlist.ofEquilibria(limit);
        SplitTally tally = new SplitTally();
        TierRanges ranges = new TierRanges(full.market.tierCount());
        List<WalkPlan.Task> tasks = plan.tasks();
        double total = work();
        DoubleAdder done = new DoubleAdder();
        boolean finished = TaskBatches.run(
                tasks,
                (task, workLimit) -> {
                    Finder finder = new Finder(task.start(), shortlist, workLimit, progress);
                    done.add(task.work());
                    progress.report(Math.min(1, done.sum() / total), "Testing assignments");
                    return finder;
                },
                finder -> {
                    tally.add(finder.tally);
                    ranges.include(finder.ranges);
                },
                budget);
        Findings findings = tally.findings(
                split,
                finished ? Coverage.EXHAUSTIVE : Coverage.CUT_SHORT,
                shortlist.withSwaps(
                        full.equalSubscribers,
                        Equilibrium::assignment,
                        (found, swapped) -> new Equilibrium(swapped, found.regret())));
        return finished ? findings.with(boxes.exactBounds(findings, ranges)) : findings;
    }

    /** What one task found. It keeps nothing of the walk, whose tables are as long as the market. */
    private final class Finder implements TaskBatches.Done {
        private final SplitTally tally = new SplitTally();
        private final TierRanges ranges;
        private final long work;
        private final boolean stopped;

        Finder(BoxWalk walk, Shortlist<Equilibrium> shortlist, double workLimit, Progress progress) {
            EqualSubscribers sets = full.equalSubscribers;
            int[] members = new int[full.market.tierCount()];
            BoxAssignment found = walk.assignment();
            int[] counts = found.settledCounts();
            int[] ofSeveral = found.undecidedSetsOfSeveral();
            walk.walk(
                    () -> {
                        boolean listed = shortlist.wants(found.regret());
                        if (listed || ofSeveral.length > 0) {
                            found.writeUndecidedCounts(counts);
                        }
                        for (int tier = 0; tier < members.length; tier++) {
                            members[tier] = found.members(tier);
                        }
                        BigInteger arrangements = sets.arrangements(counts, ofSeveral);
                        found.charge(
                                2L * (arrangements.bitLength() - 1) + (ofSeveral.length > 0 ? sets.sets() / 8 : 0));
                        tally.add(found.regret(), SplitTally.revenue(full.market, members), arrangements);
                        if (listed) {
                            shortlist.offer(new Equilibrium(sets.first(counts), found.regret()));
                        }
                    },
                    workLimit,
                    progress);
            ranges = walk.ranges();
            work = found.work();
            stopped = walk.wasStopped();
        }

        @Override
        public long work() {
            return work;
        }

        @Override
        public boolean wasStopped() {
            return stopped;
        }
    }
}
