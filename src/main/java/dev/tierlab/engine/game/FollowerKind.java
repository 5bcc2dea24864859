package dev.tierlab.engine.game;

/** How subscribers judge another tier. */
public enum FollowerKind {
    /** One at a time, each against the plan that the other tier would have with the mover in it. */
    ANTICIPATING,
    /** All at once, against the plans just announced. */
    POSTED
}
