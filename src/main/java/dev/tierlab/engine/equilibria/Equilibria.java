package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;

/**
 * Finds pure Nash equilibria: assignments in which nobody gains by moving alone, where the plan of the tier moved to is
 * solved again with the mover in it.
 *
 * <p>Each search picks its own method, and its {@link Coverage} says which. Work is bounded by counts and never by the
 * clock. It is shared among the threads of the caller's fork-join pool, or the common one, and the result does not
 * depend on how many there are. A cancelled search returns what it has, marked {@link Coverage#CUT_SHORT}.
 */
public final class Equilibria {
    private Equilibria() {}

    /** The equilibria at one split, and the best assignment of all to measure them against. */
    public static SplitResult at(Market market, Split split, SearchOptions options, Progress progress) {
        return prepareAt(market, split, options, progress).run(progress);
    }

    /** The search of {@link #at}, with what its equilibria earn and the proven {@link Bounds}. */
    public static DetailedSplit atInDetail(Market market, Split split, SearchOptions options, Progress progress) {
        return prepareAt(market, split, options, progress).runInDetail(progress);
    }

    /**
     * The equilibria at all splits, and the split to choose. Two tiers under the balanced rule get each assignment's
     * interval, with ends to 1e-9, while the work allows: about 24 subscribers by default. Other markets get a grid.
     */
    public static Atlas atlas(Market market, SearchOptions options, Progress progress) {
        return atlasInDetail(market, options, progress).atlas();
    }

    /** The search of {@link #atlas}, with what the equilibria earn and the proven {@link Bounds} at each split. */
    public static DetailedAtlas atlasInDetail(Market market, SearchOptions options, Progress progress) {
        PreparedMarket prepared = PreparedMarket.of(market);
        return IntervalSearch.of(prepared, options)
                .map(search -> search.run(progress))
                .orElseGet(() -> new GridSearch(prepared, options).run(progress));
    }

    /** What {@link #at} would do and cost. Finding that out can take seconds with many tiers. */
    public static WorkEstimate estimateAt(Market market, Split split, SearchOptions options) {
        return new SplitSearch(market, split, options, Progress.NONE).estimate();
    }

    /** Does the first part of {@link #at}, for a caller who wants the estimate and then perhaps the result. */
    public static SplitSearch prepareAt(Market market, Split split, SearchOptions options, Progress progress) {
        return new SplitSearch(market, split, options, progress);
    }

    /** What {@link #atlas} would do and cost, judged from a few of its splits. */
    public static WorkEstimate estimateAtlas(Market market, SearchOptions options) {

        PreparedMarket prepared = PreparedMarket.of(market);
        return IntervalSearch.of(prepared, options)
                .map(search -> new WorkEstimate(Coverage.EXHAUSTIVE, search.work()))
                .orElseGet(() -> new GridSearch(prepared, options).estimate());
    }

    /**
     * Explains any assignment at any split, equilibrium or not.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} is cancelled
     */
    public static Explanation explain(Market market, Split split, Assignment assignment, Progress progress) {
        return new Explanation(market, split, assignment, progress);
    }
}
