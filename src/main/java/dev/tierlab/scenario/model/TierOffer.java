package dev.tierlab.scenario.model;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A tier as it is sold.
 *
 * @param today its present cap and speed, to set beside the recommendation
 */
public record TierOffer(String name, double price, @Nullable Today today) {
    public TierOffer {
        name = Texts.requireName("name", name, Texts.MAX_TIER_NAME);
        price = InvalidInputException.requireNonNegative("price", price);
    }

    public TierOffer(String name, double price) {
        this(name, price, null);
    }

    /** A cap and the speed after it, in the scenario's units. */
    public record Today(double threshold, double rate) {
        public Today {
            InvalidInputException.requireNonNegative("today.threshold", threshold);
            InvalidInputException.requireNonNegative("today.rate", rate);
        }

        public Plan plan(Units units) {
            return new Plan(threshold, units.toEngineRate(rate));
        }
    }
}
