package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;

/**
 * Sums regret over all demands from some rank up without visiting them, from the {@link Moments} of blocks of demands.
 * For a polynomial one block covers a whole tail exactly, in O(1). Other exponents use a tree of blocks, in O(log N).
 */
final class TailMoments {
    private static final int LEAF = 8;

    private final double[] demands;
    private final int[] counts;
    private final Moments shape;
    private final boolean polynomial;
    private final int stride;

    /** By level, the moments of each run of {@code LEAF << level} demands; for a polynomial, of each leaf's tail. */
    private final double[][] levels;

    TailMoments(double[] demands, int[] counts, Exponents exponents) {
        this.demands = demands;
        this.counts = counts;
        shape = Moments.of(exponents);
        polynomial = shape.polynomial();
        stride = shape.count();
        int leaves = (demands.length + LEAF - 1) / LEAF;
        int depth = polynomial ? 1 : Integer.SIZE - Integer.numberOfLeadingZeros(leaves);
        levels = new double[leaves > 1 ? depth : 0][];
        for (int level = 0; level < levels.length; level++) {
            levels[level] = level == 0 ? leafMoments(leaves) : pairedMoments(level);
        }
    }

    /** Adds the demands from a rank up. */
    void addFrom(int first, RegretSum sum) {
        int rank = first;
        while (rank < demands.length) {
            // The first demand may equal the cap or the speed, where no series exists.
            int level = rank == first || rank % LEAF != 0 ? -1 : widestLevel(rank, sum);
            if (level < 0) {
                sum.add(demands[rank], counts[rank]);
                rank++;
            } else {
                sum.addBlock(demands[rank], levels[level], ((rank / LEAF) >> level) * stride, shape.terms());
                rank = polynomial ? demands.length : rank + (LEAF << level);
            }
        }
    }

    private int widestLevel(int rank, RegretSum sum) {
        if (polynomial) {
            return 0;
        }
        int aligned = Math.min(levels.length - 1, Integer.numberOfTrailingZeros(rank / LEAF));
        int level = -1;
        while (level < aligned) {
            int last = Math.min(demands.length, rank + (LEAF << (level + 1))) - 1;
            if (shape.isTooWide(demands[rank], demands[last], sum)) {
                break;
            }
            level++;
        }
        return level;
    }

    private double[] leafMoments(int leaves) {
        double[] moments = new double[leaves * stride];
        double[] scratch = new double[stride];
        for (int leaf = leaves - 1; leaf >= 0; leaf--) {
            int first = leaf * LEAF;
            int end = Math.min(demands.length, first + LEAF);
            shape.addDemands(demands, counts, first, end, moments, leaf * stride);
            if (polynomial && end < demands.length) {
                System.arraycopy(moments, (leaf + 1) * stride, scratch, 0, stride);
                Moments.addShifted(scratch, stride, demands[end], demands[first], moments, leaf * stride);
            }
        }
        return moments;
    }

    private double[] pairedMoments(int level) {
        double[] halves = levels[level - 1];
        int width = LEAF << level;
        int blocks = (demands.length + width - 1) / width;
        double[] moments = new double[blocks * stride];
        double[] scratch = new double[stride];
        for (int block = 0; block < blocks; block++) {
            System.arraycopy(halves, 2 * block * stride, moments, block * stride, stride);
            int middle = block * width + width / 2;
            if (middle < demands.length) {
                System.arraycopy(halves, (2 * block + 1) * stride, scratch, 0, stride);
                Moments.addShifted(scratch, stride, demands[middle], demands[block * width], moments, block * stride);
            }
        }
        return moments;
    }
}
