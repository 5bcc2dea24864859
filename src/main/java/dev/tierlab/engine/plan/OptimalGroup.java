package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.internal.Cohort;
import dev.tierlab.engine.plan.internal.Cohorts;
import dev.tierlab.engine.plan.internal.Evaluator;
import dev.tierlab.engine.plan.internal.OptimumSearch;

/**
 * A tier's members under the optimal rule. A plan takes time logarithmic in their number, for each kind of streamer;
 * adding or removing a member takes time linear in the number of its kind. For one thread at a time.
 *
 * @deprecated One of the game's workings, public only so that the engine's packages can share it. It keeps working.
 *     Use {@link Frontier} for one group's plans and their outcomes.
 */
@Deprecated
public final class OptimalGroup implements LiveGroup {
    private final Population population;
    private Evaluator evaluator;

    private OptimalGroup(Population population, Cohorts cohorts) {
        this.population = population;
        this.evaluator = new Evaluator(cohorts);
    }

    public static OptimalGroup of(Market market, Group members) {
        return new OptimalGroup(market.population(), Cohorts.of(members, market.exponents()));
    }

    @Override
    public void add(int subscriber) {
        change(subscriber, 1);
    }

    @Override
    public void remove(int subscriber) {
        change(subscriber, -1);
    }

    @Override
    public Plan plan(double capacity) {
        return OptimumSearch.best(evaluator, capacity, 0);
    }

    @Override
    public Plan planWith(int subscriber, double capacity) {
        double demand = population.demand(subscriber);
        if (demand == 0) {
            return plan(capacity);
        }
        Cohorts joined = evaluator.cohorts.withGuest(Cohort.Kind.of(population, subscriber), demand);
        return OptimumSearch.best(new Evaluator(joined), capacity, 0);
    }

    /** What any plan does to the members, without visiting each. */
    public PlanOutcome outcome(Plan plan) {
        return evaluator.outcome(plan);
    }

    private void change(int subscriber, int change) {
        double demand = population.demand(subscriber);
        if (demand > 0) {
            evaluator =
                    new Evaluator(evaluator.cohorts.changed(Cohort.Kind.of(population, subscriber), demand, change));
        }
    }
}
