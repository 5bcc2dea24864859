package dev.tierlab.engine.plan.internal;

/**
 * A plan on the frontier, with the slope and the curvature of regret there while the same members are throttled. The
 * frontier is measured by speed less cap, along which neither changes faster than 1. Reused between searches.
 */
final class Probe {
    double threshold;
    double rate;
    double regret;
    double slope;

    /** The regret that a unit less capacity would add. */
    double price;

    /** At least this much capacity can be freed before the plan must drop to a lower codec. */
    double reserve;

    /** How fast the speed rises along the frontier. The cap falls by the rest of 1. */
    double rateShare;

    /** How fast that share falls. */
    double bend;

    // Regret's second derivatives, and what the frontier's own bend adds to its curvature.
    double byRate;
    double byThreshold;
    double byBoth;
    double byBend;

    double position() {
        return rate - threshold;
    }

    double curvature() {
        double capShare = 1 - rateShare;
        return byRate * rateShare * rateShare
                + byThreshold * capShare * capShare
                - 2 * byBoth * rateShare * capShare
                + byBend;
    }
}
