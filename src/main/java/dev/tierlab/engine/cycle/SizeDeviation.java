package dev.tierlab.engine.cycle;

/**
 * How unevenly throttling acts on a market of some size.
 *
 * @param deviation the mean of {@link Month#ratioDeviation} over sampled markets
 */
public record SizeDeviation(int size, double deviation) {}
