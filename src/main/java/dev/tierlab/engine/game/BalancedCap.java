package dev.tierlab.engine.game;

/** The arithmetic of a plan whose cap equals its speed, from sums over the throttled members. */
final class BalancedCap {
    private BalancedCap() {}

    /** What so many throttled members consume, given the sum of the inverses of their demands. */
    static double consumption(double cap, double throttled, double inverseSum) {
        return cap * (2 * throttled - cap * inverseSum);
    }

    /** The cap at which they consume a given amount: the inverse of {@link #consumption}. */
    static double consuming(double amount, double throttled, double inverseSum) {
        return amount / (throttled + Math.sqrt(Math.max(0, throttled * throttled - amount * inverseSum)));
    }
}
