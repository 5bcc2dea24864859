package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Split;
import java.util.Arrays;
import java.util.Optional;

/** What the exhaustive searches of one market share. */
final class FullSearch {
    /** Past this many subscribers no exhaustive search is tried. */
    static final int MAX_SUBSCRIBERS = 100_000;

    final Market market;
    final EqualSubscribers equalSubscribers;
    final SearchSpace whole;
    final PlanTables plans;

    FullSearch(Market market) {
        this.market = market;
        equalSubscribers = new EqualSubscribers(market);
        whole = new SearchSpace(market, equalSubscribers);
        plans = new PlanTables(market, equalSubscribers);
    }

    static Optional<FullSearch> of(Market market) {
        return market.size() <= MAX_SUBSCRIBERS ? Optional.of(new FullSearch(market)) : Optional.empty();
    }

    boolean isBalanced() {
        return market.planRule() == PlanRule.BALANCED;
    }

    /** Under the optimal rule, the plan tables must have been filled. */
    PartialAssignment emptyAssignment(SearchSpace space, double[] capacities) {
        return isBalanced()
                ? new BalancedPartialAssignment(space, capacities)
                : new TabledPartialAssignment(space, plans, capacities);
    }

    /** The work of visiting every leaf of a tree that cannot be pruned. */
    double unprunedWork() {
        return whole.leaves() * (8 + equalSubscribers.sets() / 4.0);
    }

    /** The search at a split under the optimal rule; empty if it would not fit in the budget. */
    Optional<ExhaustiveSearch> byTables(Split split, double budget) {
        double tableWork =
                plans.work(Arrays.stream(split.capacities(market)).distinct().count());
        return tableWork + unprunedWork() <= budget && whole.freeSubscribers() <= SearchSpace.MAX_FREE_SUBSCRIBERS
                ? Optional.of(new TableSearch(this, split, tableWork, budget))
                : Optional.empty();
    }

    /** As {@link SearchTree#estimate}, but a small tree is taken at its worst, since probing would cost as much. */
    double size(Walk<?> walk, double budget) {
        return whole.isSmall() && unprunedWork() <= budget ? unprunedWork() : SearchTree.estimate(walk, budget);
    }
}
