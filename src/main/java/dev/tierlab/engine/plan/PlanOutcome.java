package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.internal.CompensatedSum;

/**
 * What a plan does to a group.
 *
 * @param regret the members' total, without the price term
 * @param consumed the data that the members get in a cycle
 * @param throttled how many members are slowed
 */
public record PlanOutcome(Plan plan, double regret, double consumed, int throttled) {
    /** Applies any plan to a group, in O(N). */
    public static PlanOutcome of(Plan plan, Group group, Exponents exponents) {
        Population population = group.population();
        double regret = 0;
        CompensatedSum allocations = new CompensatedSum();
        double consumed = 0;
        int throttled = 0;
        for (int rank = 0; rank < group.size(); rank++) {
            int member = group.member(rank);
            regret += plan.regret(population, member, exponents);
            consumed = allocations.add(plan.allocation(population, member));
            throttled += plan.throttles(population, member) ? 1 : 0;
        }
        return new PlanOutcome(plan, regret, consumed, throttled);
    }
}
