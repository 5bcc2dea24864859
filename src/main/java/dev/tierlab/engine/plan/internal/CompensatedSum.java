package dev.tierlab.engine.plan.internal;

/** Kahan's sum, which keeps a million demands within the tolerance for fitting. */
public final class CompensatedSum {
    private double sum;
    private double error;

    /** Adds a value and returns the sum so far. */
    public double add(double value) {
        double corrected = value - error;
        double next = sum + corrected;
        error = (next - sum) - corrected;
        sum = next;
        return sum;
    }
}
