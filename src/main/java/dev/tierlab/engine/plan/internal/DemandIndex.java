package dev.tierlab.engine.plan.internal;

/** Finds a place among ascending demands, all above 0, in O(1) unless they crowd together. Immutable. */
final class DemandIndex {
    private final double[] demands;

    /** The first place in each bucket. The bits of a double grow with its logarithm, which suits heavy tails. */
    private final int[] bucketStarts;

    private final long lowestBits;
    private final long span;
    private final int shift;

    DemandIndex(double[] demands) {
        this.demands = demands;
        int size = demands.length;
        lowestBits = size == 0 ? 0 : Double.doubleToRawLongBits(demands[0]);
        span = size == 0 ? 0 : Double.doubleToRawLongBits(demands[size - 1]) - lowestBits;
        shift = Long.SIZE - Long.numberOfLeadingZeros(span / (2L * size + 1));
        bucketStarts = new int[(int) (span >> shift) + 2];
        for (double demand : demands) {
            bucketStarts[(int) ((Double.doubleToRawLongBits(demand) - lowestBits) >> shift) + 1]++;
        }
        for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
            bucketStarts[bucket] += bucketStarts[bucket - 1];
        }
    }

    /** The first place with at least this demand; one past the last if there is none. */
    int firstFrom(double demand) {
        long bits = Double.doubleToRawLongBits(demand);
        if (!(demand > 0) || bits <= lowestBits) {
            return 0;
        }
        if (bits - lowestBits > span) {
            return demands.length;
        }
        int bucket = (int) ((bits - lowestBits) >> shift);
        int low = bucketStarts[bucket];
        int high = bucketStarts[bucket + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (demands[middle] < demand) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
