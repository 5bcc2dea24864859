package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Split;
import java.math.BigInteger;
import java.util.concurrent.CancellationException;

/** Every equilibrium at a split under the optimal rule, by testing each assignment against {@link PlanTables}. */
final class TableSearch implements ExhaustiveSearch {
    private final FullSearch full;
    private final Split split;
    private final double tableWork;
    private final double budget;

    TableSearch(FullSearch full, Split split, double tableWork, double budget) {
        this.full = full;
        this.split = split;
        this.tableWork = tableWork;
        this.budget = budget;
    }

    @Override
    public double work() {
        return tableWork + full.unprunedWork();
    }

    @Override
    public Findings run(int limit, Progress progress) {
        double[] capacities = split.capacities(full.market);
        double tableShare = tableWork / work();
        try {
            full.plans.fill(capacities, new ProgressRange(progress, 0, tableShare));
        } catch (CancellationException e) {
            return Findings.none(split, Coverage.CUT_SHORT);
        }
        Shortlist<Equilibrium> shortlist = Shortlist.ofEquilibria(limit);
        SplitTally tally = new SplitTally();
        boolean finished = SearchTree.walk(
                () -> new Finder(new TabledPartialAssignment(full.whole, full.plans, capacities), shortlist),
                finder -> tally.add(finder.tally),
                full.unprunedWork(),
                budget,
                new ProgressRange(progress, tableShare, 1),
                "Testing assignments");
        return tally.findings(
                split,
                finished ? Coverage.EXHAUSTIVE : Coverage.CUT_SHORT,
                shortlist.withSwaps(
                        full.equalSubscribers,
                        Equilibrium::assignment,
                        (found, swapped) -> new Equilibrium(swapped, found.regret())));
    }

    private static final class Finder extends Walk<TabledPartialAssignment> {
        private final Shortlist<Equilibrium> shortlist;
        private final SplitTally tally = new SplitTally();

        Finder(TabledPartialAssignment partial, Shortlist<Equilibrium> shortlist) {
            super(partial);
            this.shortlist = shortlist;
        }

        @Override
        boolean isPromising() {
            return true;
        }

        @Override
        void visitLeaf() {
            double regret = partial.equilibriumRegret();
            if (!Double.isNaN(regret)) {
                BigInteger arrangements = partial.space.arrangements(partial.counts);
                partial.work += 2L * (arrangements.bitLength() - 1);
                tally.add(regret, SplitTally.revenue(partial.space.market, partial.counts), arrangements);
                if (shortlist.wants(regret)) {
                    shortlist.offer(new Equilibrium(partial.space.equalSubscribers.first(partial.counts), regret));
                }
            }
        }
    }
}
