package dev.tierlab.engine.plan;

import java.util.OptionalDouble;

/**
 * The caps between which a subscriber is throttled, as the cap rises and the speed falls along the frontier.
 *
 * @param in where the speed drops below what the subscriber needs; nothing if it is below from the start
 * @param out where the cap reaches the subscriber's demand; nothing if the frontier ends first
 */
public record Kick(int subscriber, OptionalDouble in, OptionalDouble out) {}
