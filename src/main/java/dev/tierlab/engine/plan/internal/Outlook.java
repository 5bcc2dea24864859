package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Plan;

/**
 * The plans that a quick search tried, kept to tell without another search how well a guest could do. Immutable.
 *
 * <p>To first order, a guest adds to each plan's regret its own, and that of making room for what it consumes. Only a
 * plan at which it adds less than at the best, by enough to make up the plan's lag, can take over.
 */
public final class Outlook {
    static final Outlook NONE = new Outlook(new double[0], 0, 0, 0);

    // For each plan, the best first: its cap, its speed, how far its regret lags, and the regret of a unit of capacity.
    static final int CAP = 0;
    static final int SPEED = 1;
    static final int LAG = 2;
    static final int PRICE = 3;
    static final int WIDTH = 4;

    /** The winner may lie between two plans. Counting the guest so many times takes in the one beyond it. */
    private static final double REACH = 16;

    /** First order is too rough for a guest who adds more than this share of the regret. */
    private static final double MAX_SHARE = 0.05;

    private final double[] plans;
    private final double regret;
    private final double untriedLag;
    private final double reserve;

    /** Takes the best plan's regret, the least lag of the pieces that were not searched, and {@link Probe#reserve}. */
    Outlook(double[] plans, double regret, double untriedLag, double reserve) {
        this.reserve = reserve;
        this.plans = plans;
        this.regret = regret;
        this.untriedLag = untriedLag;
    }

    /** The guest's least regret at being throttled under the plans that could take over; NaN if there is no telling. */
    public double leastRegret(Population population, int guest, Exponents exponents) {
        double demand = population.demand(guest);
        double atBest = Double.NaN;
        double least = Double.NaN;
        for (int at = 0; at < plans.length; at += WIDTH) {
            if (plans[at + LAG] > REACH * atBest) {
                continue;
            }
            Plan plan = new Plan(plans[at + CAP], plans[at + SPEED]);
            double late = plan.late(population, guest);
            double lost = plan.lost(population, guest);
            double own = exponents.regret(lost, late);
            double consumed = demand * (1 - late * lost);
            double added = own + plans[at + PRICE] * consumed;
            if (at == 0) {
                // If the best plan's codec no longer fits, any plan may take over, however far it lags.
                if (!(added < untriedLag && added < MAX_SHARE * regret && consumed < reserve)) {
                    return Double.NaN;
                }
                atBest = added;
                least = own;
            } else if (own < least && plans[at + LAG] <= REACH * Math.abs(atBest - added)) {
                least = own;
            }
        }
        return least;
    }
}
