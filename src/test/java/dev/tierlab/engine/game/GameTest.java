package dev.tierlab.engine.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.PlanOutcome;
import dev.tierlab.testing.SeededCases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GameTest {
    private static final GameSettings SHORT = GameSettings.DEFAULTS.withMaxRounds(12);

    @Test
    void agreesWithThePlainRulesUnderTheBalancedRule() {
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        for (int seed = 0; seed < 300; seed++) {
            seen.add(assertFollowsTheRules(SeededMarkets.awkward(40, 1 + seed % 5, seed), seed));
        }
        assertThat(seen).containsExactly(Outcome.values());
    }

    @Test
    void agreesWithThePlainRulesUnderTheOptimalRule() {
        for (int seed = 0; seed < 30; seed++) {
            assertFollowsTheRules(SeededMarkets.awkwardOptimal(14, 2 + seed % 2, seed), seed);
        }
    }

    @Test
    void agreesWithThePlainRulesWhereBoundsRuleMovesOut() {
        for (int seed = 0; seed < SeededCases.of(4); seed++) {
            assertFollowsTheRules(SeededMarkets.awkwardOptimal(70, 2, seed), seed);
        }
    }

    @Test
    void thePapersMarketSettlesWithHeavierSubscribersInDearerTiers() {
        Market market = SeededMarkets.paper(300, 1);
        GameResult result =
                Game.play(market, GameSettings.DEFAULTS.withOrder(MoveOrder.LIGHTEST_FIRST), Start.drawn(market, 1));
        assertThat(result.outcome()).isEqualTo(Outcome.EQUILIBRIUM);
        assertThat(result.largestGain()).isNull();
        assertThat(IntStream.range(0, 3)
                        .mapToObj(tier -> Group.inTier(market.population(), result.assignment(), tier))
                        .map(group -> group.totalDemand() / group.size())
                        .toList())
                .allMatch(Double::isFinite)
                .isSorted();
    }

    @Test
    void scalingAllUnitsChangesNoRegret() {
        Market market = SeededMarkets.paper(80, 2);
        GameResult plain = Game.play(market, SHORT, Start.drawn(market, 1));
        for (double scale : new double[] {1e-150, 324, 1e150}) {
            Population scaled = Population.ofDemands(IntStream.range(0, market.size())
                    .mapToDouble(subscriber -> scale * market.population().demand(subscriber))
                    .toArray());
            GameResult result = Game.play(
                    Market.of(scaled, scale * market.capacity(), market.tiers(), market.priceSensitivity()),
                    SHORT,
                    plain.start());
            assertThat(result.assignment()).isEqualTo(plain.assignment());
            assertThat(regrets(result)).containsExactly(regrets(plain), within(1e-10));
        }
    }

    @Test
    void theShuffledOrderIsDrawnOnceAndByTheSeed() {
        Market market = SeededMarkets.paper(100, 1);
        GameSettings shuffled = SHORT.withOrder(MoveOrder.SHUFFLED);
        Assignment start = Start.drawn(market, 1);
        assertThat(Game.play(market, shuffled, start))
                .isEqualTo(Game.play(market, shuffled, start))
                .isNotEqualTo(Game.play(market, shuffled.withSeed(2), start));
        assertThat(RankedMarket.of(market).turns(MoveOrder.SHUFFLED, 1))
                .containsExactlyInAnyOrder(IntStream.range(0, 100).toArray());
    }

    @Test
    void equalBestTiersGoToTheLowestNumber() {
        Market market = Market.of(Population.ofDemands(1), 9, SeededMarkets.tiers(2, 1, 1), 0.1);
        GameResult result = Game.play(market, SHORT.withSplit(Split.even(3)), Assignment.parse("0"));
        assertThat(result.assignment()).hasToString("1");
    }

    @Test
    void aSwitchCostStopsAMoveButItsGainIsStillReported() {
        Market market = new Market(
                Population.ofDemands(1), 9, SeededMarkets.tiers(1, 2), Exponents.SQUARES, 0.1, 0.06, PlanRule.BALANCED);
        GameResult result = Game.play(market, SHORT, Assignment.parse("1"));
        assertThat(result.outcome()).isEqualTo(Outcome.EQUILIBRIUM);
        assertThat(result.largestGain()).isEqualTo(new Move(0, 1, 0, 0.05));
    }

    @Test
    void assignmentsThatOnlyShareAHashAreNoCycle() {
        // With the JDK's multiplier of 31, one more in the first place makes up for 31 less in the second.
        byte[] start = {0, 31};
        assertThat(Arrays.hashCode(start)).isEqualTo(Arrays.hashCode(new byte[] {1, 0}));
        RoundHistory history = new RoundHistory(Assignment.of(start));
        Switches away = Switches.builder().add(0, 0, 1, 1).add(1, 31, 0, 1).build();
        Switches back = Switches.builder().add(0, 1, 0, 1).add(1, 0, 31, 1).build();
        assertThat(history.addAndCheckReturn(new Round(List.of(), 0, away))).isFalse();
        assertThat(history.addAndCheckReturn(new Round(List.of(), 0, back))).isTrue();
    }

    @Test
    void handsOverEachRoundAndStopsWhenCancelled() {
        Market market = SeededMarkets.paper(300, 1);
        Assignment start = Start.drawn(market, 1);
        List<Round> heard = new ArrayList<>();
        assertThatThrownBy(() ->
                        Game.play(market, SHORT, start, LeaderTest.cancelledWhen(() -> heard.size() == 2), heard::add))
                .isInstanceOf(CancellationException.class);
        assertThat(heard).isEqualTo(Game.play(market, SHORT, start).rounds().subList(0, 2));
    }

    @Test
    void onlyTheOptimalRuleReportsFromWithinARound() {
        assertThat(activitiesOfOneRound(SeededMarkets.streaming(300, 1, 0.8, 1)))
                .contains("Round 1, subscriber 256 of 300", "Checking who could still gain, subscriber 256 of 300");
        assertThat(activitiesOfOneRound(SeededMarkets.paper(300, 1)))
                .containsExactly("Round 1", "Checking who could still gain");
    }

    private static List<String> activitiesOfOneRound(Market market) {
        List<String> activities = new ArrayList<>();
        Game.play(
                market,
                SHORT.withMaxRounds(1),
                Start.drawn(market, 1),
                (fraction, activity) -> activities.add(activity),
                round -> {});
        return activities;
    }

    @Test
    void badSettingsAreRefusedByName() {
        Market market = SeededMarkets.paper(3, 1);
        assertThatThrownBy(() -> SHORT.withMaxRounds(0)).hasMessageStartingWith("maxRounds:");
        assertThatThrownBy(() -> Game.play(market, SHORT, Assignment.parse("01")))
                .hasMessageStartingWith("assignment:");
        assertThatThrownBy(() -> Game.play(market, SHORT.withSplit(Split.even(2)), Assignment.parse("012")))
                .hasMessageStartingWith("split:");
    }

    private static double[] regrets(GameResult result) {
        return result.rounds().stream().mapToDouble(Round::regret).toArray();
    }

    private static Outcome assertFollowsTheRules(Market market, int seed) {
        SplittableRandom random = new SplittableRandom(seed + 1000);
        GameSettings settings = SHORT.withFollowers(
                        random.nextBoolean() ? FollowerKind.POSTED : FollowerKind.ANTICIPATING)
                .withOrder(List.of(MoveOrder.values()).get(random.nextInt(3)))
                .withSplit(random.nextInt(3) == 0 ? Split.even(market.tierCount()) : null);
        GameResult result = Game.play(market, settings, Start.drawn(market, seed));
        List<Assignment> visited = new ArrayList<>();
        Assignment assignment = result.start();
        for (Round round : result.rounds()) {
            assertThat(visited).doesNotContain(assignment);
            visited.add(assignment);
            Offer offer = new Offer(round.tiers(), round.regret());
            assertIsTheLeadersOffer(offer, market, settings, assignment);
            List<Move> expected =
                    new PlainFollowers(market, offer).answer(assignment, settings.followers(), turns(market, settings));
            assertThat(round.switches().size()).as("switches, seed %d", seed).isEqualTo(expected.size());
            for (int index = 0; index < expected.size(); index++) {
                Move move = round.switches().get(index);
                Move plain = expected.get(index);
                assertThat(move)
                        .as("seed %d", seed)
                        .isEqualTo(new Move(plain.subscriber(), plain.from(), plain.to(), move.gain()));
                assertThat(move.gain()).isCloseTo(plain.gain(), within(1e-9)).isGreaterThan(market.switchCost());
                assignment = assignment.with(move.subscriber(), move.to());
            }
        }
        assertThat(result.assignment()).isEqualTo(assignment);
        assertIsTheLeadersOffer(result.offer(), market, settings, assignment);
        assertEndIsTrue(result, visited, market, settings);
        return result.outcome();
    }

    private static void assertIsTheLeadersOffer(
            Offer offer, Market market, GameSettings settings, Assignment assignment) {
        assertThat(offer)
                .isEqualTo(
                        settings.split() == null
                                ? Leader.bestOffer(market, assignment, Progress.NONE)
                                : Leader.offerAt(market, assignment, settings.split()));
        for (int tier = 0; tier < market.tierCount(); tier++) {
            TierState state = offer.tiers().get(tier);
            Group group = Group.inTier(market.population(), assignment, tier);
            assertThat(PlanOutcome.of(state.plan(), group, market.exponents()).consumed())
                    .isLessThanOrEqualTo(state.capacity() * (1 + 1e-11));
        }
    }

    private static void assertEndIsTrue(
            GameResult result, List<Assignment> visited, Market market, GameSettings settings) {
        int last = visited.indexOf(result.assignment());
        assertThat(result.outcome())
                .isEqualTo(
                        last < 0
                                ? Outcome.ROUND_LIMIT
                                : last == visited.size() - 1 ? Outcome.EQUILIBRIUM : Outcome.CYCLE);
        PlainFollowers plain = new PlainFollowers(market, result.offer());
        double largest = plain.largestGain(result.assignment());
        Move reported = result.largestGain();
        assertThat(reported == null ? 0 : plain.gain(result.assignment(), reported.subscriber(), reported.to()))
                .isCloseTo(largest, within(1e-9));
        if (result.outcome() == Outcome.ROUND_LIMIT) {
            assertThat(result.rounds()).hasSize(settings.maxRounds());
        } else if (result.outcome() == Outcome.EQUILIBRIUM && settings.followers() == FollowerKind.ANTICIPATING) {
            assertThat(market.isWorthMoving(largest)).isFalse();
        }
    }

    private static List<Integer> turns(Market market, GameSettings settings) {
        return settings.order() == MoveOrder.SHUFFLED
                ? Arrays.stream(RankedMarket.of(market).turns(MoveOrder.SHUFFLED, settings.seed()))
                        .mapToObj(market.population()::byDemand)
                        .toList()
                : PlainFollowers.byDemand(market, settings.order());
    }
}
