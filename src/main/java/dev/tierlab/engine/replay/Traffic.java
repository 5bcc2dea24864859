package dev.tierlab.engine.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The data carried in each hour of a month. Its rates are data per 720 hours. Immutable. */
public final class Traffic {
    /** The hours over which the engine's rates are stated. */
    public static final int HOURS_A_RATE = 720;

    private final double[] hourly;

    private Traffic(double[] hourly) {
        this.hourly = hourly;
    }

    /** Takes the data of at least one hour. */
    public static Traffic of(double... hourly) {
        if (hourly.length == 0) {
            throw new IllegalArgumentException("Traffic needs at least one hour");
        }
        return new Traffic(hourly.clone());
    }

    public int hours() {
        return hourly.length;
    }

    /** The data carried in one hour. */
    public double data(int hour) {
        return hourly[hour];
    }

    public double rate(int hour) {
        return hourly[hour] * HOURS_A_RATE;
    }

    public double total() {
        return Arrays.stream(hourly).sum();
    }

    public double meanRate() {
        return total() / hourly.length * HOURS_A_RATE;
    }

    public double peakRate() {
        return percentileRate(100);
    }

    /** By nearest rank: the least rate that so many percent of the hours do not pass. */
    public double percentileRate(double percentile) {
        return select(toArray(), rank(percentile) - 1) * HOURS_A_RATE;
    }

    /** The hour that sets a percentile and all that are busier, busiest first. Of equal hours, the earlier leads. */
    public int[] busiestHours(double percentile) {
        return IntStream.range(0, hourly.length)
                .boxed()
                .sorted(Comparator.comparingDouble(hour -> -hourly[hour]))
                .limit(hourly.length - rank(percentile) + 1L)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The mean rate over some of the hours. */
    public double meanRate(int[] hours) {
        return Arrays.stream(hours).mapToDouble(this::rate).average().orElse(0);
    }

    public double[] toArray() {
        return hourly.clone();
    }

    /** The value that sorting would put at an index, by Hoare's selection. A search asks for very many percentiles. */
    private static double select(double[] values, int index) {
        int first = 0;
        int last = values.length - 1;
        while (first < last) {
            double pivot = values[index];
            int low = first;
            int high = last;
            while (low <= high) {
                while (values[low] < pivot) {
                    low++;
                }
                while (values[high] > pivot) {
                    high--;
                }
                if (low <= high) {
                    double swapped = values[low];
                    values[low++] = values[high];
                    values[high--] = swapped;
                }
            }
            first = high < index ? low : first;
            last = low > index ? high : last;
        }
        return values[index];
    }

    /** From 1. The margin keeps a product that is whole but for rounding error from going up a rank. */
    private int rank(double percentile) {
        return Math.max(1, Math.min(hourly.length, (int) Math.ceil(percentile * hourly.length / 100 - 1e-9)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Traffic traffic && Arrays.equals(hourly, traffic.hourly);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(hourly);
    }
}
