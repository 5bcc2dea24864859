package dev.tierlab.engine.plan.internal;

import java.util.function.IntPredicate;

/** Binary search on a condition that stays true once it is true. */
public final class Bisection {
    private Bisection() {}

    /** The first index in a half-open range at which the condition holds, or the range's end. */
    public static int first(int from, int end, IntPredicate holds) {
        int low = from;
        int high = end;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
