package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.plan.Plan;

/** A plan on the frontier with its total regret. */
public record Point(double threshold, double rate, double regret) {
    public static Point at(Evaluator evaluator, double threshold, double rate) {
        return new Point(threshold, rate, evaluator.regret(threshold, rate));
    }

    public Plan plan() {
        return new Plan(threshold, rate);
    }
}
