package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Market;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a search at one split found.
 *
 * @param equilibria least regret first, cut at the limit; the summary covers them all
 * @param optimum null when the market is too large to look for one, or the search was cut short
 */
public record SplitResult(
        SplitSummary summary,
        List<Equilibrium> equilibria,
        @Nullable Optimum optimum) {
    public SplitResult {
        equilibria = List.copyOf(equilibria);
    }

    /**
     * The worst equilibrium's regret over the optimum's. It is a lower bound unless the search was exhaustive and the
     * optimum is proven. Empty when either is missing, or when only the optimum is free of regret.
     */
    public OptionalDouble priceOfAnarchy() {
        return overOptimum(Criterion.WORST_CASE);
    }

    /** The best equilibrium's regret over the optimum's; exact and empty as {@link #priceOfAnarchy} is. */
    public OptionalDouble priceOfStability() {
        return overOptimum(Criterion.BEST_CASE);
    }

    private OptionalDouble overOptimum(Criterion criterion) {
        RegretRange range = summary.regret();
        if (range == null || optimum == null) {
            return OptionalDouble.empty();
        }
        double regret = criterion.of(range);
        if (regret <= optimum.regret() + Market.GAIN_TOLERANCE) {
            return OptionalDouble.of(1);
        }
        return optimum.regret() == 0 ? OptionalDouble.empty() : OptionalDouble.of(regret / optimum.regret());
    }
}
