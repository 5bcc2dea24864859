package dev.tierlab.engine.equilibria.internal;

import java.util.Arrays;

/**
 * The tiers that each subscriber may take, a bit for each tier. Neighbours in demand mostly have the same, so
 * it is held as runs of places, and its size does not grow with the market. Equal subscribers always have the same. Immutable.
 */
public final class AllowedTiers {
    private final int[] ends;
    private final int[] masks;

    private AllowedTiers(int[] ends, int[] masks) {
        this.ends = ends;
        this.masks = masks;
    }

    static AllowedTiers anyTier(SplitGame game) {
        return new AllowedTiers(new int[] {game.demands.size()}, new int[] {(1 << game.tiers) - 1});
    }

    /** Takes each subscriber's tiers, by place. */
    public static AllowedTiers of(int[] masks) {
        Builder all = new Builder();
        for (int place = 0; place < masks.length; place++) {
            all.add(place + 1, masks[place]);
        }
        return all.build();
    }

    public int runs() {
        return ends.length;
    }

    public int from(int run) {
        return run == 0 ? 0 : ends[run - 1];
    }

    public int to(int run) {
        return ends[run];
    }

    public int mask(int run) {
        return masks[run];
    }

    boolean allows(int run, int tier) {
        return (masks[run] >> tier & 1) != 0;
    }

    boolean isSettled(int run) {
        return Integer.bitCount(masks[run]) == 1;
    }

    /** How many subscribers have more than one tier. */
    int undecided() {
        int undecided = 0;
        for (int run = 0; run < runs(); run++) {
            undecided += isSettled(run) ? 0 : to(run) - from(run);
        }
        return undecided;
    }

    int undecidedSets(Demands demands) {
        int sets = 0;
        for (int run = 0; run < runs(); run++) {
            sets += isSettled(run) ? 0 : demands.setAt(to(run)) - demands.setAt(from(run));
        }
        return sets;
    }

    /** What either allows. */
    AllowedTiers or(AllowedTiers other) {
        Builder both = new Builder();
        for (int run = 0, otherRun = 0; run < runs(); ) {
            int end = Math.min(to(run), other.to(otherRun));
            both.add(end, masks[run] | other.masks[otherRun]);
            run += to(run) == end ? 1 : 0;
            otherRun += other.to(otherRun) == end ? 1 : 0;
        }
        return both.build();
    }

    /** Takes ranges of places heaviest first, and joins those with the same tiers. */
    static final class Builder {
        private int[] ends = new int[8];
        private int[] masks = new int[8];
        private int runs;

        void add(int end, int mask) {
            if (runs == 0 || masks[runs - 1] != mask) {
                if (runs == ends.length) {
                    ends = Arrays.copyOf(ends, 2 * runs);
                    masks = Arrays.copyOf(masks, 2 * runs);
                }
                masks[runs++] = mask;
            }
            ends[runs - 1] = end;
        }

        AllowedTiers build() {
            return new AllowedTiers(Arrays.copyOf(ends, runs), Arrays.copyOf(masks, runs));
        }
    }
}
