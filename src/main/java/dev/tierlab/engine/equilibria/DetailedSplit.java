package dev.tierlab.engine.equilibria;

import org.jspecify.annotations.Nullable;

/**
 * What a search at one split found, what those equilibria earn, and what is proven of them all.
 *
 * @param revenue null when there is no equilibrium to measure, and in a result that release 1.0.0 stored
 * @param bounds null under the optimal rule, when no equilibrium exists, when a search in full was cancelled, and in a
 *     result that release 1.0.0 stored
 */
public record DetailedSplit(
        SplitResult result,
        @Nullable RevenueRange revenue,
        @Nullable Bounds bounds) {}
