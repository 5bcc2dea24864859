package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Split;

/** The split that does best by one criterion, and its total regret by that criterion. */
public record BestSplit(Split split, double regret) {}
