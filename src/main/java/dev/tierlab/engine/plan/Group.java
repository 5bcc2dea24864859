package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.internal.CompensatedSum;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The subscribers that share one plan, lightest first. Immutable, and possibly empty. */
public final class Group {
    /** Demand that exceeds capacity by no more than this, relative, fits. */
    public static final double FIT_TOLERANCE = 1e-12;

    private final Population population;
    private final int[] members;
    private final double[] demands;
    private final double totalDemand;

    private Group(Population population, int[] members) {
        this.population = population;
        this.members = members;
        this.demands = new double[members.length];
        CompensatedSum sum = new CompensatedSum();
        double total = 0;
        for (int rank = 0; rank < members.length; rank++) {
            demands[rank] = population.demand(members[rank]);
            total = sum.add(demands[rank]);
        }
        this.totalDemand = total;
    }

    public static Group everyone(Population population) {
        return of(population, subscriber -> true);
    }

    public static Group inTier(Population population, Assignment assignment, int tier) {
        return of(population, subscriber -> assignment.tier(subscriber) == tier);
    }

    public static Group of(Population population, IntPredicate isMember) {
        int[] members = new int[population.size()];
        int size = 0;
        for (int rank = 0; rank < members.length; rank++) {
            int subscriber = population.byDemand(rank);
            if (isMember.test(subscriber)) {
                members[size++] = subscriber;
            }
        }
        return new Group(population, size == members.length ? members : Arrays.copyOf(members, size));
    }

    public Population population() {
        return population;
    }

    public int size() {
        return members.length;
    }

    /** The subscriber at a rank within the group. */
    public int member(int rank) {
        return members[rank];
    }

    public double demand(int rank) {
        return demands[rank];
    }

    public double totalDemand() {
        return totalDemand;
    }

    public boolean fits(double capacity) {
        return fits(totalDemand, capacity);
    }

    /** Whether a demand or a consumption is within a capacity, but for rounding. */
    public static boolean fits(double demand, double capacity) {
        return demand <= capacity * (1 + FIT_TOLERANCE);
    }
}
