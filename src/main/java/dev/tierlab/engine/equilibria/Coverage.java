package dev.tierlab.engine.equilibria;

/** How far a result can be trusted to be the whole answer. */
public enum Coverage {
    /** Every assignment was tested or ruled out. A count of 0 proves that no equilibrium exists. */
    EXHAUSTIVE,
    /** A full search was cancelled or ran out of work. What it found is true, but more may exist. */
    CUT_SHORT,
    /** Best responses from seeded starts found these, and each was verified. More may exist. */
    SAMPLED,
    /** Regret is scaled up from a smaller, like market. No equilibrium of the market itself was found. */
    ESTIMATED;

    /** The less trustworthy of the two. */
    Coverage weaker(Coverage other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
