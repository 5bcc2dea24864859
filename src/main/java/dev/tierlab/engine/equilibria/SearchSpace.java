package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.equilibria.internal.WalkPlan;
import dev.tierlab.engine.market.Market;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Every assignment of a market, as a tree that decides one set of equal subscribers at each depth, heaviest first. With
 * one tier there is nothing to decide.
 */
final class SearchSpace {
    /** Past this many subscribers no tree is tried. */
    static final int MAX_FREE_SUBSCRIBERS = WalkPlan.MOST_UNDECIDED;

    private static final int FEW_LEAVES = 1 << 16;

    final Market market;
    final EqualSubscribers equalSubscribers;
    final int tiers;
    /** The set that is decided at each depth. */
    final int[] free;

    private final int[] freeOfSeveral;

    SearchSpace(Market market, EqualSubscribers equalSubscribers) {
        this.market = market;
        this.equalSubscribers = equalSubscribers;
        tiers = market.tierCount();
        free = IntStream.range(0, tiers == 1 ? 0 : equalSubscribers.sets()).toArray();
        freeOfSeveral = Arrays.stream(free)
                .filter(set -> equalSubscribers.size(set) > 1)
                .toArray();
    }

    int freeSubscribers() {
        return Arrays.stream(free).map(equalSubscribers::size).sum();
    }

    /** The leaves of the tree before any pruning; infinite when there are very many. */
    double leaves() {
        double leaves = 1;
        for (int set : free) {
            for (int bar = 1; bar < tiers; bar++) {
                leaves = leaves * (equalSubscribers.size(set) + bar) / bar;
            }
        }
        return leaves;
    }

    /** Whether the tree takes only milliseconds to walk. */
    boolean isSmall() {
        return leaves() <= FEW_LEAVES && freeSubscribers() <= MAX_FREE_SUBSCRIBERS;
    }

    /** Counts with no free set placed. */
    int[] newCounts() {
        int[] counts = new int[equalSubscribers.sets() * tiers];
        if (tiers == 1) {
            Arrays.setAll(counts, equalSubscribers::size);
        }
        return counts;
    }

    BigInteger arrangements(int[] counts) {
        return equalSubscribers.arrangements(counts, freeOfSeveral);
    }

    /** Puts the whole set in tier 0. */
    void firstChoice(int set, int[] counts) {
        for (int tier = 0; tier < tiers; tier++) {
            counts[set * tiers + tier] = tier == 0 ? equalSubscribers.size(set) : 0;
        }
    }

    /** Moves on to the next way of dealing the set among the tiers; false after the last. */
    boolean nextChoice(int set, int[] counts) {
        int row = set * tiers;
        int from = 0;
        while (counts[row + from] == 0) {
            from++;
        }
        if (from == tiers - 1) {
            return false;
        }
        int rest = counts[row + from] - 1;
        counts[row + from] = 0;
        counts[row + from + 1]++;
        counts[row] = rest;
        return true;
    }
}
