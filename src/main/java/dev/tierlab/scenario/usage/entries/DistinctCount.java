package dev.tierlab.scenario.usage.entries;

import java.util.TreeSet;

/** Counts distinct hashes: exactly up to some thousands, and beyond that to about 1% from the smallest of them. */
public final class DistinctCount {
    private static final int KEPT = 16_384;

    /** Four times the standard error of an estimate. */
    private static final double TOLERANCE = 0.03;

    private final TreeSet<Long> smallest = new TreeSet<>();
    private long largestKept = Long.MAX_VALUE;

    public void add(long hash) {
        long positive = hash >>> 1;
        if (positive < largestKept && smallest.add(positive) && smallest.size() > KEPT) {
            smallest.pollLast();
            largestKept = smallest.last();
        }
    }

    private boolean isExact() {
        return largestKept == Long.MAX_VALUE;
    }

    public double count() {
        return isExact() ? smallest.size() : (KEPT - 1) * 0x1p63 / largestKept;
    }

    /** Whether the count is below another by more than an estimate can be off. */
    public boolean isBelow(double other) {
        return count() < other * (isExact() ? 1 : 1 - TOLERANCE);
    }
}
