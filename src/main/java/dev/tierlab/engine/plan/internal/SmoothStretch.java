package dev.tierlab.engine.plan.internal;

import org.jspecify.annotations.Nullable;

/** A stretch on which the same members are throttled throughout, judged by the slope of regret along it. */
final class SmoothStretch {
    private static final int MAX_ROOT_STEPS = 40;

    private final Stretch stretch;
    private final Evaluator evaluator;
    private final double capacity;
    private final Point middle;
    private final double leftSlope;
    private final double middleSlope;
    private final double rightSlope;

    SmoothStretch(Stretch stretch, Evaluator evaluator, double capacity) {
        this.stretch = stretch;
        this.evaluator = evaluator;
        this.capacity = capacity;
        middle = stretch.at((stretch.left().rate() + stretch.right().rate()) / 2, evaluator, capacity);
        leftSlope = slope(stretch.left().threshold(), stretch.left().rate());
        middleSlope = slope(middle.threshold(), middle.rate());
        rightSlope = slope(stretch.right().threshold(), stretch.right().rate());
    }

    Point middle() {
        return middle;
    }

    /**
     * Whether regret is flat, monotone or a single bowl here, so that no dip can hide. Three slopes and two chords
     * must agree on it with room to spare; an infinite slope agrees on nothing.
     *
     * @param negligible a difference in regret that counts as none
     */
    boolean isSimple(double negligible) {
        double half = middle.rate() - stretch.left().rate();
        if (half <= 0 || middle.rate() >= stretch.right().rate()) {
            return true;
        }
        double leftChord = (middle.regret() - stretch.left().regret()) / half;
        double rightChord = (stretch.right().regret() - middle.regret()) / half;
        double bend = Math.max(
                Math.abs(middleSlope - (leftSlope + rightSlope) / 2),
                Math.max(
                        Math.abs(leftChord - (leftSlope + middleSlope) / 2),
                        Math.abs(rightChord - (middleSlope + rightSlope) / 2)));
        if (!Double.isFinite(bend)) {
            return false;
        }
        boolean flat = half * (bend + Math.abs(leftSlope) + Math.abs(rightSlope)) <= negligible;
        boolean clearOfZero = Math.min(Math.abs(leftSlope), Math.abs(rightSlope)) > 3 * bend;
        boolean straight = 8 * bend <= Math.abs(rightSlope - leftSlope);
        return flat
                || (clearOfZero && (leftSlope > 0) == (rightSlope > 0))
                || (straight && (clearOfZero || rightSlope > leftSlope));
    }

    /** The bottom of the bowl, by the Anderson–Björck method on the slope; null if an end is lowest. */
    @Nullable
    Point bottom() {
        if (!(leftSlope < 0 && rightSlope > 0)) {
            return null;
        }
        double rate = middle.rate();
        double slope = middleSlope;
        double other = slope < 0 ? stretch.right().rate() : stretch.left().rate();
        double otherSlope = slope < 0 ? rightSlope : leftSlope;
        for (int step = 0; step < MAX_ROOT_STEPS; step++) {
            double next = rate + (other - rate) * (slope / (slope - otherSlope));
            if (!(Math.abs(next - rate) > 1e-15 * rate)) {
                break;
            }
            double nextSlope = slope(stretch.thresholdAt(next, evaluator, capacity), next);
            if ((nextSlope < 0) == (slope < 0)) {
                double damping = 1 - nextSlope / slope;
                otherSlope *= damping > 0 ? damping : 0.5;
            } else {
                other = rate;
                otherSlope = slope;
            }
            rate = next;
            slope = nextSlope;
        }
        return stretch.at(
                Math.max(stretch.left().rate(), Math.min(stretch.right().rate(), rate)), evaluator, capacity);
    }

    /** The change in regret per unit of speed, with the cap following the frontier. */
    private double slope(double threshold, double rate) {
        double edgeThreshold = stretch.left().threshold();
        double edgeRate = stretch.right().rate();
        Load load = evaluator.load(threshold, rate, edgeThreshold, edgeRate);
        RegretSum sum = evaluator.regret(threshold, rate, edgeThreshold, edgeRate);
        return sum.fallPerThreshold * load.perRate / load.perThreshold - sum.fallPerRate;
    }
}
