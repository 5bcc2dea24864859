package dev.tierlab.engine.game;

import dev.tierlab.engine.market.Split;
import java.util.Arrays;
import java.util.List;

/**
 * The tiers as the ISP's move leaves them, for one assignment.
 *
 * @param regret everyone's total, with the price term
 */
public record Offer(List<TierState> tiers, double regret) {
    public Offer {
        tiers = List.copyOf(tiers);
    }

    public double[] capacities() {
        return tiers.stream().mapToDouble(TierState::capacity).toArray();
    }

    /** The capacities as shares; even if there is no capacity at all. */
    public Split split() {
        double total = Arrays.stream(capacities()).sum();
        return total == 0
                ? Split.even(tiers.size())
                : new Split(tiers.stream().map(tier -> tier.capacity() / total).toList());
    }
}
