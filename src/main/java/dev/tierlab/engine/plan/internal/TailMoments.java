package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;

/**
 * Sums regret over all demands from some rank up without visiting them, from moments of blocks of demands.
 *
 * <p>Moments are taken about each block's lightest demand, so every term is positive and nothing cancels. Small whole
 * exponents make regret a polynomial: one block then covers a whole tail exactly, in O(1). Other exponents use a tree
 * of blocks, each narrow enough for its series to be right to about 1e-12, in O(log N).
 */
final class TailMoments {
    static final int SERIES_TERMS = 16;

    private static final int LEAF = 8;
    private static final int MAX_DEGREE = 10;
    private static final double SERIES_REACH = 0.18;

    private final double[] demands;
    private final int[] counts;
    private final boolean polynomial;
    private final int terms;
    private final int stride;
    private final double maxReach;

    /** By level, the moments of each run of {@code LEAF << level} demands; for a polynomial, of each leaf's tail. */
    private final double[][] levels;

    TailMoments(double[] demands, int[] counts, Exponents exponents) {
        this.demands = demands;
        this.counts = counts;
        double degree = exponents.speed() + exponents.time();
        polynomial = degree <= MAX_DEGREE && isWhole(exponents.speed()) && isWhole(exponents.time());
        terms = polynomial ? (int) degree - 1 : SERIES_TERMS;
        stride = terms + 2;
        maxReach = SERIES_REACH / Math.max(1, degree / 6);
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
                sum.addBlock(demands[rank], levels[level], ((rank / LEAF) >> level) * stride, terms);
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
            if (sum.reach(demands[rank], 1 - demands[rank] / demands[last]) > maxReach) {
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
            for (int rank = first; rank < end; rank++) {
                double y = (demands[rank] - demands[first]) / demands[rank];
                double term = counts[rank];
                for (int k = 0; k < stride; k++) {
                    moments[leaf * stride + k] += term;
                    term *= y;
                }
            }
            if (polynomial && end < demands.length) {
                System.arraycopy(moments, (leaf + 1) * stride, scratch, 0, stride);
                addShifted(scratch, demands[end], demands[first], moments, leaf * stride);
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
                addShifted(scratch, demands[middle], demands[block * width], moments, block * stride);
            }
        }
        return moments;
    }

    /** Moves moments to a lighter origin by de Casteljau's scheme, using them up, and adds them to the target. */
    private void addShifted(double[] moments, double origin, double lighter, double[] target, int offset) {
        double ratio = lighter / origin;
        double gap = (origin - lighter) / origin;
        for (int k = 0; k < stride; k++) {
            target[offset + k] += moments[0];
            for (int j = 0; j < stride - k - 1; j++) {
                moments[j] = gap * moments[j] + ratio * moments[j + 1];
            }
        }
    }

    private static boolean isWhole(double exponent) {
        return exponent == Math.rint(exponent);
    }
}
