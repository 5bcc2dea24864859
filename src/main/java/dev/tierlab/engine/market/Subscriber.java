package dev.tierlab.engine.market;

import dev.tierlab.engine.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * One customer.
 *
 * @param demand the data wanted in a cycle: rate times activity. Zero is legal and never throttled
 * @param rate the speed while active, as data per cycle
 * @param codecs a streamer's ladder, which holds its rate; null for a downloader
 */
public record Subscriber(
        double demand, double rate, @Nullable CodecLadder codecs) {
    public Subscriber {
        demand = InvalidInputException.requireNonNegative("demand", demand);
        rate = InvalidInputException.requireNonNegative("rate", rate);
        if (demand > rate) {
            throw new InvalidInputException("activity", "must be at most 1, but demand is more than rate allows.");
        }
        if (codecs != null && demand > 0 && !codecs.contains(rate)) {
            throw new InvalidInputException(
                    "rate", "a streamer's rate must be one of its codecs " + codecs + ", but is " + rate + ".");
        }
    }

    /** A downloader that is always active. */
    public static Subscriber downloader(double demand) {
        return new Subscriber(demand, demand, null);
    }

    public static Subscriber streamer(double rate, double activity, CodecLadder codecs) {
        return new Subscriber(rate * activity, rate, codecs);
    }

    /** The share of the cycle spent active. */
    public double activity() {
        return rate == 0 ? 1 : demand / rate;
    }
}
