package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Plan;

/** The best plan that a quick search found, and how far from it the full search's plan may be. Immutable. */
public final class PlanRange {
    /** For what a subscriber's regret may do between the plans. */
    private static final double MARGIN = 1.1;

    private static final double ROUNDING = 1e-10;
    private static final Plan[] NO_EDGES = {};

    private final Plan best;
    private final Plan[] edges;
    private final double offset;
    private final Outlook outlook;

    /**
     * Takes plans at the edges of every part of the frontier that may hold the full search's plan.
     *
     * @param offset how far, in both cap and speed, those plans may be from the frontier
     */
    PlanRange(Plan best, Plan[] edges, double offset, Outlook outlook) {
        this.best = best;
        this.edges = edges;
        this.offset = offset;
        this.outlook = outlook;
    }

    /** The full search's own plan. */
    public static PlanRange exactly(Plan plan) {
        return new PlanRange(plan, NO_EDGES, 0, Outlook.NONE);
    }

    public Plan best() {
        return best;
    }

    public Outlook outlook() {
        return outlook;
    }

    /** How far a member's regret under the full search's plan may be from its regret under {@link #best}. */
    public double doubt(Population population, int member, Exponents exponents) {
        double regret = best.regret(population, member, exponents);
        double doubt = 0;
        for (Plan edge : edges) {
            double change = Math.abs(edge.regret(population, member, exponents) - regret);
            doubt = change > doubt ? change : doubt;
        }
        if (offset > 0) {
            // A streamer's codec is the same all over a piece.
            double rate = population.codecs(member) == null ? best.rate() - offset : best.rate();
            doubt += new Plan(best.threshold() - offset, rate).regret(population, member, exponents) - regret;
        }
        return MARGIN * doubt + ROUNDING * regret;
    }
}
