package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.plan.Plan;

/** A plan on the frontier with its total regret. */
public record Point(double threshold, double rate, double regret) {
    public static Point at(Evaluator evaluator, double threshold, double rate) {
        return new Point(threshold, rate, evaluator.regret(threshold, rate));
    }

    /** Where the frontier, from a start, reaches a limit on the speed or a cap of 0. No codec lies between them. */
    static Point endOfPiece(Point start, double limit, Evaluator evaluator, double capacity) {
        return evaluator.isFeasible(limit, capacity)
                ? at(evaluator, Math.min(start.threshold, evaluator.thresholdAt(limit, capacity, 0)), limit)
                : at(evaluator, 0, evaluator.rateAt(0, capacity, start.rate, limit));
    }

    public Plan plan() {
        return new Plan(threshold, rate);
    }
}
