package dev.tierlab.engine.game;

/** How a game ended. Only the first is a state of rest. */
public enum Outcome {
    /** A round passed with no move. */
    EQUILIBRIUM,
    /** An earlier assignment came back, so the rounds since then would repeat for ever. */
    CYCLE,
    /** Subscribers were still moving when the game reached its limit of rounds or of recorded switches. */
    ROUND_LIMIT
}
