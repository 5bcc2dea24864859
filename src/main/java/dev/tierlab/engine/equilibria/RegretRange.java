package dev.tierlab.engine.equilibria;

/** The least, mean and greatest total regret among the equilibria at a split. */
public record RegretRange(double min, double mean, double max) {}
