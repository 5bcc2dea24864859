package dev.tierlab.engine.cycle;

import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.Impact;
import java.util.Arrays;

/** The data carried in each hour of the month. Times {@value #HOURS} it is a rate, as data per cycle. Immutable. */
public final class HourlyLoad {
    public static final int HOURS_A_DAY = 24;
    public static final int DAYS = Impact.CYCLE_DAYS;
    public static final int HOURS = DAYS * HOURS_A_DAY;

    private final double[] loads;

    private HourlyLoad(double[] loads) {
        this.loads = loads;
    }

    public static HourlyLoad of(double[] loads) {
        if (loads.length != HOURS) {
            throw new IllegalArgumentException("A month has " + HOURS + " hours, not " + loads.length + ".");
        }
        return new HourlyLoad(loads.clone());
    }

    public double at(int hour) {
        return loads[hour];
    }

    public double[] toArray() {
        return loads.clone();
    }

    public double total() {
        return Arrays.stream(loads).sum();
    }

    public double mean() {
        return total() / HOURS;
    }

    /** The mean hour of a day, counted from 0. */
    public double dailyMean(int day) {
        return Arrays.stream(loads, day * HOURS_A_DAY, (day + 1) * HOURS_A_DAY).sum() / HOURS_A_DAY;
    }

    public double peak() {
        return Arrays.stream(loads).max().orElseThrow();
    }

    /** The highest hour once the busiest 5% are dropped, which is how transit is billed. */
    public double percentile95() {
        return Arrays.stream(loads).sorted().toArray()[HOURS - HOURS / 20 - 1];
    }

    /** How many hours carry more than their even share of a cycle's capacity. */
    public int hoursOver(double capacity) {
        return (int) Arrays.stream(loads)
                .filter(load -> !Group.fits(load * HOURS, capacity))
                .count();
    }
}
