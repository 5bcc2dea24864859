package dev.tierlab.engine.equilibria.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ranges that hold each tier's cap and members, and the tiers that each subscriber has. They only widen. */
public final class TierRanges {
    private final double[] leastCap;
    private final double[] mostCap;
    private final int[] leastMembers;
    private final int[] mostMembers;
    private @Nullable AllowedTiers allowed;

    public TierRanges(int tiers) {
        leastCap = new double[tiers];
        mostCap = new double[tiers];
        leastMembers = new int[tiers];
        mostMembers = new int[tiers];
        Arrays.fill(leastCap, Double.POSITIVE_INFINITY);
        Arrays.fill(leastMembers, Integer.MAX_VALUE);
    }

    /** Infinite for no cap. */
    public double leastCap(int tier) {
        return leastCap[tier];
    }

    public double mostCap(int tier) {
        return mostCap[tier];
    }

    public int leastMembers(int tier) {
        return leastMembers[tier];
    }

    public int mostMembers(int tier) {
        return mostMembers[tier];
    }

    /** Null while nothing is included. */
    public @Nullable AllowedTiers allowed() {
        return allowed;
    }

    public void include(TierRanges other) {
        if (other.allowed != null) {
            include(other.allowed);
            for (int tier = 0; tier < leastCap.length; tier++) {
                include(tier, other.leastCap[tier], other.leastMembers[tier]);
                include(tier, other.mostCap[tier], other.mostMembers[tier]);
            }
        }
    }

    public void include(int tier, double cap, int members) {
        if (cap < leastCap[tier]) {
            leastCap[tier] = cap;
        }
        if (cap > mostCap[tier]) {
            mostCap[tier] = cap;
        }
        leastMembers[tier] = Math.min(leastMembers[tier], members);
        mostMembers[tier] = Math.max(mostMembers[tier], members);
    }

    public void include(AllowedTiers more) {
        allowed = allowed == null ? more : allowed.or(more);
    }
}
