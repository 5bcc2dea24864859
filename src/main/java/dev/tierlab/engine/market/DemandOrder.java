package dev.tierlab.engine.market;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A stable sort of indices by value, which the JDK offers only through boxing. */
final class DemandOrder {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private DemandOrder() {}

    /** Radix sort, O(N). It relies on non-negative doubles ordering as their bits do. */
    static int[] ascending(double[] values) {
        int size = values.length;
        long[] keys =
                Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray();
        int[] order = IntStream.range(0, size).toArray();
        long[] nextKeys = new long[size];
        int[] nextOrder = new int[size];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            int[] starts = new int[DIGITS + 1];
            for (long key : keys) {
                starts[digit(key, shift) + 1]++;
            }
            for (int digit = 1; digit < DIGITS; digit++) {
                starts[digit] += starts[digit - 1];
            }
            for (int i = 0; i < size; i++) {
                int target = starts[digit(keys[i], shift)]++;
                nextKeys[target] = keys[i];
                nextOrder[target] = order[i];
            }
            long[] spareKeys = keys;
            keys = nextKeys;
            nextKeys = spareKeys;
            int[] spareOrder = order;
            order = nextOrder;
            nextOrder = spareOrder;
        }
        return order;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & (DIGITS - 1);
    }
}
