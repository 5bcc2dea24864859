package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.internal.BalancedCap;

/**
 * One tier of a box, while a walk deals it the undecided sets heaviest first. It says in O(1) whether the sets still to
 * come can bring the tier's members and load within the box, and once all are dealt, what the tier's plan is.
 *
 * <p>A <em>turn</em> is one of the undecided sets that may enter this tier, and a <em>rank</em> any set that may be in
 * it, undecided or certain.
 */
final class TierFill {
    private static final double LEAST_BY_POWERS = 1e-5;

    private final double capacity;
    private final Exponents exponents;
    private final int certain;
    private final int least;
    private final int most;
    private final double room;
    private final double needed;
    private final int undecided;

    private final int ranks;
    private final double[] demand;
    private final double[] inverse;
    private final double[] certainMembers;
    private final double[] certainBefore;
    private final double[] certainInversesBefore;
    private final double[] certainDemandFrom;
    private final int[] turnsBefore;

    private final int turns;
    private final int[] rankOfTurn;
    private final int[] offeredBefore;
    private final double[] lowLoadOfTurn;
    private final double[] highLoadOfTurn;
    /** The load at the lowest level of the lightest so many undecided, and at the highest of the heaviest so many. */
    private final double[] lightestLoads;

    private final double[] heaviestLoads;

    /** The sets taken so far are a stack. This is its height before each turn, and the rest are sums up to a height. */
    private final int[] heightBefore;

    private final int[] stackedRanks;
    private final int[] stackedMembers;
    private final double[] stackedInverses;
    private final double[] stackedDemand;
    private final double[] stackedLowLoad;
    private final double[] stackedHighLoad;
    private final PowerSums stackedPowers;
    private final PowerSums certainPowers;
    private final boolean fourthPower;

    /** They hold until the next turn is taken; NaN for not yet known. */
    private double cap = Double.NaN;

    private double regret = Double.NaN;
    private long work;
    /** The ranks that the last answers throttled. The next are seldom far from them. */
    private int ownBoundary = 1;

    private int joinedBoundary = 1;

    TierFill(SplitGame game, Box box, int tier, Candidates pool) {
        Demands demands = game.demands;
        Choices choices = box.choices;
        capacity = game.capacities[tier];
        exponents = game.exponents;
        certain = pool.certainCount();
        least = box.leastMembers[tier] - certain;
        most = box.mostMembers[tier] - certain;
        room = game.roomFor(pool, box, tier);
        needed = game.neededOf(pool, box, tier);
        undecided = pool.undecided();
        int allSets = 0;
        int undecidedSets = 0;
        for (int run = 0; run < choices.runs(); run++) {
            int sets =
                    choices.allows(run, tier) ? demands.setAt(choices.to(run)) - demands.setAt(choices.from(run)) : 0;
            allSets += sets;
            undecidedSets += choices.isSettled(run) ? 0 : sets;
        }
        ranks = allSets;
        turns = undecidedSets;
        demand = new double[ranks + 1];
        inverse = new double[ranks + 1];
        certainMembers = new double[ranks + 1];
        certainBefore = new double[ranks + 1];
        certainInversesBefore = new double[ranks + 1];
        certainDemandFrom = new double[ranks + 1];
        turnsBefore = new int[ranks + 1];
        rankOfTurn = new int[turns];
        offeredBefore = new int[turns + 1];
        lowLoadOfTurn = new double[turns];
        highLoadOfTurn = new double[turns];
        lightestLoads = new double[undecided + 1];
        heaviestLoads = new double[undecided + 1];
        heightBefore = new int[turns + 1];
        stackedRanks = new int[turns];
        stackedMembers = new int[turns + 1];
        stackedInverses = new double[turns + 1];
        stackedDemand = new double[turns + 1];
        stackedLowLoad = new double[turns + 1];
        stackedHighLoad = new double[turns + 1];
        stackedPowers = new PowerSums(turns, game.cap(box.high[tier]));
        certainPowers = new PowerSums(ranks, game.cap(box.high[tier]));
        fourthPower = exponents.speed() + exponents.time() == 4;
        rankSets(demands, box, tier);
        sumLoads();
    }

    private void rankSets(Demands demands, Box box, int tier) {
        Choices choices = box.choices;
        int rank = 0;
        int turn = 0;
        for (int run = 0; run < choices.runs(); run++) {
            int end = choices.allows(run, tier) ? choices.to(run) : 0;
            for (int place = choices.from(run); place < end; place = demands.endOfSetAt(place), rank++) {
                int size = demands.endOfSetAt(place) - place;
                demand[rank] = demands.demand(place);
                inverse[rank] = demands.inverse(place);
                if (choices.isSettled(run)) {
                    certainMembers[rank] = size;
                } else {
                    rankOfTurn[turn] = rank;
                    lowLoadOfTurn[turn] = demands.allocation(place, box.low[tier]);
                    highLoadOfTurn[turn] = demands.allocation(place, box.high[tier]);
                    offeredBefore[turn + 1] = offeredBefore[turn] + size;
                    turn++;
                }
                turnsBefore[rank + 1] = turn;
                certainPowers.set(rank, certainMembers[rank], inverse[rank]);
                certainBefore[rank + 1] = certainBefore[rank] + certainMembers[rank];
                certainInversesBefore[rank + 1] = certainInversesBefore[rank] + certainMembers[rank] * inverse[rank];
            }
        }
    }

    private void sumLoads() {
        for (int rank = ranks - 1; rank >= 0; rank--) {
            certainDemandFrom[rank] = certainDemandFrom[rank + 1] + certainMembers[rank] * demand[rank];
        }
        for (int turn = 0; turn < turns; turn++) {
            for (int number = offeredBefore[turn]; number < offeredBefore[turn + 1]; number++) {
                heaviestLoads[number + 1] = heaviestLoads[number] + highLoadOfTurn[turn];
            }
        }
        for (int turn = turns - 1, count = 0; turn >= 0; turn--) {
            for (int number = offeredBefore[turn]; number < offeredBefore[turn + 1]; number++, count++) {
                lightestLoads[count + 1] = lightestLoads[count] + lowLoadOfTurn[turn];
            }
        }
    }

    /** Takes so many of a turn's set, and forgets later turns. Returns false if the box is then out of reach. */
    boolean take(int turn, int count) {
        int height = heightBefore[turn];
        int taken = stackedMembers[height] + count;
        int offered = offeredBefore[turn + 1];
        int wanted = Math.max(0, least - taken);
        if (taken > most || wanted > undecided - offered) {
            return false;
        }
        double lowLoad = stackedLowLoad[height] + count * lowLoadOfTurn[turn];
        double highLoad = stackedHighLoad[height] + count * highLoadOfTurn[turn];
        double toCome = heaviestLoads[Math.min(undecided, offered + most - taken)] - heaviestLoads[offered];
        if (lowLoad + lightestLoads[wanted] > room || highLoad + toCome < needed) {
            return false;
        }
        cap = Double.NaN;
        if (count > 0) {
            int rank = rankOfTurn[turn];
            stackedRanks[height] = rank;
            stackedPowers.set(height, count, inverse[rank]);
            stackedInverses[height + 1] = stackedInverses[height] + count * inverse[rank];
            stackedDemand[height + 1] = stackedDemand[height] + count * demand[rank];
            height++;
            stackedMembers[height] = taken;
            stackedLowLoad[height] = lowLoad;
            stackedHighLoad[height] = highLoad;
        }
        heightBefore[turn + 1] = height;
        return true;
    }

    int taken(int turn) {
        return stackedMembers[heightBefore[turn + 1]] - stackedMembers[heightBefore[turn]];
    }

    /** The share of those still to come, from a turn on, that the tier is likely to take. */
    double appetite(int turn) {
        int left = undecided - offeredBefore[turn];
        int taken = stackedMembers[heightBefore[turn]];
        return (Math.max(0, least - taken) + Math.min(left, most - taken)) / (2.0 * left);
    }

    int members() {
        return certain + stackedMembers[heightBefore[turns]];
    }

    /** How much more load would take the tier below its lowest level. */
    double roomLeft() {
        return room - stackedLowLoad[heightBefore[turns]];
    }

    /** How much less load would take it above its highest. */
    double surplus() {
        return stackedHighLoad[heightBefore[turns]] - needed;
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
            // The terms cancel, so a total that is small beside them has too few true digits.
            regret = quick > LEAST_BY_POWERS * members() && quick <= members() ? quick : regretByMembers();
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
            total += certainMembers[rank] == 0 ? 0 : certainMembers[rank] * regretAt(rank);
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
