package dev.tierlab.engine.cycle;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Population;

/**
 * How subscribers behave through the month. The activity and the line rate apply to downloaders whose rate is their
 * demand, as in a file that gives demand alone. They change when such a subscriber takes its data, not how much it wants.
 *
 * @param dailyPattern whether activity follows the time of day, lowest at 04:00 and highest at 16:00
 * @param activity the share of hours spent active, above 0 and at most 1
 * @param lineRate the speed while active, as data per cycle; it overrides the activity unless it is 0
 */
public record CycleSettings(boolean dailyPattern, long seed, double activity, double lineRate) {
    public CycleSettings {
        if (!(activity > 0 && activity <= 1)) {
            throw new InvalidInputException(
                    "activity", "must be above 0 and at most 1, but is " + InvalidInputException.show(activity) + ".");
        }
        lineRate = InvalidInputException.requireNonNegative("lineRate", lineRate);
    }

    /** Every subscriber keeps its own rate and activity. */
    public static CycleSettings of(boolean dailyPattern, long seed) {
        return new CycleSettings(dailyPattern, seed, 1, 0);
    }

    /** Whether the activity and the line rate apply to a subscriber. */
    public static boolean hasOnlyDemand(Population population, int subscriber) {
        return population.codecs(subscriber) == null && population.rate(subscriber) == population.demand(subscriber);
    }

    double rate(Population population, int subscriber) {
        if (!hasOnlyDemand(population, subscriber)) {
            return population.rate(subscriber);
        }
        double demand = population.demand(subscriber);
        return lineRate > 0 ? Math.max(demand, lineRate) : demand / activity;
    }
}
