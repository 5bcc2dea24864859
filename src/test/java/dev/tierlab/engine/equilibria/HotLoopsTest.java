package dev.tierlab.engine.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.internal.BestResponse;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.Planner;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The searches' own forms of the balanced cap and the best response, against the plain ones. */
class HotLoopsTest {
    @Test
    void aTierLoadsCapIsThePlanners() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Market market = Markets.random(random, 12, 1, trial % 2 == 0, PlanRule.BALANCED);
            Population population = market.population();
            double[] heaviestFirst = IntStream.range(0, 12)
                    .mapToDouble(place -> population.demand(population.byDemand(11 - place)))
                    .toArray();
            int joiner = random.nextInt(12);
            int members = random.nextInt(1 << 12) & ~(1 << joiner);
            TierLoad load = new TierLoad(new TierLoad.Ranks(heaviestFirst, new int[0]), place -> members >> place & 1);
            Group joined = Group.of(
                    Population.ofDemands(heaviestFirst), place -> place == joiner || (members >> place & 1) == 1);
            double capacity = joined.totalDemand() * random.nextDouble(1.2);

            assertThat(load.cap(capacity, joiner))
                    .isCloseTo(Planner.balanced(joined, capacity).threshold(), within(1e-11 * capacity));
        }
    }

    /** The rows reach the boxes, the subset tables and the plan tables. */
    @ParameterizedTest
    @CsvSource({"BALANCED, 5, 3, 30", "BALANCED, 12, 2, 3", "OPTIMAL, 4, 3, 10"})
    void aSearchKeepsJustTheAssignmentsInWhichNobodyHasABestResponse(PlanRule rule, int size, int tiers, int trials) {
        Random random = new Random(2);
        int found = 0;
        for (int trial = 0; trial < trials; trial++) {
            boolean ties = size < 12 && trial % 2 == 0;
            Market market = Markets.random(random, size, tiers, ties, rule);
            Split split = Markets.split(random, tiers, ties);
            List<Assignment> expected = PlainSearch.assignments(market)
                    .filter(assignment -> nobodyMoves(market, split, assignment))
                    .toList();

            assertThat(Equilibria.at(market, split, SearchOptions.DEFAULTS, Progress.NONE)
                            .equilibria())
                    .extracting(Equilibrium::assignment)
                    .containsExactlyInAnyOrderElementsOf(expected);
            found += expected.size();
        }
        assertThat(found).isPositive();
    }

    private static boolean nobodyMoves(Market market, Split split, Assignment assignment) {
        BestResponse.Regrets solvedAfresh = new BestResponse.Regrets() {
            @Override
            public double atHome(int subscriber, int tier) {
                return PlainSearch.regret(market, split, assignment, subscriber);
            }

            @Override
            public double afterMoving(int subscriber, int tier) {
                return PlainSearch.regret(market, split, assignment.with(subscriber, tier), subscriber);
            }
        };
        return IntStream.range(0, market.size())
                .allMatch(each -> BestResponse.of(
                                solvedAfresh, market.tierCount(), each, assignment.tier(each), market.gainNeeded())
                        == null);
    }
}
