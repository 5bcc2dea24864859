package dev.tierlab.engine.market;

import dev.tierlab.engine.InvalidInputException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rates at which a streamer can play, lowest first. */
public final class CodecLadder {
    public static final int MAX_CODECS = 64;

    private final double[] rates;

    private CodecLadder(double[] rates) {
        this.rates = rates;
    }

    /** Takes 1 to {@value #MAX_CODECS} rates above 0, in any order; repeats count once. */
    public static CodecLadder of(double... rates) {
        if (rates.length == 0 || rates.length > MAX_CODECS) {
            throw new InvalidInputException(
                    "codecs", "must list 1 to " + MAX_CODECS + " rates, but lists " + rates.length + ".");
        }
        for (int i = 0; i < rates.length; i++) {
            InvalidInputException.requirePositive("codecs[" + i + "]", rates[i]);
        }
        return new CodecLadder(Arrays.stream(rates).sorted().distinct().toArray());
    }

    public int size() {
        return rates.length;
    }

    public double rate(int step) {
        return rates[step];
    }

    public double[] toArray() {
        return rates.clone();
    }

    public boolean contains(double rate) {
        return Arrays.binarySearch(rates, rate) >= 0;
    }

    /** The highest codec that a speed can carry, or 0 if it carries none. */
    public double highestWithin(double speed) {
        for (int step = rates.length - 1; step >= 0; step--) {
            if (rates[step] <= speed) {
                return rates[step];
            }
        }
        return 0;
    }

    /** The codec nearest to a rate; the lower one on a tie. */
    public double nearest(double rate) {
        double nearest = rates[0];
        for (double codec : rates) {
            if (Math.abs(codec - rate) < Math.abs(nearest - rate)) {
                nearest = codec;
            }
        }
        return nearest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodecLadder ladder && Arrays.equals(rates, ladder.rates);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rates);
    }

    @Override
    public String toString() {
        return Arrays.toString(rates);
    }
}
