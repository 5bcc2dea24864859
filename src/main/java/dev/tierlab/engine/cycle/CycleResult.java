package dev.tierlab.engine.cycle;

/**
 * One simulation, laid on the calendar in two ways.
 *
 * @param staggered each subscriber's cycle starts on its own day
 * @param sameDay every cycle starts on the first day
 */
public record CycleResult(Month staggered, Month sameDay) {}
