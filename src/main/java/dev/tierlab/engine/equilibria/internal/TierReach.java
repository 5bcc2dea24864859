package dev.tierlab.engine.equilibria.internal;

/**
 * One tier of a box, while the undecided sets are dealt heaviest first. It says in O(1) whether those still to come can
 * bring the tier's members and load within the box. A <em>turn</em> is one of the sets that may enter this tier.
 */
final class TierReach {
    private final int certain;
    private final int least;
    private final int most;
    private final double room;
    private final double needed;
    private final int undecided;
    private final int turns;

    private final int[] offeredBefore;
    private final double[] lowLoadOfTurn;
    private final double[] highLoadOfTurn;
    /** The load at the lowest level of the lightest so many undecided, and at the highest of the heaviest so many. */
    private final double[] lightestLoads;

    private final double[] heaviestLoads;

    private final int[] takenBefore;
    private final double[] lowLoadBefore;
    private final double[] highLoadBefore;

    TierReach(SplitGame game, Box box, int tier, TierCandidates pool) {
        Demands demands = game.demands;
        certain = pool.certainCount();
        least = box.leastMembers[tier] - certain;
        most = box.mostMembers[tier] - certain;
        room = game.roomFor(pool, box, tier);
        needed = game.neededOf(pool, box, tier);
        undecided = pool.undecided();
        offeredBefore = new int[undecided + 1];
        lowLoadOfTurn = new double[undecided];
        highLoadOfTurn = new double[undecided];
        lightestLoads = new double[undecided + 1];
        heaviestLoads = new double[undecided + 1];
        int turn = 0;
        for (int number = 0; number < undecided; number++) {
            int place = pool.place(number);
            double highLoad = demands.allocation(place, box.high[tier]);
            heaviestLoads[number + 1] = heaviestLoads[number] + highLoad;
            lightestLoads[number + 1] =
                    lightestLoads[number] + demands.allocation(pool.place(undecided - 1 - number), box.low[tier]);
            if (demands.endOfSetAt(place) == place + 1) {
                lowLoadOfTurn[turn] = demands.allocation(place, box.low[tier]);
                highLoadOfTurn[turn] = highLoad;
                offeredBefore[++turn] = number + 1;
            }
        }
        turns = turn;
        takenBefore = new int[turns + 1];
        lowLoadBefore = new double[turns + 1];
        highLoadBefore = new double[turns + 1];
    }

    /** Takes so many of a turn's set, and forgets later turns. Returns false if the box is then out of reach. */
    boolean take(int turn, int count) {
        int taken = takenBefore[turn] + count;
        int offered = offeredBefore[turn + 1];
        int wanted = Math.max(0, least - taken);
        if (taken > most || wanted > undecided - offered) {
            return false;
        }
        double lowLoad = lowLoadBefore[turn] + count * lowLoadOfTurn[turn];
        double highLoad = highLoadBefore[turn] + count * highLoadOfTurn[turn];
        double toCome = heaviestLoads[Math.min(undecided, offered + most - taken)] - heaviestLoads[offered];
        takenBefore[turn + 1] = taken;
        lowLoadBefore[turn + 1] = lowLoad;
        highLoadBefore[turn + 1] = highLoad;
        return lowLoad + lightestLoads[wanted] <= room && highLoad + toCome >= needed;
    }

    int taken(int turn) {
        return takenBefore[turn + 1] - takenBefore[turn];
    }

    /** The share of those still to come, from a turn on, that the tier is likely to take. */
    double likelyShare(int turn) {
        int left = undecided - offeredBefore[turn];
        int taken = takenBefore[turn];
        return (Math.max(0, least - taken) + Math.min(left, most - taken)) / (2.0 * left);
    }

    /** Once every turn is taken. */
    int members() {
        return certain + takenBefore[turns];
    }

    /** How much more load would then take the tier below its lowest level. */
    double roomLeft() {
        return room - lowLoadBefore[turns];
    }

    /** How much less load would take it above its highest. */
    double surplus() {
        return highLoadBefore[turns] - needed;
    }
}
