package dev.tierlab.engine.game;

import dev.tierlab.engine.game.internal.BestResponse;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.plan.internal.PlanRange;
import dev.tierlab.engine.plan.internal.QuickLayout;
import dev.tierlab.engine.plan.internal.Roster;
import org.jspecify.annotations.Nullable;

/**
 * Judges one round's turns by quick estimates of the optimal plans, each with a range that holds the full search's.
 *
 * <p>Plans within 1e-9 of the least regret tie, and in a large tier they differ by as much as one member changes the
 * plan. So the ranges leave many of the marginal turns in doubt. The full search settles as many as the round can
 * afford. In the rest, a subscriber moves only if it gains under every plan of the ranges.
 */
final class QuickTurns {
    /** A smaller market is judged by the full search alone. */
    private static final int LEAST_SUBSCRIBERS = 1_001;

    /** A turn with more doubt than this about a regret always goes to the full search. */
    static final double MAX_DOUBT = 1e-4;

    /** In a market up to this size every doubt is settled, and in a larger one so many a round. */
    private static final int MOST_TO_SETTLE_ALL = 10_000;

    private static final int SETTLED_IN_A_ROUND = 128;

    /** What an estimate costs, in full searches. */
    private static final double SOLVES = 0.05;

    private final Market market;
    private final LiveTier[] tiers;
    private final BestResponse.Regrets full;
    private final double[] regrets;
    private final double[] doubts;
    private final Leaning leaning = new Leaning();
    private int settlementsLeft;

    /** Takes the full search's judgement, and how many turns may go to it for a small doubt. */
    QuickTurns(Market market, LiveTier[] tiers, BestResponse.Regrets full, int settlements) {
        this.market = market;
        this.tiers = tiers;
        this.full = full;
        regrets = new double[tiers.length];
        doubts = new double[tiers.length];
        settlementsLeft = settlements;
    }

    static int settlementsIn(Market market) {
        return market.size() <= MOST_TO_SETTLE_ALL ? market.size() : SETTLED_IN_A_ROUND;
    }

    /** What a market's quick estimates share; null if it is to have none. */
    static @Nullable QuickLayout layoutOf(Market market) {
        return market.planRule() == PlanRule.BALANCED || market.size() < LEAST_SUBSCRIBERS || market.tierCount() == 1
                ? null
                : QuickLayout.of(new Roster(market.population()), market.exponents(), market.tierCount());
    }

    @Nullable
    BestResponse take(int subscriber, int home) {
        double bar = market.gainNeeded();
        double doubt = estimate(subscriber, home, bar);
        BestResponse likely = leaning.against(-1, 0).respond(subscriber, home, bar);
        int choice = likely == null ? home : likely.tier();
        BestResponse wary = leaning.against(choice, 1).respond(subscriber, home, bar);
        if (choice == (wary == null ? home : wary.tier())) {
            return likely;
        }
        if (doubt > MAX_DOUBT || settlementsLeft > 0) {
            settlementsLeft--;
            return BestResponse.of(full, tiers.length, subscriber, home, bar);
        }
        return likely != null && likely.gain() - doubts[home] - doubts[choice] > bar ? likely : null;
    }

    /** Fills in what the subscriber would bear in each tier, and returns the greatest doubt. */
    private double estimate(int subscriber, int home, double bar) {
        double doubt = note(home, tiers[home].range(), subscriber);
        double enough = regrets[home] + doubts[home] - bar;
        for (int tier = 0; tier < tiers.length; tier++) {
            if (tier == home) {
                continue;
            }
            if (tiers[tier].leastExpectedAfterJoining(subscriber, enough, SOLVES) >= enough) {
                regrets[tier] = Double.POSITIVE_INFINITY;
                doubts[tier] = 0;
            } else {
                doubt = Math.max(doubt, note(tier, tiers[tier].rangeWith(subscriber), subscriber));
                enough = Math.min(enough, regrets[tier] + doubts[tier]);
            }
        }
        return doubt;
    }

    private double note(int tier, PlanRange range, int subscriber) {
        regrets[tier] = tiers[tier].regretUnder(range.best(), subscriber);
        doubts[tier] = range.doubt(market.population(), subscriber, market.exponents());
        return doubts[tier];
    }

    /** The estimates, with their doubts counted against one tier and in favour of all others. */
    private final class Leaning implements BestResponse.Regrets {
        private int against;
        private double weight;

        Leaning against(int tier, double weight) {
            this.against = tier;
            this.weight = weight;
            return this;
        }

        @Nullable
        BestResponse respond(int subscriber, int home, double bar) {
            return BestResponse.of(this, tiers.length, subscriber, home, bar);
        }

        @Override
        public double atHome(int subscriber, int tier) {
            return afterMoving(subscriber, tier);
        }

        @Override
        public double afterMoving(int subscriber, int tier) {
            return regrets[tier] + (tier == against ? weight : -weight) * doubts[tier];
        }
    }
}
