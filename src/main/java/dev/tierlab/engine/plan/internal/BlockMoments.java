package dev.tierlab.engine.plan.internal;

import org.jspecify.annotations.Nullable;

/**
 * A binary tree over a {@link DemandLine}, in which each block keeps its members' weighted sums of the powers of y: the
 * inverse of demand, scaled to run from -1 to 1 over the block.
 *
 * <p>The sums are in fixed point. So taking a member out undoes putting it in exactly, and they depend on who is a member
 * and not on the moves that led there. For one thread at a time.
 */
final class BlockMoments {
    static final int COUNT = 15;

    /** Level 0 has the leaves of {@link PowerSums}. */
    static final int LEAF_BITS = Integer.numberOfTrailingZeros(PowerSums.LEAF);

    final int top;

    /** By level and block, the middle and the half-width of the inverse demands. */
    final double[][] middles;

    final double[][] radii;

    /** By level, {@link #COUNT} sums for each block, and what 1 is worth in them. */
    final long[][] sums;

    final double[] units;

    private final DemandLine line;
    private final PowerSums.@Nullable Weights weights;

    BlockMoments(DemandLine line, PowerSums.@Nullable Weights weights) {
        this.line = line;
        this.weights = weights;
        top = Integer.SIZE - Integer.numberOfLeadingZeros((line.size() - 1) >> LEAF_BITS);
        middles = new double[top + 1][];
        radii = new double[top + 1][];
        sums = new long[top + 1][];
        units = new double[top + 1];
        for (int level = 0; level <= top; level++) {
            int bits = level + LEAF_BITS;
            int blocks = ((line.size() - 1) >> bits) + 1;
            middles[level] = new double[blocks];
            radii[level] = new double[blocks];
            sums[level] = new long[blocks * COUNT];
            // No term is above 1, so a full block's sum leaves two bits to spare.
            units[level] = Math.scalb(1.0, bits + 3 - Long.SIZE);
            for (int block = 0; block < blocks; block++) {
                double most = line.inverses[block << bits];
                double least = line.inverses[Math.min(line.size(), (block + 1) << bits) - 1];
                middles[level][block] = (most + least) / 2;
                radii[level][block] = (most - least) / 2;
            }
        }
    }

    double weight(int place) {
        return weights == null ? 1 : weights.regret()[weights.kindByPlace()[place]];
    }

    /** Puts a member in, or with a change of -1 takes it out. */
    void change(int place, int change) {
        double weight = change * weight(place);
        for (int level = 0; level <= top; level++) {
            int block = place >> (level + LEAF_BITS);
            double radius = radii[level][block];
            double y = radius > 0 ? (line.inverses[place] - middles[level][block]) / radius : 0;
            // Rounding can put the ends of a very narrow block outside it.
            y = y > 1 ? 1 : y < -1 ? -1 : y;
            double term = weight / units[level];
            long[] row = sums[level];
            for (int at = block * COUNT, end = at + COUNT; at < end; at++) {
                row[at] += (long) term;
                term *= y;
            }
        }
    }
}
