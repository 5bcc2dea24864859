package dev.tierlab.engine.plan;

/** Consumption under a plan, and how fast it grows with the cap and with the speed. Reused between evaluations. */
final class Load {
    double consumed;
    double perThreshold;
    double perRate;

    void clear() {
        consumed = 0;
        perThreshold = 0;
        perRate = 0;
    }
}
