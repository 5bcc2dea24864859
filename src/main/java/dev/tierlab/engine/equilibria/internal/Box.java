package dev.tierlab.engine.equilibria.internal;

import java.util.Arrays;

/**
 * A range of {@linkplain SplitGame levels} and of members for each tier, and the tiers that subscribers can have in an
 * equilibrium there. It does not change once it has been tightened.
 *
 * <p>The cuts that made a box say which equilibria are its own: those with {@code cutBelow <= level < cutAbove} and
 * with members in range, in every tier. No two boxes share one. {@code low} and {@code high} are what has been proven
 * of their levels since.
 */
final class Box {
    final double[] cutBelow;
    final double[] cutAbove;
    final double[] low;
    final double[] high;
    final int[] leastMembers;
    final int[] mostMembers;
    AllowedTiers allowed;

    /** The box of every assignment. */
    Box(SplitGame game) {
        cutBelow = new double[game.tiers];
        cutAbove = new double[game.tiers];
        low = new double[game.tiers];
        high = new double[game.tiers];
        leastMembers = new int[game.tiers];
        mostMembers = new int[game.tiers];
        allowed = AllowedTiers.anyTier(game);
        Arrays.fill(cutAbove, Double.POSITIVE_INFINITY);
        Arrays.setAll(high, tier -> game.unlimited + game.mostCapacity(tier));
        Arrays.fill(mostMembers, game.demands.size());
    }

    Box(Box original) {
        cutBelow = original.cutBelow.clone();
        cutAbove = original.cutAbove.clone();
        low = original.low.clone();
        high = original.high.clone();
        leastMembers = original.leastMembers.clone();
        mostMembers = original.mostMembers.clone();
        allowed = original.allowed;
    }

    boolean mayBeUnlimited(int tier, SplitGame game) {
        return high[tier] >= game.unlimited && cutAbove[tier] > game.unlimited;
    }
}
