package dev.tierlab.engine.cycle;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A month's load with the plans in force and, from the same draws, without them. */
public record Month(HourlyLoad throttled, HourlyLoad unthrottled) {
    /** The standard deviation of throttled over unthrottled load, across the hours in which anyone is active. */
    public double ratioDeviation() {
        double[] ratios = IntStream.range(0, HourlyLoad.HOURS)
                .filter(hour -> unthrottled.at(hour) > 0)
                .mapToDouble(hour -> throttled.at(hour) / unthrottled.at(hour))
                .toArray();
        double mean = Arrays.stream(ratios).average().orElse(0);
        return Math.sqrt(Arrays.stream(ratios)
                .map(ratio -> (ratio - mean) * (ratio - mean))
                .average()
                .orElse(0));
    }
}
