package dev.tierlab.engine.plan.internal;

/** Consumption under a plan, and how fast it grows with the cap and with the speed. Reused between evaluations. */
public final class Load {
    public double consumed;
    double perThreshold;
    double perRate;

    void clear() {
        consumed = 0;
        perThreshold = 0;
        perRate = 0;
    }
}
