package dev.tierlab.engine.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.WorkedCase;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.PlanOutcome;
import dev.tierlab.engine.plan.Planner;
import dev.tierlab.testing.SeededCases;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeaderTest {
    static List<WorkedCase> cases() {
        return WorkedCase.with("leader");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesTheWorkedCases(WorkedCase worked) {
        JsonNode expected = worked.expected().get("leader");
        Offer offer = best(
                worked.market(), Assignment.parse(expected.get("assignment").asText()));
        assertThat(offer.regret()).isCloseTo(expected.get("regret").asDouble(), withinPercentage(1e-7));
        assertThat(offer.capacities()).containsExactly(WorkedCase.numbers(expected.get("capacities")), within(1e-4));
    }

    @Test
    void noSplitOnADenseGridBeatsTheBalancedOne() {
        for (int seed = 0; seed < SeededCases.of(600); seed++) {
            Market market = SeededMarkets.awkward(seed % 7 == 0 ? 200 : 25, 2 + seed % 9, seed);
            assertBeatsGrid(market, seed, 400, 1e-6);
        }
    }

    @Test
    void noSplitOnADenseGridBeatsTheOptimalOne() {
        for (int seed = 0; seed < SeededCases.of(45); seed++) {
            assertBeatsGrid(SeededMarkets.awkwardOptimal(16, 2 + seed % 9, seed), seed, 200, 1e-3);
        }
    }

    @Test
    void neverHasMoreRegretThanSqp() {

        int compared = 0;
        for (int seed = 0; seed < 40; seed++) {
            Market market = SeededMarkets.awkward(60, 2 + seed % 4, seed);
            Assignment assignment = SeededMarkets.scattered(market, seed);
            Offer offer = best(market, assignment);
            Optional<Offer> local = SqpLeader.offer(market, assignment);
            if (local.isPresent()) {
                assertThat(offer.regret()).isLessThanOrEqualTo(local.get().regret() * (1 + 1e-9));

                compared++;
            }
        }
        assertThat(compared).isGreaterThan(15);
    }

    @Test
    void reachesCodecsThatUseTheCapacityExactly() {
        CodecLadder ladder = CodecLadder.of(0.3, 1);
        Population three = Population.of(Collections.nCopies(3, Subscriber.streamer(1, 1, ladder)));
        Market market =
                new Market(three, 0.9, SeededMarkets.tiers(1, 1), new Exponents(3, 0.5), 0, 0, PlanRule.OPTIMAL);
        assertThat(best(market, Assignment.parse("011")).regret()).isCloseTo(3 * 0.7 * 0.7 * 0.7, within(1e-9));
    }

    @Test
    void endsWhenRegretDropsByNineOrdersAtACodec() {
        CodecLadder ladder = CodecLadder.of(0.1, 0.2, 0.4);
        Population population = Population.of(List.of(
                Subscriber.streamer(0.4, 1, ladder),
                Subscriber.streamer(0.4, 1, ladder),
                Subscriber.streamer(0.2, 1, CodecLadder.of(0.2)),
                Subscriber.streamer(0.1, 1, ladder)));
        Market market = new Market(
                population,
                0.7000000000000001,
                SeededMarkets.tiers(0, 0),
                new Exponents(40, 3),
                0,
                0,
                PlanRule.OPTIMAL);
        assertThat(best(market, Assignment.parse("0101")).regret())
                .isCloseTo(2 * Math.pow(0.5, 40), withinPercentage(0.1));
    }

    @Test
    void equalTiersGetEqualCapacity() {
        Market market = Market.of(Population.ofDemands(1, 2, 5, 1, 2, 5), 13, SeededMarkets.tiers(1, 2), 0.01);
        assertThat(best(market, Assignment.parse("000111")).capacities())
                .containsExactly(new double[] {6.5, 6.5}, within(1e-8));
    }

    @Test
    void anEmptyOrIdleTierGetsNothing() {
        Market market = Market.of(Population.ofDemands(0, 2, 5), 4, SeededMarkets.tiers(1, 2, 3), 0.01);
        assertThat(best(market, Assignment.parse("122")).capacities()).containsExactly(0, 0, 4);
    }

    @Test
    void spareCapacityGoesToTheCheapestTierEvenIfEmpty() {
        Market market = Market.of(Population.ofDemands(2, 5), 10, SeededMarkets.tiers(3, 1, 1), 0.01);
        assertThat(best(market, Assignment.parse("02")).capacities()).containsExactly(2, 3, 5);
    }

    @Test
    void withNoCapacityEveryoneIsCutOff() {
        Market market = Market.of(Population.ofDemands(2, 5), 0, SeededMarkets.tiers(1, 2), 0);
        Offer offer = best(market, Assignment.parse("01"));
        assertThat(offer.regret()).isEqualTo(2);
        assertThat(offer.split()).isEqualTo(Split.even(2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-15, 1e-6, 0.5, 1 - 1e-6, 1 - 1e-9, 1 - 1e-11})
    void copesWithExtremeCapacitiesAndDemands(double ratio) {
        for (Population population :
                List.of(Population.ofDemands(1, 2, 3, 4, 5, 6), Population.ofDemands(1e-30, 1e-9, 1, 1, 1e9, 1e30))) {
            Market market = Market.of(population, ratio * population.totalDemand(), SeededMarkets.tiers(1, 2, 3), 0);
            for (int seed = 0; seed < 10; seed++) {
                assertBeatsGrid(market, seed, 50, 1e-6);
            }
        }
    }

    @Test
    void needsFewEvaluationsAtAnySize() {
        Market market = SeededMarkets.paper(20_000, 1);
        AtomicInteger steps = new AtomicInteger();
        Leader.bestOffer(market, Start.drawn(market, 1), cancelledWhen(() -> steps.incrementAndGet() < 0));
        assertThat(steps.get()).isBetween(1, 150);
    }

    @Test
    void canBeCancelled() {
        Market market = SeededMarkets.paper(50, 1);
        assertThatThrownBy(() -> Leader.bestOffer(market, Start.drawn(market, 1), cancelledWhen(() -> true)))
                .isInstanceOf(CancellationException.class);
    }

    static Progress cancelledWhen(BooleanSupplier condition) {
        return new Progress() {
            @Override
            public void report(double fraction, String activity) {}

            @Override
            public boolean isCancelled() {
                return condition.getAsBoolean();
            }
        };
    }

    /** Fails a search that runs away, with no need for a clock. */
    private static Offer best(Market market, Assignment assignment) {
        AtomicInteger steps = new AtomicInteger();
        return Leader.bestOffer(market, assignment, cancelledWhen(() -> steps.incrementAndGet() > 100_000));
    }

    private static void assertBeatsGrid(Market market, long seed, int steps, double tolerance) {
        Assignment assignment = SeededMarkets.scattered(market, seed);
        Offer offer = best(market, assignment);
        assertThat(offer.regret())
                .as("seed %d", seed)
                .isLessThanOrEqualTo(leastOnGrid(market, assignment, steps) * (1 + tolerance));
        assertThat(Arrays.stream(offer.capacities()).sum())
                .isCloseTo(market.capacity(), within(1e-12 * market.capacity()));
        assertThat(Arrays.stream(offer.capacities())).allMatch(capacity -> capacity >= 0);
        assertThat(best(market, assignment)).isEqualTo(offer);
    }

    /** The least total regret over every split into whole steps, by dynamic programming over the tiers. */
    private static double leastOnGrid(Market market, Assignment assignment, int steps) {
        double[] least = new double[steps + 1];
        for (int tier = 0; tier < market.tierCount(); tier++) {
            Group group = Group.inTier(market.population(), assignment, tier);
            double[] next = new double[steps + 1];
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            for (int given = 0; given <= steps; given++) {
                Plan plan = Planner.solve(market, group, market.capacity() * given / steps);
                double regret = PlanOutcome.of(plan, group, market.exponents()).regret()
                        + group.size() * market.priceRegret(tier);
                for (int total = given; total <= steps; total++) {
                    next[total] = Math.min(next[total], least[total - given] + regret);
                }
            }
            least = next;
        }
        return least[steps];
    }
}
