package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import java.math.BigInteger;
import java.util.List;

/** The count, regret and revenue of the equilibria at one split. */
final class SplitTally {
    private final Tally regrets = new Tally();
    private final Tally revenues = new Tally();
    private double leastRegret = Double.POSITIVE_INFINITY;
    private double revenueAtLeastRegret;

    /** The counts run over the tiers, and may do so again for each of several sets of subscribers. */
    static double revenue(Market market, int[] counts) {
        double revenue = 0;
        for (int tier = 0; tier < market.tierCount(); tier++) {
            int members = 0;
            for (int at = tier; at < counts.length; at += market.tierCount()) {
                members += counts[at];
            }
            revenue += market.tiers().get(tier).revenue(members);
        }
        return revenue;
    }

    void add(double regret, double revenue, BigInteger times) {
        // Only the ratios of prices matter to a search, so it must not fail for their size.
        double finite = Math.min(revenue, Double.MAX_VALUE);
        regrets.add(regret, times);
        revenues.add(finite, times);
        keepIfLeast(regret, finite);
    }

    void add(SplitTally other) {
        regrets.add(other.regrets);
        revenues.add(other.revenues);
        keepIfLeast(other.leastRegret, other.revenueAtLeastRegret);
    }

    BigInteger count() {
        return regrets.count();
    }

    Findings findings(Split split, Coverage coverage, List<Equilibrium> listed) {
        RegretRange earned = revenues.range();
        return new Findings(
                new SplitSummary(split, coverage, count(), regrets.range()),
                earned == null
                        ? null
                        : new RevenueRange(earned.min(), earned.mean(), earned.max(), revenueAtLeastRegret),
                null,
                listed);
    }

    private void keepIfLeast(double regret, double revenue) {
        if (regret < leastRegret || (regret == leastRegret && revenue > revenueAtLeastRegret)) {
            leastRegret = regret;
            revenueAtLeastRegret = revenue;
        }
    }
}
