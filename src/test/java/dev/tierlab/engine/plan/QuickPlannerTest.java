package dev.tierlab.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.internal.QuickLayout;
import dev.tierlab.engine.plan.internal.QuickPlanner;
import dev.tierlab.engine.plan.internal.Roster;
import dev.tierlab.testing.SeededCases;
import org.junit.jupiter.api.Test;

class QuickPlannerTest {
    @Test
    void itsRangeHoldsThePlanOfTheFullSearch() {
        QuickPlannerTrial trial = QuickPlannerTrial.run(SeededCases.of(160));

        assertThat(trial.misses).isEmpty();
        assertThat(trial.estimated).isGreaterThan(10 * trial.declined);
    }

    @Test
    void findsTheLeastRegretAtAnyCapacityInAnyUnit() {
        int found = 0;
        for (int seed = 0; seed < 60; seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, 300).scaled(new double[] {1e-90, 1, 1e90}[seed % 3]);
            Exponents exponents = new Exponents(2 + seed % 5 / 2.0, 2 + seed % 4 / 2.0);
            QuickPlanner quick =
                    new QuickPlanner(QuickLayout.of(new Roster(drawn.population()), exponents, 1), anyone -> true);
            for (double ratio : new double[] {0.5, 0.03, 0.9, 0.31}) {
                double capacity = ratio * drawn.population().totalDemand();
                double regret = quick.leastRegret(capacity);
                if (!Double.isNaN(regret)) {
                    Plan full = Planner.optimal(drawn.group(), capacity, exponents);
                    assertThat(PlanOutcome.of(full, drawn.group(), exponents).regret())
                            .as("%s", drawn)
                            .isCloseTo(regret, within(1e-7 * regret));
                    found++;
                }
            }
        }
        assertThat(found).isGreaterThan(200);
    }

    @Test
    void declinesWhereItsSumsWouldCancel() {
        Population population = Population.ofDemands(1, 2, 3);
        QuickPlanner quick =
                new QuickPlanner(QuickLayout.of(new Roster(population), new Exponents(3, 2), 1), anyone -> true);

        quick.reset(5.999);
        assertThat(quick.plan()).isNull();
        quick.reset(5);
        assertThat(quick.plan()).isNotNull();
    }

    @Test
    void needsExponentsThatBoundTheCurvature() {
        Roster downloaders = new Roster(RandomGroup.draw(1, 20, 0).population());
        Roster mixed = new Roster(RandomGroup.draw(1, 20, 0.5).population());
        Roster streamers = new Roster(RandomGroup.draw(1, 20, 1).population());

        assertThat(QuickLayout.of(downloaders, new Exponents(1.5, 2), 1)).isNotNull();
        assertThat(QuickLayout.of(downloaders, new Exponents(1.5, 1.9), 1)).isNull();
        assertThat(QuickLayout.of(mixed, new Exponents(2.5, 2.1), 1)).isNotNull();
        assertThat(QuickLayout.of(mixed, new Exponents(1.5, 2), 1)).isNull();
        assertThat(QuickLayout.of(streamers, new Exponents(0.5, 1.5), 1)).isNotNull();
        assertThat(QuickLayout.of(streamers, new Exponents(2, 0.5), 1)).isNull();
    }
}
