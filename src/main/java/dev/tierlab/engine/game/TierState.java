package dev.tierlab.engine.game;

import dev.tierlab.engine.plan.Plan;

/**
 * One tier after the ISP's move.
 *
 * @param plan unlimited when the members' demand fits, and so when there are no members
 * @param regret the members' total regret at being throttled, without the price term
 */
public record TierState(double capacity, Plan plan, int members, double regret) {}
