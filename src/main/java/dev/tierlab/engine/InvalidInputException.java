package dev.tierlab.engine;

import java.math.BigDecimal;

/** Input that cannot be used. The message is meant for the person who gave it: where, what, and how to mend it. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String place;
    private final String problem;

    /**
     * Describes one fault.
     *
     * @param place a field path such as {@code tiers[1].price}, a line or a flag
     * @param problem the cause, with the offending value and a way to mend it
     */
    public InvalidInputException(String place, String problem) {
        super(place + ": " + problem);
        this.place = place;
        this.problem = problem;
    }

    public String place() {
        return place;
    }

    public String problem() {
        return problem;
    }

    /** Returns the value if it is finite and at least 0. Negative zero becomes zero. */
    public static double requireNonNegative(String place, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new InvalidInputException(place, "must be a finite number, 0 or more, but is " + show(value) + ".");
        }
        return value + 0.0;
    }

    /** Returns the value if it is finite and above 0. */
    public static double requirePositive(String place, double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new InvalidInputException(place, "must be a finite number above 0, but is " + show(value) + ".");
        }
        return value;
    }

    /** Writes a number for a message as a person would have typed it. */
    public static String show(double value) {
        boolean ordinary = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15);
        return ordinary ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }
}
