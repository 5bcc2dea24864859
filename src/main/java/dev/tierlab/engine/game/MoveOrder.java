package dev.tierlab.engine.game;

/** The order in which subscribers take their turns, the same in every round. Equal demands keep input order. */
public enum MoveOrder {
    HEAVIEST_FIRST,
    LIGHTEST_FIRST,
    /** Shuffled once, by the seed. */
    SHUFFLED
}
