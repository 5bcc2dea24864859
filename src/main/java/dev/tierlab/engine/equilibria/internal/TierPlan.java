package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.internal.BalancedCap;

/**
 * One tier's cap and regret, while the undecided sets of a box are dealt heaviest first. Running sums give both in O(1),
 * once it has found whom the cap throttles, which is seldom far from the last time.
 *
 * <p>A <em>turn</em> is one of the undecided sets that may enter this tier, and a <em>rank</em> any set that may be in
 * it, undecided or certain.
 */
final class TierPlan {
    /** The mean regret below which the terms of {@link PowerSums} cancel too far. */
    private static final double LEAST_BY_POWERS = 1e-5;

    private final double capacity;
    private final Exponents exponents;
    private final boolean fourthPower;

    private final int ranks;
    private final double[] demand;
    private final double[] inverse;
    private final double[] certainBefore;
    private final double[] certainInversesBefore;
    private final double[] certainDemandFrom;
    private final PowerSums certainPowers;
    private final int[] turnsBefore;

    private final int turns;
    private final int[] rankOfTurn;
    /** The sets taken so far are a stack. This is its height before each turn, and the rest are sums up to a height. */
    private final int[] heightBefore;

    private final int[] stackedRanks;
    private final int[] stackedMembers;
    private final double[] stackedInverses;
    private final double[] stackedDemand;
    private final PowerSums stackedPowers;

    /** They hold until the next turn is taken; NaN for not yet known. */
    private double cap = Double.NaN;

    private double regret = Double.NaN;
    /** The ranks that the last caps throttled, without a joiner and with one. */
    private int ownBoundary = 1;

    private int joinedBoundary = 1;
    private long work;

    TierPlan(SplitGame game, Box box, int tier) {
        Demands demands = game.demands;
        AllowedTiers allowed = box.allowed;
        capacity = game.capacities[tier];
        exponents = game.exponents;
        fourthPower = exponents.speed() + exponents.time() == 4;
        int allSets = 0;
        int undecidedSets = 0;
        for (int run = 0; run < allowed.runs(); run++) {
            int sets =
                    allowed.allows(run, tier) ? demands.setAt(allowed.to(run)) - demands.setAt(allowed.from(run)) : 0;
            allSets += sets;
            undecidedSets += allowed.isSettled(run) ? 0 : sets;
        }
        ranks = allSets;
        turns = undecidedSets;
        demand = new double[ranks + 1];
        inverse = new double[ranks + 1];
        certainBefore = new double[ranks + 1];
        certainInversesBefore = new double[ranks + 1];
        certainDemandFrom = new double[ranks + 1];
        certainPowers = new PowerSums(ranks, game.cap(box.high[tier]));
        turnsBefore = new int[ranks + 1];
        rankOfTurn = new int[turns];
        heightBefore = new int[turns + 1];
        stackedRanks = new int[turns];
        stackedMembers = new int[turns + 1];
        stackedInverses = new double[turns + 1];
        stackedDemand = new double[turns + 1];
        stackedPowers = new PowerSums(turns, game.cap(box.high[tier]));
        rankSets(demands, allowed, tier);
    }

    private void rankSets(Demands demands, AllowedTiers allowed, int tier) {
        for (int run = 0, rank = 0, turn = 0; run < allowed.runs(); run++) {
            int end = allowed.allows(run, tier) ? allowed.to(run) : 0;
            for (int place = allowed.from(run); place < end; place = demands.endOfSetAt(place), rank++) {
                int certain = allowed.isSettled(run) ? demands.endOfSetAt(place) - place : 0;
                demand[rank] = demands.demand(place);
                inverse[rank] = demands.inverse(place);
                if (certain == 0) {
                    rankOfTurn[turn++] = rank;
                }
                turnsBefore[rank + 1] = turn;
                certainPowers.set(rank, certain, inverse[rank]);
                certainBefore[rank + 1] = certainBefore[rank] + certain;
                certainInversesBefore[rank + 1] = certainInversesBefore[rank] + certain * inverse[rank];
            }
        }
        for (int rank = ranks - 1; rank >= 0; rank--) {
            certainDemandFrom[rank] = certainDemandFrom[rank + 1] + certainAt(rank) * demand[rank];
        }
    }

    private double certainAt(int rank) {
        return certainBefore[rank + 1] - certainBefore[rank];
    }

    /** Takes so many of a turn's set, and forgets later turns. The other methods need every turn taken. */
    void take(int turn, int count) {
        int height = heightBefore[turn];
        cap = Double.NaN;
        if (count > 0) {
            int rank = rankOfTurn[turn];
            stackedRanks[height] = rank;
            stackedPowers.set(height, count, inverse[rank]);
            stackedMembers[height + 1] = stackedMembers[height] + count;
            stackedInverses[height + 1] = stackedInverses[height] + count * inverse[rank];
            stackedDemand[height + 1] = stackedDemand[height] + count * demand[rank];
            height++;
        }
        heightBefore[turn + 1] = height;
    }

    /** What has gone on summing regret member by member. */
    long work() {
        return work;
    }

    /** Infinite if the demand fits. */
    double cap() {
        if (Double.isNaN(cap)) {
            cap = solve(0, 0, false);
            regret = Double.NaN;
        }
        return cap;
    }

    /** The cap with one more member. */
    double capWith(double joining, double joiningInverse) {
        return solve(joining, joiningInverse, true);
    }

    /** The members' total regret, without the price term. */
    double regret() {
        if (cap() == Double.POSITIVE_INFINITY) {
            return 0;
        }
        if (Double.isNaN(regret)) {
            double quick = fourthPower ? regretByPowers() : Double.NaN;
            double members = certainBefore[ranks] + stackedMembers[heightBefore[turns]];
            regret = quick > LEAST_BY_POWERS * members && quick <= members ? quick : regretByMembers();
        }
        return regret;
    }

    private double regretByPowers() {
        int height = heightBefore[turnsBefore[ownBoundary]];
        return certainBefore[ownBoundary]
                + stackedMembers[height]
                - 4 * cap * (certainInversesBefore[ownBoundary] + stackedInverses[height])
                + certainPowers.higherTerms(ownBoundary, cap)
                + stackedPowers.higherTerms(height, cap);
    }

    private double regretByMembers() {
        double total = 0;
        for (int rank = 0; rank < ownBoundary; rank++) {
            total += certainAt(rank) == 0 ? 0 : certainAt(rank) * regretAt(rank);
        }
        for (int height = 0; height < heightBefore[turnsBefore[ownBoundary]]; height++) {
            total += (stackedMembers[height + 1] - stackedMembers[height]) * regretAt(stackedRanks[height]);
        }
        work += 1 + ownBoundary / 8;
        return total;
    }

    private double regretAt(int rank) {
        return BalancedCap.regret(cap, demand[rank], inverse[rank], exponents);
    }

    private double solve(double joining, double joiningInverse, boolean joined) {
        double takenDemand = stackedDemand[heightBefore[turns]];
        if (Group.fits(certainDemandFrom[0] + takenDemand + joining, capacity)) {
            return Double.POSITIVE_INFINITY;
        }
        int start = Math.min(ranks, joined ? joinedBoundary : ownBoundary);
        int boundary = start;
        while (true) {
            int height = heightBefore[turnsBefore[boundary]];
            double throttled = certainBefore[boundary] + stackedMembers[height];
            double inverses = certainInversesBefore[boundary] + stackedInverses[height];
            double left = capacity - certainDemandFrom[boundary] - (takenDemand - stackedDemand[height]);
            double low = demand[boundary];
            double high = boundary == 0 ? Math.max(low, joining) : demand[boundary - 1];
            // The walk never turns back, so rounding cannot make it loop.
            if (boundary >= start && low > 0 && load(low, throttled, inverses, joining, joiningInverse) > left) {
                boundary++;
            } else if (boundary <= start
                    && boundary > 0
                    && load(high, throttled, inverses, joining, joiningInverse) < left) {
                boundary--;
            } else {
                if (joined) {
                    joinedBoundary = boundary;
                } else {
                    ownBoundary = boundary;
                }
                boolean slowed = joining >= high
                        || (joining > low && BalancedCap.consumption(joining, throttled, inverses) + joining > left);
                double solved = slowed
                        ? BalancedCap.consuming(left, throttled + 1, inverses + joiningInverse)
                        : BalancedCap.consuming(left - joining, throttled, inverses);
                return solved > high ? high : solved > low ? solved : low;
            }
        }
    }

    private static double load(double cap, double throttled, double inverses, double joining, double joiningInverse) {
        return BalancedCap.consumption(cap, throttled, inverses) + BalancedCap.allocation(cap, joining, joiningInverse);
    }
}
