package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Split;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The equilibria at all splits, what they earn, and what is proven of them.
 *
 * @param revenues at each grid, best and rounded split that has an equilibrium to measure. Empty in a result that
 *     release 1.0.0 stored
 * @param bounds at each grid split where an equilibrium may exist. Empty under the optimal rule, with exact intervals,
 *     and in a result that release 1.0.0 stored
 */
public record DetailedAtlas(Atlas atlas, Map<Split, RevenueRange> revenues, Map<Split, Bounds> bounds) {
    public DetailedAtlas {
        revenues = Collections.unmodifiableMap(new LinkedHashMap<>(revenues));
        bounds = Collections.unmodifiableMap(new LinkedHashMap<>(bounds));
    }

    /** Of all the splits that a search tried, keeps those that its atlas names. */
    static DetailedAtlas of(Atlas atlas, Map<Split, RevenueRange> tried, Map<Split, Bounds> bounds) {
        Map<Split, RevenueRange> named = new LinkedHashMap<>();
        Stream.concat(
                        atlas.grid().stream().map(SplitSummary::split),
                        Stream.concat(atlas.best().values().stream(), atlas.rounded().values().stream())
                                .map(BestSplit::split))
                .forEach(split -> named.computeIfAbsent(split, tried::get));
        return new DetailedAtlas(atlas, named, bounds);
    }

    /** Null where {@link #revenues} has none. */
    public @Nullable RevenueRange revenueAt(Split split) {
        return revenues.get(split);
    }

    /**
     * What can be counted on {@linkplain RevenueRange#by by} a criterion, which in the worst case is the proven least if
     * there is one. Null where {@link #revenues} has none.
     */
    public @Nullable Double revenueAt(Split split, Criterion criterion) {
        RevenueRange revenue = revenueAt(split);
        if (revenue == null) {
            return null;
        }
        Bounds proven = boundsAt(split);
        return criterion == Criterion.WORST_CASE && proven != null
                ? proven.revenue().min()
                : revenue.by(criterion);
    }

    /** Null where {@link #bounds} has none. */
    public @Nullable Bounds boundsAt(Split split) {
        return bounds.get(split);
    }

    /**
     * The regret by which a split is judged, which in the worst case is the proven greatest if there is one. Null if no
     * equilibrium was found there.
     */
    public @Nullable Double regretAt(SplitSummary point, Criterion criterion) {
        return Recommendations.judged(point, boundsAt(point.split()), criterion);
    }

    /** The best of some splits of the grid by each criterion, as {@link #regretAt} judges; ties go to the earliest. */
    public Map<Criterion, BestSplit> bestAmong(List<SplitSummary> candidates) {
        return Recommendations.among(candidates, bounds);
    }
}
