package dev.tierlab.engine.plan.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.Planner;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    @Test
    void theDiagonalIsTheBalancedCap() {
        SplittableRandom random = new SplittableRandom(1);
        for (int size = 1; size <= 200; size++) {
            Group group = Group.everyone(
                    Population.ofDemands(random.doubles(size, 0, 50).toArray()));
            double capacity = random.nextDouble(0.99) * group.totalDemand();
            double cap = Planner.balanced(group, capacity).threshold();

            assertThat(new Evaluator(Cohorts.of(group, Exponents.SQUARES)).diagonal(capacity))
                    .isCloseTo(cap, within(1e-11 * cap));
        }
    }
}
