package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;

/**
 * What a block of demands must keep so that its regret can be summed without visiting it: the sums of the powers of
 * y = 1 - lightest / demand. Every term is positive, so nothing cancels.
 *
 * @param polynomial whether the exponents are small whole numbers, so that a block of any width is exact
 * @param terms the length of the series in y
 * @param maxReach how far a series may reach and be right to about 1e-12
 */
record Moments(boolean polynomial, int terms, double maxReach) {
    static final int SERIES_TERMS = 16;

    private static final int MAX_DEGREE = 10;
    private static final double SERIES_REACH = 0.18;

    static Moments of(Exponents exponents) {
        double degree = exponents.speed() + exponents.time();
        boolean polynomial = degree <= MAX_DEGREE && isWhole(exponents.speed()) && isWhole(exponents.time());
        return new Moments(
                polynomial, polynomial ? (int) degree - 1 : SERIES_TERMS, SERIES_REACH / Math.max(1, degree / 6));
    }

    /** How many moments a block keeps. */
    int count() {
        return terms + 2;
    }

    /** Whether a block is too wide for its series under the sum's plan. */
    boolean isTooWide(double lightest, double heaviest, RegretSum sum) {
        return sum.reach(lightest, 1 - lightest / heaviest) > maxReach;
    }

    /** Adds the moments of a run of demands, about its first. */
    void addDemands(double[] demands, int[] counts, int first, int end, double[] target, int offset) {
        int count = count();
        for (int rank = first; rank < end; rank++) {
            if (counts[rank] > 0) {
                double y = (demands[rank] - demands[first]) / demands[rank];
                double term = counts[rank];
                for (int k = 0; k < count; k++) {
                    target[offset + k] += term;
                    term *= y;
                }
            }
        }
    }

    /** Moves the first so many moments to a lighter origin by de Casteljau's scheme, using them up, and adds them. */
    static void addShifted(double[] moments, int count, double origin, double lighter, double[] target, int offset) {
        double ratio = lighter / origin;
        double gap = (origin - lighter) / origin;
        for (int k = 0; k < count; k++) {
            target[offset + k] += moments[0];
            for (int j = 0; j < count - k - 1; j++) {
                moments[j] = gap * moments[j] + ratio * moments[j + 1];
            }
        }
    }

    private static boolean isWhole(double exponent) {
        return exponent == Math.rint(exponent);
    }
}
