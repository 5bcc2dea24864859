package dev.tierlab.scenario.model;

import dev.tierlab.engine.InvalidInputException;

/** The ISP's capacity: an amount of data per cycle, or a share of total demand. */
public record Capacity(double value, boolean isRatio) {
    public Capacity {
        value = InvalidInputException.requireNonNegative(isRatio ? "capacityRatio" : "capacity", value);
    }

    public static Capacity absolute(double amount) {
        return new Capacity(amount, false);
    }

    public static Capacity ratio(double shareOfDemand) {
        return new Capacity(shareOfDemand, true);
    }

    public double amount(double totalDemand) {
        return isRatio ? value * totalDemand : value;
    }
}
