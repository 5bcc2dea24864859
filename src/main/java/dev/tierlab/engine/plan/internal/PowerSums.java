package dev.tierlab.engine.plan.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Weighted sums of the powers of demand, over a tier's members from any place on a {@link DemandLine} up. They are
 * quicker than {@link LiveSums}, since they add without a change of origin, but regret then cancels digits.
 *
 * <p>Places form leaves, leaves form pages, and a binary tree covers the pages. A read adds the rest of a leaf to the
 * kept sums for the rest of its page and for all later pages. A change only marks what must be added up again, and
 * nothing is subtracted. For one thread at a time.
 */
final class PowerSums {
    static final int LEAF = 16;

    // The columns: lost·demand, lost, and from there regret / demand^k for k from 0.
    static final int DEMAND = 0;
    static final int COUNT = 1;
    static final int POWERS = 2;

    private static final int PAGE = 32;

    /** So many columns are added in registers, whether or not they are all in use. */
    private static final int UNROLLED = 8;

    /** By kind, the share of its speed that a streamer loses, and the regret of losing it for a whole cycle. */
    @SuppressWarnings("ArrayRecordComponent")
    record Weights(int[] kindByPlace, double[] lost, double[] regret) {}

    /** What {@link #read} found. The caller may use it up. */
    final double[] row;

    final int width;

    private final DemandLine line;
    private final int[] memberBits;
    private final @Nullable Weights weights;
    private final int pages;

    private final double[] leafSums;
    private final double[] restOfPage;
    private final double[] laterPages;

    /** Node 1 is the root, node n has the children 2n and 2n + 1, and the pages are the last {@link #pages} nodes. */
    private final double[] tree;

    private final boolean[] freshLeaves;
    private final boolean[] freshNodes;
    private final long[] laterVersions;
    private long version = 1;

    /** Reads the members from bits, {@link #LEAF} to an element. Without weights, all weigh 1. */
    PowerSums(DemandLine line, int[] memberBits, int degree, @Nullable Weights weights) {
        this.line = line;
        this.memberBits = memberBits;
        this.weights = weights;
        width = POWERS + degree + 1;
        int leaves = memberBits.length;
        pages = Integer.highestOneBit(2 * ((leaves + PAGE - 1) / PAGE) - 1);
        leafSums = new double[leaves * width];
        restOfPage = new double[leaves * width + UNROLLED];
        laterPages = new double[pages * width + UNROLLED];
        tree = new double[2 * pages * width];
        freshLeaves = new boolean[leaves];
        freshNodes = new boolean[2 * pages];
        laterVersions = new long[pages];
        row = new double[Math.max(width, UNROLLED)];
    }

    static int[] noMembers(DemandLine line) {
        return new int[line.size() / LEAF + 1];
    }

    void changed(int place) {
        version++;
        freshLeaves[place / LEAF] = false;
        for (int node = pages + place / LEAF / PAGE; freshNodes[node]; node /= 2) {
            freshNodes[node] = false;
        }
    }

    /** Fills {@link #row} with the sums from a place up. */
    void read(int place) {
        int leaf = place / LEAF;
        int page = leaf / PAGE;
        if (laterVersions[page] != version) {
            sumLaterPages(page);
        }
        int near = leaf * width;
        int far = page * width;
        double demand = restOfPage[near + DEMAND] + laterPages[far + DEMAND];
        double count = restOfPage[near + COUNT] + laterPages[far + COUNT];
        double power0 = restOfPage[near + POWERS] + laterPages[far + POWERS];
        double power1 = restOfPage[near + POWERS + 1] + laterPages[far + POWERS + 1];
        double power2 = restOfPage[near + POWERS + 2] + laterPages[far + POWERS + 2];
        double power3 = restOfPage[near + POWERS + 3] + laterPages[far + POWERS + 3];
        double power4 = restOfPage[near + POWERS + 4] + laterPages[far + POWERS + 4];
        double power5 = restOfPage[near + POWERS + 5] + laterPages[far + POWERS + 5];
        int bits = memberBits[leaf] & (-1 << (place % LEAF));
        for (int rest = bits; rest != 0; rest &= rest - 1) {
            int member = leaf * LEAF + Integer.numberOfTrailingZeros(rest);
            double lost = lost(member);
            double inverse = line.inverses[member];
            double square = inverse * inverse;
            double even = regret(member);
            double odd = even * inverse;
            demand += lost * line.demands[member];
            count += lost;
            power0 += even;
            power1 += odd;
            power2 += even * square;
            power3 += odd * square;
            power4 += even * square * square;
            power5 += odd * square * square;
        }
        if (width > UNROLLED) {
            add(restOfPage, near, laterPages, far, row, 0);
            addMembers(leaf, bits, row, 0);
        }
        row[DEMAND] = demand;
        row[COUNT] = count;
        row[POWERS] = power0;
        row[POWERS + 1] = power1;
        row[POWERS + 2] = power2;
        row[POWERS + 3] = power3;
        row[POWERS + 4] = power4;
        row[POWERS + 5] = power5;
    }

    /** Adds one who is not a member to {@link #row}. */
    void addGuest(int place) {
        addMember(place, row, 0);
    }

    private void addMembers(int leaf, int bits, double[] target, int offset) {
        for (int rest = bits; rest != 0; rest &= rest - 1) {
            addMember(leaf * LEAF + Integer.numberOfTrailingZeros(rest), target, offset);
        }
    }

    private void addMember(int place, double[] target, int offset) {
        double lost = lost(place);
        target[offset + DEMAND] += lost * line.demands[place];
        target[offset + COUNT] += lost;
        double term = regret(place);
        double inverse = line.inverses[place];
        for (int column = POWERS; column < width; column++) {
            target[offset + column] += term;
            term *= inverse;
        }
    }

    private double lost(int place) {
        return weights == null ? 1 : weights.lost[weights.kindByPlace[place]];
    }

    private double regret(int place) {
        return weights == null ? 1 : weights.regret[weights.kindByPlace[place]];
    }

    private void sumLaterPages(int page) {
        laterVersions[page] = version;
        refresh(pages + page);
        int offset = page * width;
        Arrays.fill(laterPages, offset, offset + width, 0);
        for (int node = pages + page; node > 1; node /= 2) {
            if (node % 2 == 0) {
                refresh(node + 1);
                add(laterPages, offset, tree, (node + 1) * width, laterPages, offset);
            }
        }
    }

    private void refresh(int node) {
        if (freshNodes[node]) {
            return;
        }
        freshNodes[node] = true;
        int offset = node * width;
        if (node < pages) {
            refresh(2 * node);
            refresh(2 * node + 1);
            add(tree, 2 * offset, tree, 2 * offset + width, tree, offset);
            return;
        }
        int first = (node - pages) * PAGE;
        int last = Math.min(first + PAGE, freshLeaves.length) - 1;
        for (int leaf = first; leaf <= last; leaf++) {
            if (!freshLeaves[leaf]) {
                freshLeaves[leaf] = true;
                Arrays.fill(leafSums, leaf * width, (leaf + 1) * width, 0);
                addMembers(leaf, memberBits[leaf], leafSums, leaf * width);
            }
        }
        for (int column = 0; column < width; column++) {
            double sum = 0;
            for (int at = last * width + column; at >= first * width; at -= width) {
                restOfPage[at] = sum;
                sum += leafSums[at];
            }
            tree[offset + column] = sum;
        }
    }

    private void add(double[] one, int oneOffset, double[] other, int otherOffset, double[] target, int offset) {
        for (int column = 0; column < width; column++) {
            target[offset + column] = one[oneOffset + column] + other[otherOffset + column];
        }
    }
}
