package dev.tierlab.engine.game;

import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import java.util.SplittableRandom;

/** Where subscribers are when a game begins. */
public final class Start {
    /** Marks a subscriber with no tier of its own. */
    public static final byte NO_TIER = -1;

    /** The chance of heads for the lightest, middle and heaviest third. */
    private static final double[] HEADS = {0.2, 0.5, 0.8};

    private Start() {}

    /** The paper's draw: with k tiers, the number of heads in k − 1 coin flips. Heavier subscribers get more heads. */
    public static Assignment drawn(Market market, long seed) {
        SplittableRandom random = Draw.START.from(seed);
        byte[] tiers = new byte[market.size()];
        for (int rank = 0; rank < tiers.length; rank++) {
            double chance = HEADS[HEADS.length * rank / tiers.length];
            int heads = 0;
            for (int flip = 1; flip < market.tierCount(); flip++) {
                heads += random.nextDouble() < chance ? 1 : 0;
            }
            tiers[market.population().byDemand(rank)] = (byte) heads;
        }
        return Assignment.of(tiers);
    }

    /**
     * Each subscriber's own tier where it has one, and the draw elsewhere.
     *
     * @param ownTiers a tier or {@link #NO_TIER} for each subscriber, or no entries if nobody has one
     */
    public static Assignment of(Market market, byte[] ownTiers, long seed) {
        Assignment drawn = drawn(market, seed);
        if (ownTiers.length == 0) {
            return drawn;
        }
        byte[] tiers = ownTiers.clone();
        for (int subscriber = 0; subscriber < Math.min(tiers.length, drawn.size()); subscriber++) {
            if (tiers[subscriber] == NO_TIER) {
                tiers[subscriber] = (byte) drawn.tier(subscriber);
            }
        }
        return Assignment.of(tiers).requireFits(market);
    }
}
