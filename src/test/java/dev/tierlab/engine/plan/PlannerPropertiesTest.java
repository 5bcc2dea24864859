package dev.tierlab.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Tier;
import dev.tierlab.engine.plan.internal.LiveCohorts;
import dev.tierlab.engine.plan.internal.Roster;
import dev.tierlab.testing.SeededCases;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation")
class PlannerPropertiesTest {
    @ParameterizedTest
    @CsvSource({"1500, 7, 400", "120, 60, 300", "16, 1500, 120"})
    void noPointOfADenseFrontierGridBeatsTheOptimum(int draws, int largest, int steps) {
        for (int seed = 0; seed < SeededCases.of(draws); seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, largest);
            double least = drawn.grid(steps).stream()
                    .mapToDouble(plan -> drawn.outcome(plan).regret())
                    .min()
                    .orElseThrow();
            assertThat(drawn.outcome(drawn.optimal()).regret()).as("%s", drawn).isLessThanOrEqualTo(least * (1 + 1e-7));
        }
    }

    @Test
    void capacityIsUsedUpAndNeverExceeded() {
        for (int seed = 0; seed < SeededCases.of(3000); seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, 40);
            List<Plan> plans = new ArrayList<>(
                    List.of(drawn.optimal(), new Plan(Planner.maxThreshold(drawn.group(), drawn.capacity()), 0)));
            if (!drawn.population().hasStreamers()) {
                plans.add(Planner.balanced(drawn.group(), drawn.capacity()));
            }
            for (Plan plan : plans) {
                assertThat(drawn.outcome(plan).consumed() / drawn.capacity())
                        .as("%s", drawn)
                        .isCloseTo(1, within(1e-12));
            }
        }
    }

    @Test
    void heavierDownloadersGetBothMoreDataAndMoreRegret() {
        for (int seed = 0; seed < SeededCases.of(500); seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, 30, 0);
            Population population = drawn.population();
            for (Plan plan : List.of(drawn.optimal(), Planner.balanced(drawn.group(), drawn.capacity()))) {
                for (int rank = 1; rank < population.size(); rank++) {
                    int lighter = population.byDemand(rank - 1);
                    int heavier = population.byDemand(rank);
                    assertThat(plan.allocation(population, heavier))
                            .isGreaterThanOrEqualTo(plan.allocation(population, lighter) * (1 - 1e-12));
                    assertThat(plan.regret(population, heavier, drawn.exponents()))
                            .isGreaterThanOrEqualTo(plan.regret(population, lighter, drawn.exponents()));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-90, 324, 1e90})
    void scalingAllUnitsChangesNoRegret(double scale) {
        for (int seed = 0; seed < SeededCases.of(600); seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, 30);
            RandomGroup scaled = drawn.scaled(scale);
            double regret = drawn.outcome(drawn.optimal()).regret();
            assertThat(scaled.outcome(scaled.optimal()).regret())
                    .as("%s", drawn)
                    .isCloseTo(regret, within(1e-8 * regret));
        }
    }

    @Test
    void aLiveGroupAgreesWithPlanningAfresh() {
        for (int seed = 0; seed < SeededCases.of(120); seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, seed % 3 == 0 ? 400 : 8);
            Population population = drawn.population();
            Market market =
                    new Market(population, 1, List.of(new Tier("Only", 1)), drawn.exponents(), 0, 0, PlanRule.OPTIMAL);
            SplittableRandom random = new SplittableRandom(seed);
            BitSet members = new BitSet();
            members.set(0, population.size() / 2);
            OptimalGroup live = OptimalGroup.of(market, Group.of(population, members::get));
            LiveCohorts tree = new LiveCohorts(new Roster(population), drawn.exponents(), members::get);
            double capacity = drawn.capacity() / 2;
            for (int move = 0; move < 20; move++) {
                int mover = random.nextInt(population.size());
                members.flip(mover);
                Group group = Group.of(population, members::get);
                Plan fresh = Planner.optimal(group, capacity, drawn.exponents());
                PlanOutcome expected = PlanOutcome.of(fresh, group, drawn.exponents());
                List<Plan> plans = new ArrayList<>();
                if (members.get(mover)) {
                    plans.add(live.planWith(mover, capacity));
                    plans.add(tree.planWith(mover, capacity));
                    live.add(mover);
                    tree.add(mover);
                } else {
                    live.remove(mover);
                    tree.remove(mover);
                }
                plans.add(live.plan(capacity));
                plans.add(tree.plan(capacity));
                for (Plan plan : plans) {
                    assertThat(live.outcome(plan).regret())
                            .as("%s", drawn)
                            .isCloseTo(expected.regret(), within(1e-8 * expected.regret()));
                }
                assertThat(live.outcome(fresh).regret())
                        .isCloseTo(expected.regret(), within(1e-10 * expected.regret()));
                assertThat(live.outcome(fresh).consumed()).isCloseTo(expected.consumed(), within(1e-12 * capacity));
                assertThat(live.outcome(fresh).throttled()).isEqualTo(expected.throttled());
            }
        }
    }
}
