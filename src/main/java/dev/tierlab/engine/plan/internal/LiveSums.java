package dev.tierlab.engine.plan.internal;

import dev.tierlab.engine.market.Exponents;
import java.util.Arrays;

/**
 * Sums over members who come and go, in a binary tree over all the demands that a member could have. A change only
 * marks its path, and {@link #refresh} adds the marked blocks up afresh. Nothing is subtracted, so the sums depend on who
 * is a member and not on the moves that led there. For one thread at a time.
 */
final class LiveSums implements DemandSums {
    private static final int LEAF = 16;

    private final Cohort.Kind kind;
    private final Exponents exponents;
    private final double[] demands;
    private final DemandIndex index;
    private final int[] counts;
    private final Moments shape;
    private final int stride;
    private final int leaves;
    private final int top;

    // By level, for each run of LEAF << level demands.
    private final double[][] moments;
    private final double[][] demandSums;
    private final boolean[][] stale;

    /** The moments from each leaf up, made when asked for: all for a polynomial, and else the two that load needs. */
    private final double[] tails;

    private final int tailStride;
    private final long[] tailVersions;
    private final double[] scratch;
    private long version;

    // A search asks about one rank several times in a row.
    private int readRank = -1;
    private int readCount;
    private double readSpread;
    private double readDemandBefore;

    /** Starts with no members. */
    LiveSums(Roster roster, int kindNumber, Exponents exponents) {
        this.exponents = exponents;
        kind = roster.kinds.get(kindNumber);
        demands = roster.demands(kindNumber);
        index = roster.index(kindNumber);
        counts = new int[demands.length];
        shape = Moments.of(kind.summed(exponents));
        stride = shape.count();
        leaves = (demands.length + LEAF - 1) / LEAF;
        top = Integer.SIZE - Integer.numberOfLeadingZeros(leaves - 1);
        moments = new double[top + 1][];
        demandSums = new double[top + 1][];
        stale = new boolean[top + 1][];
        for (int level = 0; level <= top; level++) {
            int blocks = ((leaves - 1) >> level) + 1;
            moments[level] = new double[blocks * stride];
            demandSums[level] = new double[blocks];
            stale[level] = new boolean[blocks];
        }
        tailStride = shape.polynomial() ? stride : 2;
        tails = new double[leaves * tailStride];
        tailVersions = new long[leaves];
        scratch = new double[stride];
    }

    void change(int rank, int change) {
        counts[rank] += change;
        for (int level = 0, block = rank / LEAF; level <= top && !stale[level][block]; level++, block /= 2) {
            stale[level][block] = true;
        }
    }

    /** Brings the sums up to date, and returns the members as a cohort that is good until the next change. */
    Cohort refresh() {
        if (stale[top][0]) {
            sum(top, 0);
            version++;
            readRank = -1;
        }
        return new Cohort(kind, exponents, demands, counts, this);
    }

    @Override
    public int firstFrom(double demand) {
        return index.firstFrom(demand);
    }

    @Override
    public int countFrom(int rank) {
        read(rank);
        return readCount;
    }

    @Override
    public double demandBefore(int rank) {
        if (rank == demands.length) {
            return demandSums[top][0];
        }
        read(rank);
        return readDemandBefore;
    }

    @Override
    public double spreadFrom(int rank) {
        read(rank);
        return readSpread;
    }

    @Override
    public void addRegretFrom(int rank, RegretSum sum) {
        // The first demand may equal the cap or the speed, where no series exists.
        addEach(rank, sum);
        int leaf = rank / LEAF + 1;
        if (shape.polynomial()) {
            if (leaf < leaves) {
                sum.addBlock(demands[leaf * LEAF], tails, tail(leaf), shape.terms());
            }
            return;
        }
        while (leaf < leaves) {
            int level = widestLevel(leaf, sum);
            if (level < 0) {
                addEach(leaf * LEAF, sum);
            } else if (holds(level, leaf >> level)) {
                sum.addBlock(demands[leaf * LEAF], moments[level], (leaf >> level) * stride, shape.terms());
            }
            leaf += 1 << Math.max(0, level);
        }
    }

    @Override
    public int heldFrom(int rank) {
        int found = rank;
        while (found < demands.length && counts[found] == 0) {
            found = found % LEAF == 0 ? found + emptyRun(found, found) : found + 1;
        }
        return Math.min(found, demands.length);
    }

    @Override
    public int heldBefore(int rank) {
        int end = rank;
        while (end > 0 && counts[end - 1] == 0) {
            end = end % LEAF == 0 ? end - emptyRun(end, end - 1) : end - 1;
        }
        return end - 1;
    }

    /** The width of the widest empty block that has a given edge and holds a given empty rank, or 1. */
    private int emptyRun(int edge, int rank) {
        int aligned = Math.min(top, Integer.numberOfTrailingZeros(edge / LEAF));
        int run = 1;
        for (int level = 0; level <= aligned && !holds(level, (rank / LEAF) >> level); level++) {
            run = LEAF << level;
        }
        return run;
    }

    private boolean holds(int level, int block) {
        return demandSums[level][block] > 0;
    }

    private int widestLevel(int leaf, RegretSum sum) {
        int level = 0;
        for (int aligned = Integer.numberOfTrailingZeros(leaf); level <= aligned; level++) {
            int last = Math.min(demands.length, (leaf + (1 << level)) * LEAF) - 1;
            if (holds(level, leaf >> level) && shape.isTooWide(demands[leaf * LEAF], demands[last], sum)) {
                break;
            }
        }
        return level - 1;
    }

    /** Adds the members from a rank to the end of its leaf. */
    private void addEach(int first, RegretSum sum) {
        for (int rank = first, end = endOfLeaf(first); rank < end; rank++) {
            if (counts[rank] > 0) {
                sum.add(demands[rank], counts[rank]);
            }
        }
    }

    private int endOfLeaf(int rank) {
        return Math.min(demands.length, (rank / LEAF + 1) * LEAF);
    }

    private void read(int first) {
        if (first == readRank) {
            return;
        }
        int leaf = first / LEAF;
        int end = endOfLeaf(first);
        int count = 0;
        double spread = 0;
        for (int rank = first; rank < end; rank++) {
            count += counts[rank];
            spread += counts[rank] * ((demands[rank] - demands[first]) / demands[rank]);
        }
        if (end < demands.length) {
            int tail = tail(leaf + 1);
            count += (int) tails[tail];
            spread += (demands[end] - demands[first]) / demands[end] * tails[tail]
                    + demands[first] / demands[end] * tails[tail + 1];
        }
        double before = demandOf(leaf * LEAF, first);
        for (int rest = leaf; rest != 0; rest &= rest - 1) {
            int level = Integer.numberOfTrailingZeros(rest);
            before += demandSums[level][(rest >> level) - 1];
        }
        readRank = first;
        readCount = count;
        readSpread = spread;
        readDemandBefore = before;
    }

    /** Where the moments from a leaf up are, in {@link #tails}. The leaf is not the first. */
    private int tail(int leaf) {
        int offset = leaf * tailStride;
        if (tailVersions[leaf] != version) {
            tailVersions[leaf] = version;
            int level = Integer.numberOfTrailingZeros(leaf);
            System.arraycopy(moments[level], (leaf >> level) * stride, tails, offset, tailStride);
            int next = leaf + (1 << level);
            if (next < leaves) {
                System.arraycopy(tails, tail(next), scratch, 0, tailStride);
                Moments.addShifted(scratch, tailStride, demands[next * LEAF], demands[leaf * LEAF], tails, offset);
            }
        }
        return offset;
    }

    private void sum(int level, int block) {
        if (!stale[level][block]) {
            return;
        }
        stale[level][block] = false;
        int first = (block << level) * LEAF;
        int offset = block * stride;
        if (level == 0) {
            Arrays.fill(moments[0], offset, offset + stride, 0);
            shape.addDemands(demands, counts, first, endOfLeaf(first), moments[0], offset);
            demandSums[0][block] = demandOf(first, endOfLeaf(first));
            return;
        }
        sum(level - 1, 2 * block);
        System.arraycopy(moments[level - 1], 2 * offset, moments[level], offset, stride);
        demandSums[level][block] = demandSums[level - 1][2 * block];
        int middle = first + (LEAF << (level - 1));
        if (middle < demands.length) {
            sum(level - 1, 2 * block + 1);
            System.arraycopy(moments[level - 1], 2 * offset + stride, scratch, 0, stride);
            Moments.addShifted(scratch, stride, demands[middle], demands[first], moments[level], offset);
            demandSums[level][block] += demandSums[level - 1][2 * block + 1];
        }
    }

    private double demandOf(int first, int end) {
        double sum = 0;
        for (int rank = first; rank < end; rank++) {
            sum += demands[rank] * counts[rank];
        }
        return sum;
    }
}
