package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Assignment;
import java.util.Comparator;

/**
 * The shares of tier 0, ends included, at which an assignment to two tiers is an equilibrium.
 *
 * @param leastRegret the lowest total regret at its ends and at the grid points between them
 */
public record Interval(Assignment assignment, double from, double to, double leastRegret) {
    static final Comparator<Interval> LEAST_REGRET_FIRST = Comparator.comparingDouble(Interval::leastRegret)
            .thenComparing(Interval::assignment)
            .thenComparingDouble(Interval::from);
}
