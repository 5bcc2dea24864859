package dev.tierlab.engine.plan;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A group's best plan, and what each selling rule makes of it.
 *
 * @param balanced null if the group has streamers
 * @param floored the best plan that keeps to the speed floor; null if no cap makes that speed fit
 * @param sellable the best plan that keeps to the floor and the steps; null if none fits
 */
public record Recommendation(
        PlanOutcome optimal,
        @Nullable PlanOutcome balanced,
        @Nullable PlanOutcome floored,
        @Nullable PlanOutcome sellable) {

    public static Recommendation of(Frontier frontier, SellingRules rules) {
        Plan optimal = frontier.optimal();
        Optional<Plan> floored =
                optimal.rate() >= rules.minRate() ? Optional.of(optimal) : frontier.optimal(rules.minRate());
        Optional<Plan> sellable = floored.flatMap(
                plan -> plan.isUnlimited() ? Optional.of(plan) : SellableSearch.best(frontier, rules, plan));
        return new Recommendation(
                frontier.outcome(optimal),
                frontier.balanced().map(frontier::outcome).orElse(null),
                floored.map(frontier::outcome).orElse(null),
                sellable.map(frontier::outcome).orElse(null));
    }

    /** The plan to sell. It always fits: where the rules cannot be met it gives up the steps, and then the floor. */
    public PlanOutcome recommended() {
        return sellable != null ? sellable : Objects.requireNonNullElse(floored, optimal);
    }

    public boolean meetsRules() {
        return sellable != null;
    }

    public boolean beatsBalanced() {
        return balanced != null && !balanced.plan().equals(optimal.plan());
    }

    /** How much more regret a plan has than the optimum, as a share of the optimum's. */
    public double costOf(PlanOutcome other) {
        return other.regret() <= optimal.regret() ? 0 : other.regret() / optimal.regret() - 1;
    }
}
