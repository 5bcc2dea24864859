package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Population;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
        this.demands = Arrays.stream(members).mapToDouble(population::demand).toArray();
        this.totalDemand = Arrays.stream(demands).sum();
    }

    public static Group everyone(Population population) {
        return of(population, subscriber -> true);
    }

    public static Group inTier(Population population, Assignment assignment, int tier) {
        return of(population, subscriber -> assignment.tier(subscriber) == tier);
    }

    public static Group of(Population population, IntPredicate isMember) {
        return new Group(
                population,
                IntStream.range(0, population.size())
                        .map(population::byDemand)
                        .filter(isMember)
                        .toArray());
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
        return totalDemand <= capacity * (1 + FIT_TOLERANCE);
    }
}
