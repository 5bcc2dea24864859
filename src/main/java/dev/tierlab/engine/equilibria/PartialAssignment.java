package dev.tierlab.engine.equilibria;

import java.util.stream.IntStream;

/** An assignment that one thread builds a set at a time, and what the plan rule makes of it. */
abstract class PartialAssignment {
    final SearchSpace space;
    final int tiers;
    final int[] counts;
    final double[] prices;

    /** The work done so far, in the unit of {@link WorkEstimate#work}. */
    long work;

    PartialAssignment(SearchSpace space) {
        this.space = space;
        this.tiers = space.tiers;
        this.counts = space.newCounts();
        this.prices =
                IntStream.range(0, tiers).mapToDouble(space.market::priceRegret).toArray();
    }

    /** Takes in the counts of the free set at a depth, and forgets the deeper ones. */
    abstract void place(int depth);

    /** With every set placed, the total regret. Before that, a bound that no completion goes below. */
    abstract double leastRegret();
}
