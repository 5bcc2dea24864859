package dev.tierlab.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.internal.GuestBounds;
import dev.tierlab.engine.plan.internal.LiveCohorts;
import dev.tierlab.engine.plan.internal.Roster;
import dev.tierlab.testing.SeededCases;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class GuestBoundsTest {
    /** So dear that every block's plans are made at once. */
    private static final double SOLVES = 100;

    private static final IntPredicate IS_MEMBER = subscriber -> subscriber % 3 != 0;

    @Test
    void noGuestRegretsLessThanItsBound() {
        for (int seed = 0; seed < SeededCases.of(200); seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, seed % 5 == 0 ? 400 : 30);
            Population population = drawn.population();
            double capacity = drawn.capacity() * 2 / 3;
            GuestBounds bounds = bounds(population, drawn.exponents(), capacity);
            for (int guest = 0; guest < population.size(); guest += 3 * (1 + population.size() / 20)) {
                double regret = regretOnJoining(population, guest, capacity, drawn.exponents());
                for (double enough : new double[] {Double.MIN_VALUE, Double.POSITIVE_INFINITY}) {
                    assertThat(bounds.least(guest, enough, SOLVES))
                            .as("%s", drawn)
                            .isBetween(0.0, regret);
                }
            }
        }
    }

    @Test
    void inALargeTierTheBoundIsClose() {
        SplittableRandom random = new SplittableRandom(1);
        Population population = Population.ofDemands(random.doubles(6000, 1, 5).toArray());
        Exponents exponents = new Exponents(3, 2);
        double capacity = 0.55 * population.totalDemand();
        GuestBounds bounds = bounds(population, exponents, capacity);
        int checked = 0;
        for (int guest = 0; guest < 150; guest += 3) {
            double regret = regretOnJoining(population, guest, capacity, exponents);
            if (regret > 0.01) {
                assertThat(bounds.least(guest, regret, SOLVES)).isBetween(0.9 * regret, regret);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(5);
    }

    private static GuestBounds bounds(Population population, Exponents exponents, double capacity) {
        Roster roster = new Roster(population);
        GuestBounds bounds = new GuestBounds(roster, exponents, new LiveCohorts(roster, exponents, IS_MEMBER));
        bounds.reset(capacity);
        return bounds;
    }

    private static double regretOnJoining(Population population, int guest, double capacity, Exponents exponents) {
        Group joined = Group.of(population, IS_MEMBER.or(subscriber -> subscriber == guest));
        return Planner.optimal(joined, capacity, exponents).regret(population, guest, exponents);
    }
}
