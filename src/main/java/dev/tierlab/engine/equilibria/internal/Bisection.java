package dev.tierlab.engine.equilibria.internal;

/**
 * Where to halve a box: at one tier's level, or at its number of members.
 *
 * @param at the least level or number of the upper half
 * @param width how many subscribers, or how many subscribers' load, the box spans that way; 0 if no cut would help
 */
record Bisection(Box box, int tier, boolean ofMembers, double at, double width) {
    /** The widest way to cut a box. The last two arguments are overwritten. */
    static Bisection widest(SplitGame game, Box box, TierCandidates pool, WeightedMembers members) {
        Bisection widest = new Bisection(box, 0, false, 0, 0);
        for (int tier = 0; tier < game.tiers; tier++) {
            int spread = box.mostMembers[tier] - box.leastMembers[tier];
            if (spread > widest.width) {
                int upper = box.leastMembers[tier] + (spread + 1) / 2;
                widest = new Bisection(box, tier, true, upper, spread);
            }
            Bisection cut = ofLevel(game, box, tier, pool.of(box.allowed, tier), members);
            if (cut.width > widest.width && cut.at > box.low[tier] && cut.at < box.high[tier]) {
                widest = cut;
            }
        }
        return widest;
    }

    private static Bisection ofLevel(SplitGame game, Box box, int tier, TierCandidates pool, WeightedMembers members) {
        double low = box.low[tier];
        double high = box.high[tier];
        // Room for the heaviest subscriber is as good as any more.
        double ample = 2 * game.unlimited;
        double cap = game.cap(high);
        double undecidedLoad = pool.load(0, pool.undecided(), cap, game.demands.throttledBy(cap));
        if (undecidedLoad == 0 || low >= ample) {
            return new Bisection(box, tier, false, low, 0);
        }
        double atLow = pool.fill(members, 0, pool.undecided()).load(game.cap(low));
        double atHigh = members.load(cap);
        double capped = (1 - atLow / atHigh) * Math.min(atHigh, game.capacities[tier]);
        double spare = game.room(tier, low) - game.room(tier, high);
        double at;
        if (low >= game.unlimited) {
            at = high > ample ? ample : (low + high) / 2;
        } else {
            at = high > game.unlimited
                    ? game.unlimited
                    : members.capThatLoads((atLow + atHigh) / 2, WeightedMembers.NOBODY);
        }
        return new Bisection(box, tier, false, at, (capped + spare) * pool.undecided() / undecidedLoad);
    }

    Box lower() {
        Box half = new Box(box);
        if (ofMembers) {
            half.mostMembers[tier] = (int) at - 1;
        } else {
            half.cutAbove[tier] = at;
            half.high[tier] = at;
        }
        return half;
    }

    Box upper() {
        Box half = new Box(box);
        if (ofMembers) {
            half.leastMembers[tier] = (int) at;
        } else {
            half.cutBelow[tier] = at;
            half.low[tier] = at;
        }
        return half;
    }
}
