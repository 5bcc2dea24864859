package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Population;
import java.util.stream.IntStream;

/** A market's downloaders, or its streamers, lightest first. Immutable. */
final class DemandLine {
    final int[] subscribers;
    final double[] demands;
    final double[] inverses;
    final DemandIndex index;

    /** Takes those who have some demand, and measures it in a unit. */
    DemandLine(Population population, boolean streamers, double unit) {
        subscribers = IntStream.range(0, population.size())
                .map(population::byDemand)
                .filter(each -> population.demand(each) > 0 && (population.codecs(each) != null) == streamers)
                .toArray();
        int size = subscribers.length;
        demands = new double[size];
        inverses = new double[size];
        for (int place = 0; place < size; place++) {
            demands[place] = population.demand(subscribers[place]) / unit;
            inverses[place] = 1 / demands[place];
        }
        index = new DemandIndex(demands);
    }

    int size() {
        return demands.length;
    }

    /** Whether a place is the first with at least this demand. */
    boolean isFirstFrom(int place, double demand) {
        return (place == 0 || demands[place - 1] < demand) && (place == demands.length || demands[place] >= demand);
    }
}
