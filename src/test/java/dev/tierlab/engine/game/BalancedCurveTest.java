package dev.tierlab.engine.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.game.RegretCurve.Point;
import dev.tierlab.engine.game.RegretCurve.Vertex;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.PlanOutcome;
import dev.tierlab.engine.plan.Planner;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BalancedCurveTest {
    /** The leader's guarantee rests on this. */
    @Test
    void theCurveIsThePlannersAndItsFloorStaysUnderIt() {
        for (int seed = 0; seed < 300; seed++) {
            Market market = SeededMarkets.awkward(150, 1, seed);
            Group group = Group.everyone(market.population());
            BalancedCurve curve = new BalancedCurve(market, group);
            SplittableRandom random = new SplittableRandom(seed);
            double from = random.nextDouble(group.totalDemand());
            Point left = curve.at(from);
            Point right = curve.at(from + (group.totalDemand() - from) * Math.pow(random.nextDouble(), 3));
            Vertex knee = curve.knee(left, right);
            for (double capacity :
                    random.doubles(20, left.capacity(), right.capacity()).toArray()) {
                double regret = PlanOutcome.of(Planner.balanced(group, capacity), group, market.exponents())
                        .regret();
                Point end = capacity < knee.capacity() ? left : right;
                double along = (capacity - knee.capacity()) / (end.capacity() - knee.capacity());
                assertThat(curve.at(capacity).regret()).isCloseTo(regret, within(1e-9 * regret));
                assertThat(knee.regret() + along * (end.regret() - knee.regret()))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(regret * (1 + 1e-9));
            }
        }
    }
}
