package dev.tierlab.engine.plan;

import dev.tierlab.engine.InvalidInputException;

/**
 * What makes a plan fit to sell. A 0 switches a rule off.
 *
 * @param minRate the lowest speed after the cap
 * @param thresholdStep the cap is a multiple of this
 * @param rateStep the speed is a multiple of this
 */
public record SellingRules(double minRate, double thresholdStep, double rateStep) {
    public static final SellingRules NONE = new SellingRules(0, 0, 0);

    public SellingRules {
        minRate = InvalidInputException.requireNonNegative("design.minRate", minRate);
        thresholdStep = InvalidInputException.requireNonNegative("design.thresholdStep", thresholdStep);
        rateStep = InvalidInputException.requireNonNegative("design.rateStep", rateStep);
    }

    public boolean hasSteps() {
        return thresholdStep > 0 || rateStep > 0;
    }
}
