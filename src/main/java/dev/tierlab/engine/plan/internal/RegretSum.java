package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;

/**
 * Adds up regret, and how fast it falls as the cap or the speed rises, over single demands and whole blocks of them.
 * Reused between evaluations, so for one thread at a time.
 */
final class RegretSum {
    private final double[] lostTerms = new double[Moments.SERIES_TERMS];
    private final double[] lateTerms = new double[Moments.SERIES_TERMS];

    private double speedExponent;
    private double timeExponent;
    private double threshold;
    private double rate;
    private double weight;

    double regret;
    double fallPerThreshold;
    double fallPerRate;

    void clear() {
        regret = 0;
        fallPerThreshold = 0;
        fallPerRate = 0;
    }

    /** Sets the plan for the members that follow, and a factor on their regret. */
    void begin(Exponents exponents, double threshold, double rate, double weight) {
        this.speedExponent = exponents.speed();
        this.timeExponent = exponents.time();
        this.threshold = threshold;
        this.rate = rate;
        this.weight = weight;
    }

    /** Adds members of one demand, which is at least the cap and the speed. */
    void add(double demand, double count) {
        double inverse = 1 / demand;
        double lost = (demand - rate) * inverse;
        double late = (demand - threshold) * inverse;
        double lostSlope = power(lost, speedExponent - 1);
        double lateSlope = power(late, timeExponent - 1);
        double lostPower = lost > 0 ? lostSlope * lost : 0;
        double latePower = late > 0 ? lateSlope * late : 0;
        double scale = weight * count;
        regret += scale * lostPower * latePower;
        fallPerRate += scale * speedExponent * lostSlope * latePower * inverse;
        fallPerThreshold += scale * timeExponent * lostPower * lateSlope * inverse;
    }

    /** How far a block's series reaches: 1 is its radius of convergence. */
    double reach(double lightest, double spread) {
        double limit = Math.max(threshold, rate);
        return limit * spread / (lightest - limit);
    }

    /**
     * Adds a block from its moments in y = 1 - lightest / demand. Both shares are linear in y, so the product of their
     * powers is a series in y, which ends if the exponents are whole numbers.
     */
    void addBlock(double lightest, double[] moments, int offset, int terms) {
        double inverse = 1 / lightest;
        double lost = (lightest - rate) * inverse;
        double late = (lightest - threshold) * inverse;
        double lostGrowth = rate * inverse;
        double lateGrowth = threshold * inverse;
        int lostCount = expand(lost, lostGrowth, speedExponent - 1, lostTerms, terms);
        int lateCount = expand(late, lateGrowth, timeExponent - 1, lateTerms, terms);
        double plain = 0;
        double linear = 0;
        double square = 0;
        for (int i = 0; i < lostCount; i++) {
            for (int j = 0; j < lateCount && i + j < terms; j++) {
                double term = lostTerms[i] * lateTerms[j];
                int at = offset + i + j;
                plain += term * moments[at];
                linear += term * moments[at + 1];
                square += term * moments[at + 2];
            }
        }
        regret += weight
                * (lost * late * plain
                        + (lost * lateGrowth + late * lostGrowth) * linear
                        + lostGrowth * lateGrowth * square);
        double scale = weight * inverse;
        fallPerRate += scale * speedExponent * (late * (plain - linear) + lateGrowth * (linear - square));
        fallPerThreshold += scale * timeExponent * (lost * (plain - linear) + lostGrowth * (linear - square));
    }

    /** Writes the binomial series of (base + growth·y)^exponent and returns its length. */
    private static int expand(double base, double growth, double exponent, double[] series, int most) {
        series[0] = power(base, exponent);
        int length = 1;
        for (; length < most && length - 1 != exponent; length++) {
            series[length] = series[length - 1] * (growth * (exponent - length + 1) / (base * length));
        }
        return length;
    }

    private static double power(double base, double exponent) {
        if (exponent == 1) {
            return base;
        }
        if (exponent == 0) {
            return 1;
        }
        return exponent == 2 ? base * base : Math.pow(base, exponent);
    }
}
