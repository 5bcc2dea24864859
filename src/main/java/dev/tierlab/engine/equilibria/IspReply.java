package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Split;

/**
 * The split that the ISP would choose for an explained assignment.
 *
 * @param regret the total there
 * @param holdsThere whether the assignment is an equilibrium at the ISP's split, so that the game would rest on it
 * @param restPoint whether the game rests already: the assignment holds at both splits, and the explained one is as
 *     good as the ISP's, within the tolerance of the ISP's move
 */
public record IspReply(Split split, double regret, boolean holdsThere, boolean restPoint) {}
