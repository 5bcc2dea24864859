package dev.tierlab.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.WorkedCase;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import java.util.List;
import org.junit.jupiter.api.Test;

class FrontierTest {
    @Test
    void kickPointsBoundWhereEachMemberIsThrottled() {
        for (int seed = 0; seed < 300; seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, 8);
            Frontier frontier = drawn.frontier();
            for (int step = 0; step < 20; step++) {
                double cap = frontier.maxThreshold() * (step + 0.37) / 20;
                Plan plan = new Plan(cap, frontier.rateAt(cap).orElseThrow());
                for (int member = 0; member < drawn.population().size(); member++) {
                    boolean between = frontier.kick(member)
                            .filter(kick -> cap > kick.in().orElse(0)
                                    && cap < kick.out().orElse(Double.MAX_VALUE))
                            .isPresent();
                    assertThat(between).as("%s", drawn).isEqualTo(plan.throttles(drawn.population(), member));
                }
            }
        }
    }

    @Test
    void theCurveFitsAndPassesThroughTheOptimum() {
        for (int seed = 0; seed < 300; seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, 20);
            List<PlanOutcome> curve = drawn.frontier().curve(20);
            double optimum = drawn.outcome(drawn.optimal()).regret();
            assertThat(curve)
                    .allMatch(point -> drawn.outcome(point.plan()).consumed() <= drawn.capacity() * (1 + 2e-12));
            assertThat(curve.stream().mapToDouble(PlanOutcome::regret).min().orElseThrow())
                    .as("%s", drawn)
                    .isCloseTo(optimum, within(1e-6 * optimum));
        }
    }

    @Test
    void streamersMakeASawTooth() {
        Market market = WorkedCase.named("streamers").market();
        List<PlanOutcome> curve = Frontier.of(
                        Group.everyone(market.population()), market.capacity(), market.exponents())
                .curve(50);

        assertThat(curve.stream().map(point -> point.plan().rate()).distinct()).containsExactly(0.6, 0.4, 0.2, 0.0);
        for (int i = 1; i < curve.size(); i++) {
            boolean codecDropped =
                    curve.get(i).plan().rate() < curve.get(i - 1).plan().rate();
            assertThat(curve.get(i).regret() > curve.get(i - 1).regret()).isEqualTo(codecDropped);
        }
    }

    @Test
    void noPlanAboveAFloorBeatsTheFlooredOptimum() {
        for (int seed = 0; seed < 400; seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, 10);
            double floor = drawn.frontier().maxRate() * (seed % 10) / 10;
            Plan floored = drawn.frontier().optimal(floor).orElseThrow();
            double regret = drawn.outcome(floored).regret();

            assertThat(floored.rate()).isGreaterThanOrEqualTo(floor);
            assertThat(drawn.frontier().admits(floored)).isTrue();
            assertThat(drawn.grid(100))
                    .as("%s", drawn)
                    .noneMatch(
                            plan -> plan.rate() >= floor && drawn.outcome(plan).regret() < regret * (1 - 1e-7));
        }
    }

    @Test
    void aGroupThatFitsHasNoCurve() {
        Frontier frontier = Frontier.of(Group.everyone(Population.ofDemands(1, 2)), 3, Exponents.SQUARES);
        assertThat(frontier.curve(10)).isEmpty();
        assertThat(frontier.kick(1)).isEmpty();
        assertThat(frontier.optimal(99)).contains(Plan.UNLIMITED);
    }
}
