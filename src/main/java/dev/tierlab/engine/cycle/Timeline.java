package dev.tierlab.engine.cycle;

import java.util.OptionalInt;

/**
 * One subscriber's month, as it is within the staggered simulation.
 *
 * @param startHour the hour of the month at which its cycle starts
 * @param capHour the hour of the month in which it reaches the cap, if it does
 */
public record Timeline(int subscriber, int startHour, OptionalInt capHour, Month month) {}
