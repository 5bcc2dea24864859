package dev.tierlab.engine.market;

import dev.tierlab.engine.InvalidInputException;

/**
 * The shape of regret.
 *
 * @param speed ρ, the power of the share of speed lost
 * @param time τ, the power of the share of the cycle spent throttled
 */
public record Exponents(double speed, double time) {
    public static final Exponents SQUARES = new Exponents(2, 2);

    public Exponents {
        InvalidInputException.requirePositive("rho", speed);
        InvalidInputException.requirePositive("tau", time);
    }

    /** The regret of losing a share of one's speed for a share of the cycle. */
    public double regret(double lost, double late) {
        return lost <= 0 || late <= 0 ? 0 : power(lost, speed) * power(late, time);
    }

    private static double power(double base, double exponent) {
        if (exponent == 2) {
            return base * base;
        }
        if (exponent == 3) {
            return base * base * base;
        }
        return exponent == 1 ? base : Math.pow(base, exponent);
    }
}
