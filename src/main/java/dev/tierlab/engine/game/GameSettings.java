package dev.tierlab.engine.game;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Split;
import org.jspecify.annotations.Nullable;

/**
 * The rules of play that are not part of the market.
 *
 * @param split a split to hold in every round, or null to let the ISP choose
 * @param seed fixes the start draw and the shuffled order
 */
public record GameSettings(
        FollowerKind followers, MoveOrder order, @Nullable Split split, int maxRounds, long seed) {
    public static final int MAX_ROUNDS = 100_000;

    public static final GameSettings DEFAULTS =
            new GameSettings(FollowerKind.ANTICIPATING, MoveOrder.HEAVIEST_FIRST, null, 500, 1);

    public GameSettings {
        if (maxRounds < 1 || maxRounds > MAX_ROUNDS) {
            throw new InvalidInputException(
                    "maxRounds", "must be from 1 to " + MAX_ROUNDS + ", but is " + maxRounds + ".");
        }
    }

    public GameSettings withFollowers(FollowerKind newFollowers) {
        return new GameSettings(newFollowers, order, split, maxRounds, seed);
    }

    public GameSettings withOrder(MoveOrder newOrder) {
        return new GameSettings(followers, newOrder, split, maxRounds, seed);
    }

    public GameSettings withSplit(@Nullable Split newSplit) {
        return new GameSettings(followers, order, newSplit, maxRounds, seed);
    }

    public GameSettings withMaxRounds(int newMaxRounds) {
        return new GameSettings(followers, order, split, newMaxRounds, seed);
    }

    public GameSettings withSeed(long newSeed) {
        return new GameSettings(followers, order, split, maxRounds, newSeed);
    }
}
