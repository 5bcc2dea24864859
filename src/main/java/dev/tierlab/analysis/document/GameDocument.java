package dev.tierlab.analysis.document;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.game.PlayOn;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.Move;
import dev.tierlab.engine.game.Outcome;
import dev.tierlab.engine.game.TierState;
import dev.tierlab.scenario.model.Units;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finished game. Subscribers and tiers are counted from 0, in input order. */
public record GameDocument(
        Units units,
        Outcome outcome,

        @Schema(description = "If the game stopped at its round limit and can go on, a maxRounds to ask for") @Nullable
        Integer playOnTo,

        @Schema(description = "Each subscriber's tier before the first round")
        List<Integer> start,

        @Schema(description = "Each subscriber's tier after the last round")
        List<Integer> assignment,

        @Schema(description = "The ISP's move for the last assignment")
        List<TierFigures> tiers,

        @Schema(description = "Everyone's total after that move, with the price term")
        double regret,

        @Schema(description = "The best move still open, even if the switch cost rules it out") @Nullable
        Move largestGain,

        List<RoundFigures> rounds) {

    /** A round: the tiers and total regret as the ISP's move leaves them, and then the switches in the order made. */
    public record RoundFigures(List<TierFigures> tiers, double regret, List<Move> switches) {}

    /** One tier after the ISP's move. */
    public record TierFigures(
            double capacity,

            @Schema(description = "The data cap; null if unlimited") @Nullable
            Double threshold,

            @Schema(description = "The speed after the cap; null if unlimited") @Nullable
            Double rate,

            int subscribers) {}

    public static GameDocument of(GameResult game, PlanFormat format) {
        return new GameDocument(
                format.units(),
                game.outcome(),
                PlayOn.nextLimit(game).orElse(null),
                Documents.lazyList(game.start().size(), game.start()::tier),
                Documents.lazyList(game.assignment().size(), game.assignment()::tier),
                tiers(game.offer().tiers(), format),
                game.offer().regret(),
                game.largestGain(),
                Documents.lazyList(
                        game.rounds(),
                        round -> new RoundFigures(
                                tiers(round.tiers(), format),
                                round.regret(),
                                Documents.lazyList(round.switches().size(), round.switches()::get))));
    }

    private static List<TierFigures> tiers(List<TierState> tiers, PlanFormat format) {
        return Documents.lazyList(
                tiers,
                tier -> new TierFigures(
                        tier.capacity(),
                        Documents.finite(tier.plan().threshold()),
                        Documents.finite(format.rate(tier.plan().rate())),
                        tier.members()));
    }
}
