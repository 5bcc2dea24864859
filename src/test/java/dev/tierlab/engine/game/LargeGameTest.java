package dev.tierlab.engine.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.SeededMarkets.Kind;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Games that are large enough for quick estimates, against a full search at every turn. */
class LargeGameTest {
    private static final int SIZE = 1_100;

    @ParameterizedTest
    @CsvSource({"CUBES, HEAVIEST_FIRST", "STREAMERS, LIGHTEST_FIRST", "MIXED, SHUFFLED", "FRACTIONAL, SHUFFLED"})
    void theFirstRoundHasTheMovesOfTheFullSearch(Kind kind, MoveOrder order) {
        Market market = kind.market(SIZE, 1);
        GameSettings settings = GameSettings.DEFAULTS.withOrder(order);
        Assignment start = Start.drawn(market, 1);
        LargeGameTrial trial = new LargeGameTrial(market, settings);

        trial.replay(start, new Game(market, settings, start, Progress.NONE).playRound(1));

        assertThat(trial.moves).isGreaterThan(100);
        assertThat(trial.falseMoves).isZero();
        assertThat(trial.otherChoices).isZero();
        assertThat(trial.largestErrorOfAGain).isLessThan(QuickTurns.MAX_DOUBT);
    }

    /** With τ under 2 the best cap is near 0, so one more member can cost a tier its codec, and a light one gains by that. */
    @Test
    void aGuestWhoWouldCostATierItsCodecIsNotPassedOver() {
        Market market = SeededMarkets.optimal(Kind.STREAMERS.market(5_000, 1), new Exponents(2, 1.5), 0);
        Assignment start = Start.drawn(market, 1);
        LargeGameTrial trial = new LargeGameTrial(market, GameSettings.DEFAULTS);

        trial.replay(start, new Game(market, GameSettings.DEFAULTS, start, Progress.NONE).playRound(1));

        assertThat(trial.moves).isGreaterThan(100);
        assertThat(trial.falseMoves + trial.otherChoices).isZero();
    }

    @Test
    void whenDoubtsAreLeftUnsettledEveryMoveIsStillAGain() {
        Market market = Kind.CUBES.market(4_000, 1);
        Assignment start = Start.drawn(market, 1);
        RankedMarket ranked = RankedMarket.of(market);
        Followers followers = new Followers(
                ranked, QuickTurns.layoutOf(ranked.market()), GameSettings.DEFAULTS, start, Progress.NONE);
        Offer offer = Leader.bestOffer(market, start, Progress.NONE);
        LargeGameTrial trial = new LargeGameTrial(market, GameSettings.DEFAULTS);

        trial.replay(start, new Round(offer.tiers(), offer.regret(), followers.answer(offer, "Round 1", 0)));

        assertThat(trial.falseMoves).isZero();
        assertThat(trial.otherChoices).isPositive();
        assertThat(trial.largestGainPassedUp).isLessThan(QuickTurns.MAX_DOUBT);
    }

    @ParameterizedTest
    @CsvSource({"CUBES, false", "STREAMERS, true", "MIXED, true"})
    void atRestNobodyGainsByTheFullSearch(Kind kind, boolean held) {
        Market market = kind.market(SIZE, 2);
        GameSettings settings = GameSettings.DEFAULTS.withSplit(held ? Split.of(0.3, 0.3, 0.4) : null);
        GameResult result = Game.play(market, settings, Start.drawn(market, 1));
        LargeGameTrial trial = new LargeGameTrial(market, settings);

        trial.replay(result.assignment(), result.rounds().get(result.rounds().size() - 1));

        assertThat(result.outcome()).isEqualTo(Outcome.EQUILIBRIUM);
        assertThat(result.largestGain()).isNull();
        assertThat(trial.otherChoices).isZero();
    }

    @ParameterizedTest
    @CsvSource({"MIXED", "FRACTIONAL"})
    void aRoundDependsOnTheAssignmentAloneToTheLastBit(Kind kind) {
        Market market = kind.market(SIZE, 3);
        GameResult three = Game.play(market, GameSettings.DEFAULTS.withMaxRounds(3), Start.drawn(market, 1));
        byte[] tiers = three.start().toArray();
        three.rounds().subList(0, 2).forEach(round -> round.switches().applyTo(tiers));
        Assignment before = Assignment.of(tiers);

        Offer offer = Leader.bestOffer(market, before, Progress.NONE);
        Switches answer = Game.answer(market, GameSettings.DEFAULTS, before, offer, Progress.NONE);

        assertThat(new Round(offer.tiers(), offer.regret(), answer))
                .isEqualTo(three.rounds().get(2));
    }
}
