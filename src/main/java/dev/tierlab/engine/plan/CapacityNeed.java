package dev.tierlab.engine.plan;

import dev.tierlab.engine.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The capacity at which the recommended plan slows no more than a share of the group.
 *
 * @param outcome the recommended plan at that capacity
 */
public record CapacityNeed(double capacity, PlanOutcome outcome) {
    private static final int SCAN_STEPS = 50;
    private static final int HALVINGS = 26;

    /**
     * Lowers capacity from the whole demand in steps of 2% until the share is passed or the rules cannot be met, then
     * narrows that step to 1e-9 of demand. It comes from above because optimal and rounded plans jump: a far smaller
     * capacity may also meet the share, by cutting a few subscribers off.
     *
     * @param share from 0 to 1
     */
    public static CapacityNeed toSlowAtMost(double share, Frontier frontier, SellingRules rules) {
        if (!(share >= 0 && share <= 1)) {
            throw new InvalidInputException(
                    "share slowed",
                    "must be from 0% to 100%, but is " + InvalidInputException.show(100 * share) + "%.");
        }
        double demand = frontier.group().totalDemand();
        int allowed = (int) (share * frontier.group().size() + 1e-9);
        CapacityNeed enough = new CapacityNeed(demand, frontier.outcome(Plan.UNLIMITED));
        if (allowed == 0) {
            return enough;
        }
        double tooLittle = 0;
        for (int step = SCAN_STEPS - 1; step >= 0; step--) {
            tooLittle = demand * step / SCAN_STEPS;
            CapacityNeed tried = attempt(frontier.withCapacity(tooLittle), rules, allowed);
            if (tried == null) {
                break;
            }
            enough = tried;
        }
        for (int halving = 0; halving < HALVINGS && tooLittle < enough.capacity; halving++) {
            double middle = (tooLittle + enough.capacity) / 2;
            CapacityNeed tried = attempt(frontier.withCapacity(middle), rules, allowed);
            if (tried == null) {
                tooLittle = middle;
            } else {
                enough = tried;
            }
        }
        return enough;
    }

    private static @Nullable CapacityNeed attempt(Frontier frontier, SellingRules rules, int allowed) {
        PlanOutcome outcome = Recommendation.of(frontier, rules).sellable();
        return outcome != null && outcome.throttled() <= allowed
                ? new CapacityNeed(frontier.capacity(), outcome)
                : null;
    }
}
