package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.plan.internal.BalancedCap;
import dev.tierlab.engine.plan.internal.Bisection;
import java.util.function.IntToDoubleFunction;

/** Finds a group's plan. A group that fits is unlimited; otherwise capacity 0 gives (0, 0). */
public final class Planner {
    private static final int SUMMED_IN_A_ROW = 256;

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
        // Each halving sums only the ranks still in doubt, so all of them together read each demand about twice.
        int low = Bisection.first(0, group.size(), rank -> group.demand(rank) > 0);
        int first = group.size() - 1;
        double spared = 0;
        double inverses = 1 / group.demand(first);
        while (low < first) {
            int middle = (low + first) >>> 1;
            double below = spared + sum(low, middle, group::demand);
            double above = inverses + sum(middle, first, rank -> 1 / group.demand(rank));
            double d = group.demand(middle);
            if (below + BalancedCap.consumption(d, group.size() - middle, above) > capacity) {
                first = middle;
                inverses = above;
            } else {
                low = middle + 1;
                spared = below + d;
            }
        }
        double cap = BalancedCap.consuming(capacity - spared, group.size() - first, inverses);
        return new Plan(cap, cap);
    }

    /**
     * The frontier's point of least total regret, to 1e-6 relative, for any exponents and any mix of subscribers. Ties
     * (1e-9, relative) go to the balanced plan, which is then returned exactly, and next to the higher speed. O(N).
     */
    public static Plan optimal(Group group, double capacity, Exponents exponents) {
        return group.fits(capacity)
                ? Plan.UNLIMITED
                : Frontier.of(group, capacity, exponents).optimal();
    }

    /** T̂, the frontier's cap at speed 0, above which no plan fits. Infinite if the group fits. */
    public static double maxThreshold(Group group, double capacity) {
        return Frontier.of(group, capacity, Exponents.SQUARES).maxThreshold();
    }

    /** Pairwise, so that many equal terms do not pile their rounding errors up. */
    private static double sum(int from, int end, IntToDoubleFunction term) {
        if (end - from > SUMMED_IN_A_ROW) {
            int middle = (from + end) >>> 1;
            return sum(from, middle, term) + sum(middle, end, term);
        }
        double sum = 0;
        for (int rank = from; rank < end; rank++) {
            sum += term.applyAsDouble(rank);
        }
        return sum;
    }
}
