package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.PlanOutcome;
import dev.tierlab.engine.plan.Planner;

/**
 * Reads consumption and regret off a group's cohorts, and solves for the frontier. For one thread at a time: a
 * returned {@link Load} or {@link RegretSum} holds until the next call.
 *
 * <p>Consumption is concave and piecewise linear in the cap, and between codecs in the speed, so Newton's method from
 * below reaches the frontier exactly and never passes it.
 */
public final class Evaluator {
    /** A demand that passes the cap by no more than this, relative, is on it but for rounding error. */
    public static final double NEGLIGIBLE = 1e-12;

    private static final double ROUNDING = 0x1p-52;
    private static final double SNAP = 1e-13;

    public final Cohorts cohorts;

    private final Load load = new Load();
    private final RegretSum sum = new RegretSum();

    public Evaluator(Cohorts cohorts) {
        this.cohorts = cohorts;
    }

    public Load load(double threshold, double rate) {
        return load(threshold, rate, Math.nextUp(threshold), Math.nextUp(rate));
    }

    /** Takes as throttled those whose demand reaches the edge's cap and, for downloaders, its speed. */
    Load load(double threshold, double rate, double edgeThreshold, double edgeRate) {
        load.clear();
        for (Cohort cohort : cohorts.all) {
            cohort.addLoad(threshold, rate, lightest(cohort, edgeThreshold, edgeRate), load);
        }
        return load;
    }

    public double regret(double threshold, double rate) {
        return regret(threshold, rate, Math.nextUp(threshold), Math.nextUp(rate)).regret;
    }

    /** Counts only those whose demand reaches the edge's cap and, for downloaders, its speed. */
    RegretSum regret(double threshold, double rate, double edgeThreshold, double edgeRate) {
        sum.clear();
        for (Cohort cohort : cohorts.all) {
            cohort.addRegret(threshold, rate, lightest(cohort, edgeThreshold, edgeRate), sum);
        }
        return sum;
    }

    public PlanOutcome outcome(Plan plan) {
        int throttled = 0;
        for (Cohort cohort : cohorts.all) {
            if (cohort.kind().kept(plan.rate()) < 1) {
                throttled += cohort.countFrom(
                        Math.nextUp(lightest(cohort, plan.threshold() * (1 + NEGLIGIBLE), plan.rate())));
            }
        }
        return new PlanOutcome(
                plan, regret(plan.threshold(), plan.rate()), load(plan.threshold(), plan.rate()).consumed, throttled);
    }

    /** Whether some cap keeps consumption within capacity at this speed. */
    public boolean isFeasible(double rate, double capacity) {
        return load(0, rate).consumed <= capacity * (1 + SNAP);
    }

    /** The largest cap that fits at a speed, given a cap that does. */
    public double thresholdAt(double rate, double capacity, double fitting) {
        double threshold = fitting;
        while (true) {
            double next = threshold + step(capacity, load(threshold, rate).consumed, load.perThreshold);
            if (next <= threshold) {
                return cohorts.exponents.time() < 1 ? snapped(threshold) : threshold;
            }
            threshold = next;
        }
    }

    /** The largest speed that fits at a cap, from one that does up to a limit with no codec in between. */
    public double rateAt(double threshold, double capacity, double fitting, double limit) {
        double rate = fitting;
        while (true) {
            double next = Math.min(limit, rate + step(capacity, load(threshold, rate).consumed, load.perRate));
            if (next <= rate) {
                return cohorts.exponents.speed() < 1 ? Math.min(limit, snapped(rate)) : rate;
            }
            rate = next;
        }
    }

    /** {@link Planner#balanced} for the search, which holds cohorts and no ranks: O(log N) for each step. */
    double diagonal(double capacity) {
        double cap = 0;
        while (true) {
            double next = cap + step(capacity, load(cap, cap).consumed, load.perThreshold + load.perRate);
            if (next <= cap) {
                return cap;
            }
            cap = next;
        }
    }

    private static double step(double capacity, double consumed, double slope) {
        return capacity - consumed > ROUNDING * capacity && slope > 0 ? (capacity - consumed) / slope : 0;
    }

    /** Under an exponent below 1, missing a demand by a rounding error would cost real regret. */
    private double snapped(double value) {
        double snapped = value;
        for (Cohort cohort : cohorts.all) {
            double demand = cohort.nearest(value, value, value * (1 + SNAP));
            snapped = demand > snapped ? demand : snapped;
        }
        return snapped;
    }

    private static double lightest(Cohort cohort, double threshold, double rate) {
        return cohort.kind().streams() ? threshold : Math.max(threshold, rate);
    }
}
