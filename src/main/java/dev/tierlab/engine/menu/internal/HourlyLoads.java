package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Traffic;
import java.util.Arrays;

/** The data carried in each hour under one menu, before the moves and after them. Its arrays are never changed. */
final class HourlyLoads {
    final double[] before;

    /** The same array, if the moves change nothing. */
    final double[] after;

    HourlyLoads(double[] before, double[] after) {
        this.before = before;
        this.after = after;
    }

    /** The link's percentile, before or after the moves, whichever is more. */
    double neededRate(Link link) {
        double rate = link.neededRate(Traffic.of(before));
        return after == before ? rate : Math.max(rate, link.neededRate(Traffic.of(after)));
    }

    /** With so many times the others added, by one factor before the moves and another after them. */
    HourlyLoads plus(HourlyLoads others, double timesBefore, double timesAfter) {
        double[] sum = plus(before, others.before, timesBefore);
        boolean movesChangeNothing = after == before && others.after == others.before && timesAfter == timesBefore;
        return new HourlyLoads(sum, movesChangeNothing ? sum : plus(after, others.after, timesAfter));
    }

    /** Adds in place. */
    static void add(double[] sum, double[] hourly, double times) {
        for (int hour = 0; hour < sum.length; hour++) {
            sum[hour] += times * hourly[hour];
        }
    }

    private static double[] plus(double[] first, double[] second, double times) {
        double[] sum = Arrays.copyOf(first, first.length);
        add(sum, second, times);
        return sum;
    }
}
