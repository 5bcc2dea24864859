package dev.tierlab.engine.market;

/** How a tier's plan follows from its members and its capacity. */
public enum PlanRule {
    /** The point of the frontier where the cap equals the speed. For downloaders only. */
    BALANCED,
    /** The point of the frontier with the least total regret. */
    OPTIMAL;

    /** Balanced when all are downloaders and the exponents are equal; optimal otherwise. */
    public static PlanRule defaultFor(Population population, Exponents exponents) {
        return !population.hasStreamers() && exponents.speed() == exponents.time() ? BALANCED : OPTIMAL;
    }
}
