package dev.tierlab.engine.plan.internal;

import org.jspecify.annotations.Nullable;

/**
 * A part of the frontier with no codec inside. The speed rises and the cap falls from its left end to its right.
 *
 * @param bound no plan on it has less regret
 */
public record Stretch(Point left, Point right, double bound) implements Comparable<Stretch> {
    /**
     * Bounds regret to second order in the stretch's width.
     *
     * <p>Let u and v run from 0 to 1 as the speed and the cap drop across the box that the ends span, starting at its
     * mildest corner. Regret is at least that corner's plus a·u + b·v, by tangents where a power is convex and chords
     * where it is concave. Consumption is at least its bilinear interpolation, so every plan that fits has u + v + k·u·v
     * ≥ 1. The least of the first under the second has a closed form.
     */
    public static Stretch between(Point left, Point right, Evaluator evaluator, double capacity) {
        double cap = left.threshold();
        double speed = right.rate();
        RegretSum corner = evaluator.regret(cap, speed, cap, speed);
        double mildest = corner.regret;
        double a = corner.fallPerRate * (speed - left.rate());
        double b = corner.fallPerThreshold * (cap - right.threshold());
        if (evaluator.cohorts.exponents.speed() < 1) {
            a = evaluator.regret(cap, left.rate(), cap, speed).regret - mildest;
        }
        if (evaluator.cohorts.exponents.time() < 1) {
            b = evaluator.regret(right.threshold(), speed, cap, speed).regret - mildest;
        }
        double over = evaluator.load(cap, speed).consumed - capacity;
        if (!(over > 0 && a > 0 && b > 0)) {
            return new Stretch(left, right, mildest);
        }
        double under = capacity - evaluator.load(right.threshold(), left.rate()).consumed;
        double k = Math.max(1e-12, under / over - 1);
        double u = Math.max(0, Math.min(1, (Math.sqrt((k + 1) * b / a) - 1) / k));
        double rise = a * u + b * (1 - u) / (1 + k * u);
        return new Stretch(left, right, Double.isFinite(rise) ? mildest + rise : mildest);
    }

    /**
     * A point near the middle at which a member's demand equals the cap or the speed, so that it may enter or leave
     * the throttled set there. Null if there is none, and regret is smooth.
     */
    @Nullable
    Point kink(Evaluator evaluator, double capacity) {
        double middleCap = (left.threshold() + right.threshold()) / 2;
        double middleSpeed = (left.rate() + right.rate()) / 2;
        double spared = Math.max(left.rate(), right.threshold());
        double nearest = Double.POSITIVE_INFINITY;
        double demand = 0;
        boolean atCap = false;
        for (Cohort cohort : evaluator.cohorts.all) {
            boolean streams = cohort.kind().streams();
            if (cohort.kind().kept(left.rate()) == 1) {
                continue;
            }
            double cap = cohort.nearest(middleCap, streams ? right.threshold() : spared, left.threshold());
            double offCap = Math.abs(cap - middleCap) / (left.threshold() - right.threshold());
            if (offCap < nearest && cap < left.threshold()) {
                nearest = offCap;
                demand = cap;
                atCap = true;
            }
            double speed = streams ? Double.NaN : cohort.nearest(middleSpeed, spared, right.rate());
            double offSpeed = Math.abs(speed - middleSpeed) / (right.rate() - left.rate());
            if (offSpeed < nearest && speed < right.rate()) {
                nearest = offSpeed;
                demand = speed;
                atCap = false;
            }
        }
        if (demand == 0) {
            return null;
        }
        return atCap
                ? Point.at(evaluator, demand, evaluator.rateAt(demand, capacity, left.rate(), right.rate()))
                : at(demand, evaluator, capacity);
    }

    Point at(double rate, Evaluator evaluator, double capacity) {
        return Point.at(evaluator, thresholdAt(rate, evaluator, capacity), rate);
    }

    double thresholdAt(double rate, Evaluator evaluator, double capacity) {
        return Math.min(left.threshold(), evaluator.thresholdAt(rate, capacity, right.threshold()));
    }

    @Override
    public int compareTo(Stretch other) {
        return Double.compare(bound, other.bound);
    }
}
