package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;

/** Finds a group's plan. A group that fits is unlimited; otherwise capacity 0 gives (0, 0). */
public final class Planner {
    private Planner() {}

    /** The plan by the market's own rule. */
    public static Plan solve(Market market, Group group, double capacity) {
        return market.planRule() == PlanRule.BALANCED
                ? balanced(group, capacity)
                : optimal(group, capacity, market.exponents());
    }

    /** The plan whose cap equals its speed and that uses all the capacity. For downloaders only. */
    public static Plan balanced(Group group, double capacity) {
        if (group.fits(capacity)) {
            return Plan.UNLIMITED;
        }
        if (capacity == 0) {
            return new Plan(0, 0);
        }
        int size = group.size();
        double[] inverseFrom = new double[size + 1];
        for (int rank = size - 1; rank >= 0 && group.demand(rank) > 0; rank--) {
            inverseFrom[rank] = inverseFrom[rank + 1] + 1 / group.demand(rank);
        }
        double spared = 0;
        int first = 0;
        for (; first < size - 1; first++) {
            double d = group.demand(first);
            if (d > 0 && spared + d * (2.0 * (size - first) - d * inverseFrom[first]) > capacity) {
                break;
            }
            spared += d;
        }
        double h = size - first;
        double c = capacity - spared;
        double cap = c / (h + Math.sqrt(Math.max(0, h * h - c * inverseFrom[first])));
        return new Plan(cap, cap);
    }

    /** The best of a grid of points on the frontier, which approximates the point of least total regret. */
    public static Plan optimal(Group group, double capacity, Exponents exponents) {
        if (group.fits(capacity)) {
            return Plan.UNLIMITED;
        }
        double heaviest = group.demand(group.size() - 1);
        PlanOutcome best = PlanOutcome.of(new Plan(0, 0), group, exponents);
        for (int step = 0; step <= 100; step++) {
            double rate = heaviest * step / 100;
            double low = 0;
            double high = heaviest;
            for (int halving = 0; halving < 50; halving++) {
                PlanOutcome tried = PlanOutcome.of(new Plan((low + high) / 2, rate), group, exponents);
                if (tried.consumed() > capacity) {
                    high = tried.plan().threshold();
                } else {
                    low = tried.plan().threshold();
                    best = tried.regret() < best.regret() ? tried : best;
                }
            }
        }
        return best.plan();
    }
}
