package dev.tierlab.engine.equilibria.internal;

import java.util.SplittableRandom;

/**
 * What a {@link BoxWalk} would cost, by Knuth's estimator: each descent takes one random branch at each depth, and
 * stands for those that it passed.
 */
final class WalkEstimate {
    private static final int DESCENTS = 32;
    /** Keeps a tier that is all but full from never being tried. */
    private static final double LEAST_ODDS = 0.01;

    private final double[] branches;
    private double work;
    private double usefulWork;

    /** Leaves the assignment in no particular state. */
    WalkEstimate(BoxAssignment assignment) {
        branches = new double[assignment.places.length + 1];
        work = assignment.work();
        SplittableRandom random = new SplittableRandom(0);
        for (int descent = 0; descent < DESCENTS; descent++) {
            descend(assignment, random);
        }
    }

    double work() {
        return work;
    }

    /** The part of the work that goes on true equilibria, which no finer box would save. */
    double usefulWork() {
        return usefulWork;
    }

    /** The first depth that has so many branches, or else the last. */
    int depthWith(int wanted) {
        int depth = 0;
        while (depth < branches.length - 1 && branches[depth] < wanted) {
            depth++;
        }
        return depth;
    }

    private void descend(BoxAssignment assignment, SplittableRandom random) {
        double weight = 1.0 / DESCENTS;
        for (int depth = 0; depth < assignment.places.length && weight > 0; depth++) {
            int size = assignment.sizes[depth];
            branches[depth] += weight;
            work += weight * (size > 1 ? size + 1 : Integer.bitCount(assignment.masks[depth])) / 2;
            weight *= size > 1 ? deal(assignment, depth, random) : place(assignment, depth, random);
        }
        if (weight > 0) {
            long before = assignment.work();
            boolean holds = assignment.isOwnEquilibrium();
            double atLeaf = weight * (assignment.work() - before);
            work += atLeaf;
            usefulWork += holds ? atLeaf + weight : 0;
        }
    }

    /** Returns the inverse of the chance of the branch taken, or 0 if there is none. */
    private static double place(BoxAssignment assignment, int depth, SplittableRandom random) {
        double total = 0;
        double takersOdds = 0;
        int taker = -1;
        for (int left = assignment.masks[depth]; left != 0; left &= left - 1) {
            int tier = Integer.numberOfTrailingZeros(left);
            if (assignment.place(depth, tier)) {
                double odds = LEAST_ODDS + assignment.likelyShare(depth, tier);
                total += odds;
                if (random.nextDouble() * total <= odds) {
                    taker = tier;
                    takersOdds = odds;
                }
            }
        }
        return taker >= 0 && assignment.place(depth, taker) ? total / takersOdds : 0;
    }

    private static double deal(BoxAssignment assignment, int depth, SplittableRandom random) {
        double ways = 1;
        int count = assignment.sizes[depth];
        for (int left = assignment.masks[depth]; left != 0; left &= left - 1) {
            int tier = Integer.numberOfTrailingZeros(left);
            int possible = 0;
            int chosen = 0;
            for (int given = count; given >= ((left & (left - 1)) == 0 ? count : 0); given--) {
                if (assignment.give(depth, tier, given) && random.nextInt(++possible) == 0) {
                    chosen = given;
                }
            }
            if (possible == 0 || !assignment.give(depth, tier, chosen)) {
                return 0;
            }
            count -= chosen;
            ways *= possible;
        }
        return ways;
    }
}
