package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.internal.Evaluator;

/**
 * A data cap and the speed that follows it, and what they do to a subscriber.
 *
 * @param threshold T, the data cap
 * @param rate r, the speed after the cap, as data per cycle
 */
public record Plan(double threshold, double rate) {
    public static final Plan UNLIMITED = new Plan(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean isUnlimited() {
        return threshold == Double.POSITIVE_INFINITY;
    }

    /** The share of the cycle that is left when the subscriber reaches the cap. */
    public double late(Population population, int subscriber) {
        return shortfall(threshold, population.demand(subscriber));
    }

    /** The share of its speed that the subscriber loses past the cap. */
    public double lost(Population population, int subscriber) {
        CodecLadder codecs = population.codecs(subscriber);
        return codecs == null
                ? shortfall(rate, population.demand(subscriber))
                : shortfall(codecs.highestWithin(rate), population.rate(subscriber));
    }

    public boolean throttles(Population population, int subscriber) {
        return late(population, subscriber) > Evaluator.NEGLIGIBLE && lost(population, subscriber) > 0;
    }

    /** The data that the subscriber gets in a cycle. */
    public double allocation(Population population, int subscriber) {
        return population.demand(subscriber) * (1 - late(population, subscriber) * lost(population, subscriber));
    }

    /** The subscriber's regret at being throttled, without the price term. */
    public double regret(Population population, int subscriber, Exponents exponents) {
        return exponents.regret(lost(population, subscriber), late(population, subscriber));
    }

    private static double shortfall(double given, double wanted) {
        return wanted > given ? 1 - given / wanted : 0;
    }
}
