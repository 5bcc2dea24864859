package dev.tierlab.web.game;

import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.game.Step;
import dev.tierlab.analysis.game.isp.IspCommentary;
import dev.tierlab.analysis.game.isp.IspGame;
import dev.tierlab.analysis.game.isp.IspMove;
import dev.tierlab.analysis.game.isp.RegretGap;
import dev.tierlab.analysis.game.isp.Rival;
import dev.tierlab.analysis.game.isp.Shares;
import dev.tierlab.analysis.market.DemandScale;
import dev.tierlab.engine.game.Offer;
import dev.tierlab.team.scenario.ScenarioVersion;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is shown to the person who plays the ISP, worked out off the page's thread.
 *
 * @param shares those on the bar
 * @param gap of those shares to the best move
 * @param hint the best move, if it was asked for
 * @param ended whether nobody wants to move, and the player has not touched the split since
 * @param run the rounds played, and the one in hand once its split has been moved
 * @param answered the rounds played
 */
record IspDisplay(
        Shares shares,
        RegretGap gap,
        @Nullable Shares hint,
        boolean ended,
        String story,
        GameRun run,
        GameRun answered,
        StepDisplay picture) {

    /** What stays the same from one display to the next. */
    record Maker(ScenarioVersion version, GameSetup setup, DemandScale scale) {
        /** The player's turn. Until the split is moved, the picture rings those who have just moved. */
        IspDisplay turn(IspGame game, IspAddress address, Rival rival, OptionalInt followed) {
            int played = game.rounds().size();
            Shares shares = Objects.requireNonNullElse(address.next(), game.standingShares());
            boolean untouched = played > 0 && address.next() == null;
            boolean ended = untouched && game.isAtRest();
            Offer offer = ended
                    ? game.lastRound().orElseThrow().offer()
                    : game.offer(untouched ? game.standingMove() : shares);
            Offer best = game.offer(IspMove.BEST);
            GameRun run = untouched ? game.run() : game.runWith(offer);
            Function<Step, StepDisplay> at = step -> StepDisplay.of(version, setup, run, step, scale, followed);
            Step last = game.isAtRest() ? Step.isp(played) : Step.allMoves(played);
            StepDisplay picture = at.apply(untouched ? last : Step.isp(played + 1));

            IspCommentary commentary = new IspCommentary(version.scenario(), game, rival);
            String story;
            if (address.hint()) {
                story = commentary.hint(shares);
            } else if (played == 0) {
                story = IspCommentary.OPENING;
            } else if (ended) {
                story = commentary.ending();
            } else if (game.isAtRest()) {
                story = commentary.lastRound("Nobody moved.");
            } else {
                story = commentary.lastRound((untouched ? picture : at.apply(last)).story());
            }
            return new IspDisplay(
                    shares,
                    new RegretGap(offer.regret(), best.regret()),
                    address.hint() ? Shares.nearest(best.split()) : null,
                    ended,
                    story,
                    run,
                    game.run(),
                    picture);
        }

        /** The last round before the subscribers answered. */
        IspDisplay lastMove(IspGame game, Rival rival, OptionalInt followed) {
            GameRun run = game.run();
            return new IspDisplay(
                    game.standingShares(),
                    game.lastRound().orElseThrow().gap(),
                    null,
                    false,
                    new IspCommentary(version.scenario(), game, rival).lastMove(),
                    run,
                    run,
                    StepDisplay.of(version, setup, run, Step.isp(run.rounds().size()), scale, followed));
        }
    }
}
