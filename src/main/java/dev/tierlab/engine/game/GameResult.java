package dev.tierlab.engine.game;

import dev.tierlab.engine.market.Assignment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished game.
 *
 * @param assignment where everyone is after the last round
 * @param offer the ISP's move for that assignment: the last round's at an equilibrium, otherwise the next round's
 * @param largestGain the best move still open under that offer, judged as in the Nash test, even if the switch cost
 *     rules it out; null if no move gains more than rounding error
 */
public record GameResult(
        Outcome outcome,
        Assignment start,
        List<Round> rounds,
        Assignment assignment,
        Offer offer,
        @Nullable Move largestGain) {
    public GameResult {
        rounds = List.copyOf(rounds);
    }
}
