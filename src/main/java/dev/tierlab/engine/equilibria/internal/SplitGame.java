package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The subscribers' game at one split, under the balanced rule.
 *
 * <p>A tier's <em>level</em> is its cap or, if it is unlimited, the market's heaviest demand plus the tier's spare
 * capacity. So one number says how well off the members are and how much room a joiner would find. It only falls as
 * members join, and it is at least {@code x} just when their load at {@link #cap cap(x)} is within {@link #room room(x)}.
 */
public final class SplitGame {
    /** Comparisons of regret give way by this share of the most that one can bear, so rounding loses no equilibrium. */
    private static final double REGRET_SLACK = 1e-9;
    /** Ten times the tolerance by which a demand fits. */
    private static final double LOAD_SLACK = 1e-11;

    final Market market;
    final Demands demands;
    final int tiers;
    final double[] capacities;
    final double[] prices;
    final Exponents exponents;
    /** The least level of an unlimited tier. */
    final double unlimited;
    /** Comparisons of load give way by this much, which is more than rounding can move a sum over everyone. */
    final double loadSlack;

    final double regretSlack;

    public SplitGame(Market market, Demands demands, Split split) {
        this.market = market;
        this.demands = demands;
        tiers = market.tierCount();
        double total = demands.total(0, demands.size());
        // Capacity past all demand changes nothing, and would drown the loads in its rounding.
        capacities = Arrays.stream(split.capacities(market))
                .map(capacity -> Math.min(capacity, 2 * total))
                .toArray();
        prices = IntStream.range(0, tiers).mapToDouble(market::priceRegret).toArray();
        exponents = market.exponents();
        unlimited = demands.demand(0);
        loadSlack = total * (LOAD_SLACK + 8 * Math.ulp(1.0) * market.size());
        regretSlack = REGRET_SLACK * (1 + market.priceSensitivity());
    }

    /** The cap at a level. For an unlimited tier it is one that throttles nobody. */
    double cap(double level) {
        return Math.min(level, unlimited);
    }

    /** The load, under that level's cap, that brings a tier to a level. */
    double room(int tier, double level) {
        return capacities[tier] - Math.max(0, level - unlimited);
    }

    /** The most that a tier's undecided members can consume at the box's lowest level. */
    double roomFor(TierCandidates pool, Box box, int tier) {
        return room(tier, box.low[tier]) + loadSlack - pool.certainLoad(cap(box.low[tier]));
    }

    /** The least that they must consume at its highest. */
    double neededOf(TierCandidates pool, Box box, int tier) {
        return room(tier, box.high[tier]) - loadSlack - pool.certainLoad(cap(box.high[tier]));
    }

    /** The level of the most and the heaviest members that a box allows in a tier. The last argument is overwritten. */
    double lowestLevel(TierCandidates pool, Box box, int tier, WeightedMembers members) {
        return pool.fill(members, 0, box.mostMembers[tier] - pool.certainCount())
                .level(leastCapacity(tier), WeightedMembers.NOBODY);
    }

    /** That of the fewest and the lightest. */
    double highestLevel(TierCandidates pool, Box box, int tier, WeightedMembers members) {
        int fewest = box.leastMembers[tier] - pool.certainCount();
        return pool.fill(members, pool.undecided() - fewest, pool.undecided())
                .level(mostCapacity(tier), WeightedMembers.NOBODY);
    }

    /** What the subscriber at a place bears in a tier, price included. */
    double regret(int place, int tier, double cap) {
        return prices[tier] + demands.regret(place, cap, exponents);
    }

    double leastCapacity(int tier) {
        return Math.max(0, capacities[tier] - loadSlack);
    }

    double mostCapacity(int tier) {
        return capacities[tier] + loadSlack;
    }
}
