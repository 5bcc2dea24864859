package dev.tierlab.engine.equilibria.internal;

/**
 * Running sums of the second to fourth powers of members' inverse demands. With the usual exponents a member's regret is
 * (1 − T/d)⁴, so these give a tier's total at any cap without visiting its members.
 */
final class PowerSums {
    private static final int POWERS = 3;

    /** Inverses are multiplied by this cap first, which keeps their powers within range. */
    private final double scale;

    private final double[] sums;

    PowerSums(int length, double scale) {
        this.scale = scale;
        sums = new double[POWERS * (length + 1)];
    }

    /** Makes the sums after an entry those before it, plus so many members. */
    void set(int entry, double members, double inverse) {
        int at = POWERS * entry;
        double scaled = inverse * scale;
        double square = members * scaled * scaled;
        sums[at + POWERS] = sums[at] + square;
        sums[at + POWERS + 1] = sums[at + 1] + square * scaled;
        sums[at + POWERS + 2] = sums[at + 2] + square * scaled * scaled;
    }

    /** The terms of (1 − T/d)⁴ past the linear one, summed over the first so many entries. */
    double higherTerms(int entries, double cap) {
        int at = POWERS * entries;
        double scaled = cap / scale;
        return scaled * scaled * (6 * sums[at] - scaled * (4 * sums[at + 1] - scaled * sums[at + 2]));
    }
}
