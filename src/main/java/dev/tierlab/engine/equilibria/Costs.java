package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import java.util.stream.IntStream;

/** What the engine's larger operations cost, in the unit of {@link WorkEstimate#work}. */
final class Costs {
    private Costs() {}

    /** Solving one tier's plan from scratch, for a tier of average size. */
    static double plan(Market market) {
        double members = 4 + (double) market.size() / market.tierCount();
        if (market.planRule() == PlanRule.BALANCED) {
            return 10 + market.size() / 4.0 + members;
        }
        Population population = market.population();
        boolean allStream = IntStream.range(0, market.size()).allMatch(i -> population.codecs(i) != null);
        return members * (allStream ? 10 : 200);
    }

    /** Letting every subscriber judge every other tier once. */
    static double round(Market market) {
        double judging = market.planRule() == PlanRule.BALANCED ? 2 + StrictMath.log(market.size()) / 2 : plan(market);
        return judging * market.size() * market.tierCount();
    }
}
