package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks the split to choose. */
final class Recommendations {
    private Recommendations() {}

    /** Among splits that were all searched in full. */
    static Map<Criterion, BestSplit> among(List<SplitSummary> candidates) {
        return among(candidates, Map.of());
    }

    /** The best by each criterion. Splits where no equilibrium was found are passed over, and ties go to the earliest. */
    static Map<Criterion, BestSplit> among(List<SplitSummary> candidates, Map<Split, Bounds> bounds) {
        Map<Criterion, BestSplit> best = new EnumMap<>(Criterion.class);
        for (SplitSummary candidate : candidates) {
            for (Criterion criterion : Criterion.values()) {
                Double regret = judged(candidate, bounds.get(candidate.split()), criterion);
                if (regret != null) {
                    best.merge(
                            criterion,
                            new BestSplit(candidate.split(), regret),
                            (held, next) -> next.regret() < held.regret() - Market.GAIN_TOLERANCE ? next : held);
                }
            }
        }
        return best;
    }

    /** Samples can miss the worst equilibrium, so the worst case goes by the bound. */
    static @Nullable Double judged(SplitSummary point, @Nullable Bounds bounds, Criterion criterion) {
        RegretRange regret = point.regret();
        if (regret == null) {
            return null;
        }
        return criterion == Criterion.WORST_CASE && bounds != null
                ? bounds.regret().max()
                : criterion.of(regret);
    }
}
