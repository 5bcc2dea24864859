package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.game.internal.BestResponse;
import dev.tierlab.engine.market.Exponents;
import java.util.Arrays;

/** A partial assignment under the balanced rule, where a tier's cap only falls as members join. */
final class BalancedPartialAssignment extends PartialAssignment {
    private final TierLoad.Ranks ranks;
    private final Exponents exponents;
    private final double gainNeeded;
    private final double[] capacities;
    private final TierLoad[] fewest;
    private final int allSets;
    private final double[] regretsByDepth;
    private final double[] pricesOfUnplaced;
    private int placed;

    BalancedPartialAssignment(SearchSpace space, double[] capacities) {
        super(space);
        this.capacities = capacities;
        ranks = new TierLoad.Ranks(space.equalSubscribers, space.free);
        exponents = space.market.exponents();
        gainNeeded = space.market.gainNeeded();
        fewest = new TierLoad[tiers];
        Arrays.setAll(fewest, tier -> new TierLoad(ranks, set -> counts[set * tiers + tier]));
        int depths = space.free.length + 1;
        allSets = space.equalSubscribers.sets();
        regretsByDepth = new double[depths * tiers];
        pricesOfUnplaced = new double[depths];
        double cheapest = Arrays.stream(prices).min().orElseThrow();
        for (int depth = depths - 2; depth >= 0; depth--) {
            pricesOfUnplaced[depth] =
                    pricesOfUnplaced[depth + 1] + cheapest * space.equalSubscribers.size(space.free[depth]);
        }
        work = (long) allSets * tiers;
    }

    @Override
    void place(int depth) {
        int set = space.free[depth];
        placed = depth + 1;
        for (int tier = 0; tier < tiers; tier++) {
            int count = counts[set * tiers + tier];
            int above = depth * tiers + tier;
            fewest[tier].push(depth, count);
            regretsByDepth[above + tiers] = count > 0 ? Double.NaN : regretsByDepth[above];
        }
        work++;
    }

    @Override
    double leastRegret() {
        double total = pricesOfUnplaced[placed];
        for (int tier = 0; tier < tiers; tier++) {
            int slot = placed * tiers + tier;
            if (placed == 0 || Double.isNaN(regretsByDepth[slot])) {
                regretsByDepth[slot] = tierRegret(tier, capacities[tier]);
            }
            total += regretsByDepth[slot];
        }
        return total;
    }

    /** The total regret of a tier's members so far, at any capacity. */
    double tierRegret(int tier, double capacity) {
        double cap = cap(tier, capacity, TierLoad.NOBODY);
        int sets = placed < space.free.length ? space.free[placed] : allSets;
        double total = 0;
        for (int set = 0; set < sets; set++) {
            total += counts[set * tiers + tier] * regret(set, tier, cap);
        }
        work += sets / 8;
        return total;
    }

    /** Whether a member of one tier would move to another, at any capacities. */
    boolean moves(int set, int from, double capacityFrom, int to, double capacityTo) {
        double here = regret(set, from, cap(from, capacityFrom, TierLoad.NOBODY));
        double tempting = BestResponse.temptingBelow(here, gainNeeded);
        return prices[to] < tempting && regret(set, to, cap(to, capacityTo, set)) < tempting;
    }

    private double cap(int tier, double capacity, int joiner) {
        work++;
        return fewest[tier].cap(capacity, joiner);
    }

    private double regret(int set, int tier, double cap) {
        return prices[tier] + ranks.regret(set, cap, exponents);
    }
}
