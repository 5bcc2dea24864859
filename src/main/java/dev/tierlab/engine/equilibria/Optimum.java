package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Assignment;

/**
 * The assignment with the least total regret at a split, whether or not anyone would stay in it.
 *
 * @param proven false if there were too many assignments to compare, so that a better one may exist
 */
public record Optimum(Assignment assignment, double regret, boolean proven) {}
