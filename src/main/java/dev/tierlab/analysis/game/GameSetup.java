package dev.tierlab.analysis.game;

import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.Start;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What a game does differently from its scenario.
 *
 * @param start null for the subscribers' own tiers and the draw
 * @param split a split to hold; null for the scenario's setting
 * @param maxRounds null for the scenario's round limit
 */
public record GameSetup(
        @Nullable Assignment start,
        @Nullable Split split,
        @Nullable Integer maxRounds) {
    public static final GameSetup AS_SAVED = new GameSetup(null, null, null);

    public GameSetup {
        if (maxRounds != null) {
            GameSettings.DEFAULTS.withMaxRounds(maxRounds);
        }
    }

    /** The same game, with the scenario's round limit. */
    public GameSetup toSavedLimit() {
        return new GameSetup(start, split, null);
    }

    public GameSettings settings(Scenario scenario) {
        GameSettings limited =
                maxRounds == null ? scenario.game() : scenario.game().withMaxRounds(maxRounds);
        return split == null
                ? limited
                : limited.withSplit(split.requireTiers(scenario.tiers().size()));
    }

    public Assignment startIn(Scenario scenario, Market market) {
        return start == null ? Start.of(market, scenario.ownTiers(), scenario.seed()) : start.requireFits(market);
    }
}
