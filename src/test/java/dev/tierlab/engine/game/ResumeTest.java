package dev.tierlab.engine.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.testing.SeededCases;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A round depends on the assignment alone, to the last bit, so a game can be taken up at any round. */
class ResumeTest {
    private static final int GAMES = SeededCases.of(60);

    @Test
    void aResumedGameIsTheSameAsOneLongGame() {
        Set<Outcome> afterResuming = EnumSet.noneOf(Outcome.class);
        for (int seed = 0; seed < GAMES; seed++) {
            Market market = market(seed);
            GameSettings settings = settings(market, seed);
            GameResult whole = Game.play(market, settings, Start.drawn(market, seed));
            GameResult stopped = Game.play(market, settings.withMaxRounds(1 + seed % 3), whole.start());
            List<Round> heard = new ArrayList<>(stopped.rounds());

            assertThat(Game.resume(market, settings, stopped, Progress.NONE, heard::add))
                    .as("seed %d", seed)
                    .isEqualTo(whole);
            assertThat(heard).isEqualTo(whole.rounds());
            if (stopped.outcome() == Outcome.ROUND_LIMIT) {
                afterResuming.add(whole.outcome());
            }
        }
        assertThat(afterResuming).containsExactly(Outcome.values());
    }

    @Test
    void aGameWithNoRoundsLeftIsReturnedAsItIs() {
        Market market = SeededMarkets.paper(100, 1);
        GameSettings settings = GameSettings.DEFAULTS.withMaxRounds(2);
        GameResult stopped = Game.play(market, settings, Start.drawn(market, 1));

        assertThat(stopped.outcome()).isEqualTo(Outcome.ROUND_LIMIT);
        assertThat(Game.resume(market, settings, stopped, Progress.NONE, round -> {}))
                .isSameAs(stopped);
    }

    @Test
    void answeringEachOfferAfreshGivesTheGamesRounds() {
        for (int seed = 0; seed < GAMES; seed++) {
            Market market = market(seed);
            GameSettings settings = settings(market, seed).withSplit(null);
            Assignment start = Start.drawn(market, seed);
            byte[] tiers = start.toArray();
            for (Round round : Game.play(market, settings, start).rounds()) {
                Assignment before = Assignment.of(tiers);
                Offer offer = Leader.bestOffer(market, before, Progress.NONE);
                Switches answer = Game.answer(market, settings, before, offer, Progress.NONE);

                assertThat(new Round(offer.tiers(), offer.regret(), answer))
                        .as("seed %d", seed)
                        .isEqualTo(round);
                answer.applyTo(tiers);
            }
        }
    }

    @Test
    void anOfferForOtherTiersIsRefused() {
        Market market = SeededMarkets.paper(3, 1);

        assertThatThrownBy(() -> Game.answer(
                        market, GameSettings.DEFAULTS, Assignment.parse("012"), new Offer(List.of(), 0), Progress.NONE))
                .hasMessage("offer: has 0 tiers, but the market has 3.");
    }

    private static Market market(int seed) {
        return switch (seed % 10) {
            case 0 -> SeededMarkets.awkwardOptimal(14, 2, seed);
            case 1 -> SeededMarkets.streaming(30, 0.7, 0.8, seed);
            case 2, 3 -> SeededMarkets.paper(60, seed);
            default -> SeededMarkets.awkward(40, 2 + seed % 3, seed);
        };
    }

    private static GameSettings settings(Market market, int seed) {
        return new GameSettings(
                seed % 4 == 3 ? FollowerKind.POSTED : FollowerKind.ANTICIPATING,
                List.of(MoveOrder.values()).get(seed % 3),
                seed % 7 == 0 ? Split.even(market.tierCount()) : null,
                8,
                seed);
    }
}
