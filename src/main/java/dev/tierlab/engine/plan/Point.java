package dev.tierlab.engine.plan;

/** A plan on the frontier with its total regret. */
record Point(double threshold, double rate, double regret) {
    static Point at(Evaluator evaluator, double threshold, double rate) {
        return new Point(threshold, rate, evaluator.regret(threshold, rate));
    }

    Plan plan() {
        return new Plan(threshold, rate);
    }
}
