package dev.tierlab.engine.game;

import java.util.List;

/**
 * The ISP's move and the subscribers' answer.
 *
 * @param tiers as the ISP's move leaves them, before anyone switches
 * @param regret everyone's total at that moment, with the price term
 */
public record Round(List<TierState> tiers, double regret, Switches switches) {
    public Round {
        tiers = List.copyOf(tiers);
    }
}
