package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.internal.CompensatedSum;
import java.util.function.IntFunction;

/**
 * What some subscribers live through in a cycle, each under its own plan.
 *
 * @param load the data that they get
 * @param regret their total, without the price term
 * @param meanDaysSlowed the mean over those who are slowed; 0 if nobody is
 * @param mostDaysSlowed the longest that anyone is slowed
 * @param lightestSlowed the least demand of anyone slowed; 0 if nobody is
 */
public record Impact(
        int subscribers,
        double load,
        double regret,
        int slowed,
        double meanDaysSlowed,
        double mostDaysSlowed,
        double lightestSlowed) {
    public static final int CYCLE_DAYS = 30;

    public static Impact of(Group group, Plan plan, Exponents exponents) {
        return of(group, subscriber -> plan, exponents);
    }

    /** O(N). */
    public static Impact of(Group group, IntFunction<Plan> plans, Exponents exponents) {
        return of(group, 0, group.size(), plans, exponents);
    }

    static Impact of(Group group, int fromRank, int endRank, IntFunction<Plan> plans, Exponents exponents) {
        Population population = group.population();
        CompensatedSum allocations = new CompensatedSum();
        double load = 0;
        double regret = 0;
        int slowed = 0;
        double totalLate = 0;
        double mostLate = 0;
        double lightest = 0;
        for (int rank = fromRank; rank < endRank; rank++) {
            int member = group.member(rank);
            Plan plan = plans.apply(member);
            load = allocations.add(plan.allocation(population, member));
            if (plan.throttles(population, member)) {
                regret += plan.regret(population, member, exponents);
                double late = plan.late(population, member);
                totalLate += late;
                mostLate = Math.max(mostLate, late);
                lightest = slowed == 0 ? group.demand(rank) : lightest;
                slowed++;
            }
        }
        double meanLate = slowed == 0 ? 0 : totalLate / slowed;
        return new Impact(
                endRank - fromRank, load, regret, slowed, CYCLE_DAYS * meanLate, CYCLE_DAYS * mostLate, lightest);
    }

    /** The day of the cycle, from 1, on which a subscriber who is slowed for so many days reaches the cap. */
    public static int firstSlowDay(double daysSlowed) {
        return Math.min(CYCLE_DAYS, (int) (CYCLE_DAYS - daysSlowed + 1e-9) + 1);
    }

    public double shareSlowed() {
        return subscribers == 0 ? 0 : (double) slowed / subscribers;
    }

    public double meanRegret() {
        return subscribers == 0 ? 0 : regret / subscribers;
    }

    public double meanLoad() {
        return subscribers == 0 ? 0 : load / subscribers;
    }
}
