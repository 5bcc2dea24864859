package dev.tierlab.analysis.game;

import dev.tierlab.engine.game.Game;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.scenario.text.Formats;
import java.util.Optional;

/** Warns of a game under the optimal rule that may well take more than a minute. The figures are in docs/performance.md. */
public final class SlowGame {
    private static final int MOST_SUBSCRIBERS = 200_000;
    private static final int MOST_WITH_SLOW_PLANS = 2_000;
    private static final int SLOW_TURNS_A_SECOND = 1_000;

    private SlowGame() {}

    public static Optional<String> warning(Market market) {
        if (market.planRule() == PlanRule.BALANCED || market.tierCount() == 1) {
            return Optional.empty();
        }
        String size = Formats.count(market.size());
        if (market.size() > MOST_WITH_SLOW_PLANS && Game.hasSlowPlans(market)) {
            return Optional.of(
                    "The optimal rule is slow with these exponents. The first round of " + size
                            + " subscribers takes about " + firstRound(market)
                            + ", and a game can take hundreds of rounds. For a quicker answer, use a sample, or a ρ and τ from 2 to 5.");
        }
        if (market.size() > MOST_SUBSCRIBERS) {
            return Optional.of("Under the optimal rule, a game of " + size
                    + " subscribers can take minutes. For a quicker answer, use a sample.");
        }
        return Optional.empty();
    }

    private static String firstRound(Market market) {
        double seconds = (double) market.size() / SLOW_TURNS_A_SECOND;
        return seconds < 90
                ? Formats.count(Math.round(seconds), "second")
                : Formats.count(Math.round(seconds / 60), "minute");
    }
}
