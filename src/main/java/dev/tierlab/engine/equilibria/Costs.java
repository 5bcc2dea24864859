package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import java.util.stream.IntStream;

/** What the engine's larger operations cost, in the unit of {@link WorkEstimate#work}, as profiles put them. */
final class Costs {
    private Costs() {}

    /** Solving one tier's plan from scratch, for a tier of average size. */
    static double plan(Market market) {
        double members = (double) market.size() / market.tierCount();
        return market.planRule() == PlanRule.BALANCED
                ? 10 + market.size() / 4.0 + members
                : solve(market) / 2 + 3 * members;
    }

    /** Letting every subscriber judge every other tier once. */
    static double round(Market market) {
        double judging = market.planRule() == PlanRule.BALANCED ? 2 : solve(market);
        return judging * market.size() * market.tierCount();
    }

    /** Streamers alone have only their codecs to try; one downloader makes the frontier continuous. */
    private static double solve(Market market) {
        Population population = market.population();
        return IntStream.range(0, market.size()).allMatch(each -> population.codecs(each) != null) ? 100 : 600;
    }
}
