package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Population;
import java.util.ArrayList;
import java.util.List;

/**
 * A population sorted into kinds, and by demand within each: the places that a tier's members can take. Those with no
 * demand have no place. Immutable, and shared by a game's tiers.
 */
public final class Roster {
    final Population population;
    final List<Cohort.Kind> kinds;

    private final int[] kindOf;
    private final int[] rankOf;
    private final List<double[]> demands;
    private final List<DemandIndex> indexes;

    public Roster(Population population) {
        this.population = population;
        kindOf = new int[population.size()];
        rankOf = new int[population.size()];
        Kinds numbers = new Kinds(population);
        List<Cohort.Builder> builders = new ArrayList<>();
        for (int rank = 0; rank < population.size(); rank++) {
            int subscriber = population.byDemand(rank);
            if (population.demand(subscriber) > 0) {
                int kind = numbers.numberOf(subscriber);
                if (kind == builders.size()) {
                    builders.add(new Cohort.Builder(0));
                }
                kindOf[subscriber] = kind;
                rankOf[subscriber] = builders.get(kind).add(population.demand(subscriber));
            }
        }
        kinds = numbers.met();
        demands = builders.stream().map(Cohort.Builder::demands).toList();
        indexes = demands.stream().map(DemandIndex::new).toList();
    }

    /** The number of a subscriber's kind. */
    int kindOf(int subscriber) {
        return kindOf[subscriber];
    }

    /** The rank of a subscriber's demand among the {@link #demands} of its kind. */
    int rankOf(int subscriber) {
        return rankOf[subscriber];
    }

    /** A kind's distinct demands, ascending. */
    double[] demands(int kind) {
        return demands.get(kind);
    }

    DemandIndex index(int kind) {
        return indexes.get(kind);
    }
}
