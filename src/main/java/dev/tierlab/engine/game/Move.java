package dev.tierlab.engine.game;

/**
 * One subscriber's change of tier, made or only open to it.
 *
 * @param gain the drop in the subscriber's regret as it judged it, before any switch cost
 */
public record Move(int subscriber, int from, int to, double gain) {}
