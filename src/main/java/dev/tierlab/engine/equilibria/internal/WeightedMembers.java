package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.plan.internal.BalancedCap;
import java.util.Arrays;

/** A tier's members as ranges of places, each with a weight, since a bound may take a subscriber in part. */
final class WeightedMembers {
    /** For a joiner, when there is none. */
    static final int NOBODY = -1;

    private final Demands demands;
    private int[] froms = new int[8];
    private int[] tos = new int[8];
    private double[] weights = new double[8];
    private int ranges;
    /** How many places the last answer throttled. The next is seldom far from it. */
    private int boundary = 1;

    WeightedMembers(Demands demands) {
        this.demands = demands;
    }

    void clear() {
        ranges = 0;
    }

    void copy(WeightedMembers other) {
        clear();
        for (int range = 0; range < other.ranges; range++) {
            add(other.froms[range], other.tos[range], other.weights[range]);
        }
    }

    void add(int from, int to, double weight) {
        if (from >= to) {
            return;
        }
        if (ranges > 0 && tos[ranges - 1] == from && weights[ranges - 1] == weight) {
            tos[ranges - 1] = to;
            return;
        }
        if (ranges == froms.length) {
            froms = Arrays.copyOf(froms, 2 * ranges);
            tos = Arrays.copyOf(tos, 2 * ranges);
            weights = Arrays.copyOf(weights, 2 * ranges);
        }
        froms[ranges] = from;
        tos[ranges] = to;
        weights[ranges++] = weight;
    }

    double load(double cap) {
        return load(cap, demands.throttledBy(cap), NOBODY);
    }

    /** Their {@linkplain SplitGame level} at a capacity, with the subscriber at a place as one more member, or {@link #NOBODY}. */
    double level(double capacity, int joiner) {
        double demand = load(demands.demand(0), 0, joiner);
        if (demand <= capacity) {
            return demands.demand(0) + (capacity - demand);
        }
        return capacity <= 0 ? 0 : capThatLoads(capacity, joiner);
    }

    /** The cap under which the members and a joiner consume an amount, which must be less than their demand. */
    double capThatLoads(double amount, int joiner) {
        findBoundary(amount, joiner);
        double throttled = 0;
        double inverses = 0;
        double left = amount;
        for (int range = 0; range < ranges; range++) {
            int spared = Math.max(froms[range], Math.min(tos[range], boundary));
            throttled += weights[range] * (spared - froms[range]);
            inverses += weights[range] * demands.inverses(froms[range], spared);
            left -= weights[range] * demands.total(spared, tos[range]);
        }
        if (joiner >= boundary) {
            left -= demands.demand(joiner);
        } else if (joiner != NOBODY) {
            throttled++;
            inverses += demands.inverse(joiner);
        }
        double cap = BalancedCap.consuming(left, throttled, inverses);
        double low = demands.demand(boundary);
        double high = demands.demand(boundary - 1);
        return cap > high ? high : cap > low ? cap : low;
    }

    /** Strides outwards from the last boundary, and then halves. */
    private void findBoundary(double amount, int joiner) {
        int over = 0;
        int within = demands.size();
        int probe = boundary;
        for (int stride = 1; within - over > 1; stride = Math.min(2 * stride, demands.size())) {
            if (probe <= over || probe >= within) {
                probe = (over + within) >>> 1;
            }
            if (load(demands.demand(probe), probe, joiner) > amount) {
                over = probe;
                probe += stride;
            } else {
                within = probe;
                probe -= stride;
            }
        }
        boundary = within;
    }

    private double load(double cap, int throttled, int joiner) {
        double load = joiner == NOBODY ? 0 : demands.allocation(joiner, cap);
        for (int range = 0; range < ranges; range++) {
            load += weights[range] * demands.load(froms[range], tos[range], cap, throttled);
        }
        return load;
    }
}
