package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.game.internal.BestResponse;

/** A partial assignment for any plan rule, which looks plans up and prunes nothing. */
final class TabledPartialAssignment extends PartialAssignment {
    private final PlanTables plans;
    private final double[][] tables;
    private final int[] strides;
    private final int[] groupsByDepth;
    private int placed;

    TabledPartialAssignment(SearchSpace space, PlanTables plans, double[] capacities) {
        super(space);
        this.plans = plans;
        tables = plans.at(capacities);
        strides = plans.strides();
        groupsByDepth = new int[(space.free.length + 1) * tiers];
        for (int slot = 0; slot < counts.length; slot++) {
            groupsByDepth[slot % tiers] += counts[slot] * strides[slot / tiers];
        }
    }

    @Override
    void place(int depth) {
        int set = space.free[depth];
        placed = depth + 1;
        for (int tier = 0; tier < tiers; tier++) {
            groupsByDepth[placed * tiers + tier] =
                    groupsByDepth[depth * tiers + tier] + counts[set * tiers + tier] * strides[set];
        }
        work++;
    }

    /** With every set placed: the total regret if nobody wants to move, and otherwise NaN. */
    double equilibriumRegret() {
        for (int set = 0; set < strides.length; set++) {
            work++;
            for (int tier = 0; tier < tiers; tier++) {
                if (counts[set * tiers + tier] > 0 && leaves(set, tier)) {
                    return Double.NaN;
                }
            }
        }
        return leastRegret();
    }

    private boolean leaves(int set, int tier) {
        double tempting = BestResponse.temptingBelow(regret(set, tier, 0), space.market.gainNeeded());
        for (int other = 0; other < tiers; other++) {
            if (other != tier && regret(set, other, strides[set]) < tempting) {
                return true;
            }
        }
        return false;
    }

    @Override
    double leastRegret() {
        if (placed < space.free.length) {
            return 0;
        }
        double total = 0;
        for (int set = 0; set < strides.length; set++) {
            for (int tier = 0; tier < tiers; tier++) {
                int count = counts[set * tiers + tier];
                total += count == 0 ? 0 : count * regret(set, tier, 0);
            }
        }
        work += strides.length / 2;
        return total;
    }

    private double regret(int set, int tier, int joining) {
        return prices[tier] + plans.regret(tables[tier], groupsByDepth[placed * tiers + tier] + joining, set);
    }
}
