package dev.tierlab.analysis.game;

import dev.tierlab.engine.game.Game;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.GameSettings;
import dev.tierlab.engine.game.Outcome;
import java.util.Optional;

/** The round limit to offer for a game that stopped with subscribers still moving. */
public final class PlayOn {
    /** A game that is played on goes on from the saved one, so playing on again repeats a tenth of the limit at most. */
    private static final int GROWTH = 10;

    private PlayOn() {}

    /** Empty if the game has ended by itself, or stopped at a limit that cannot be raised. */
    public static Optional<Integer> nextLimit(GameResult game) {
        int rounds = game.rounds().size();
        long switches = game.rounds().stream()
                .mapToLong(round -> round.switches().size())
                .sum();
        if (game.outcome() != Outcome.ROUND_LIMIT
                || rounds >= GameSettings.MAX_ROUNDS
                || switches >= Game.MAX_SWITCHES) {
            return Optional.empty();
        }
        return Optional.of(
                Math.min(GameSettings.MAX_ROUNDS, Math.max(GameSettings.DEFAULTS.maxRounds(), GROWTH * rounds)));
    }
}
