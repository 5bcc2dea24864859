package dev.tierlab.engine.equilibria;

/** Which of a split's equilibria it is judged by. */
public enum Criterion {
    BEST_CASE,
    MEAN,
    WORST_CASE;

    public double of(RegretRange regret) {
        return switch (this) {
            case BEST_CASE -> regret.min();
            case MEAN -> regret.mean();
            case WORST_CASE -> regret.max();
        };
    }
}
