package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.Progress;

/** Finds the equilibria that a box owns, depth first. It drops a branch as soon as a tier cannot end within the box. */
public final class BoxWalk {
    private static final int STEPS_BETWEEN_CHECKS = 1 << 10;

    private final BoxAssignment assignment;
    private final Part part;
    private final TierRanges ranges;
    /** By depth: the tiers that the set dealt there has in any equilibrium found. */
    private final int[] tiersFound;

    private Runnable visitor = () -> {};
    private Progress progress = Progress.NONE;
    private double workLimit;
    private long found;
    private long branchesMet;
    private long nextCheck;
    private boolean stopped;

    /** Every {@code of}-th branch at a depth, counting from {@code number}. */
    record Part(int depth, int number, int of) {
        static final Part WHOLE = new Part(0, 0, 1);
    }

    BoxWalk(SplitGame game, Box box, Part part) {
        this.part = part;
        assignment = new BoxAssignment(game, box);
        ranges = new TierRanges(game.tiers);
        tiersFound = new int[assignment.places.length];
    }

    /** During a visit, it is the equilibrium found. */
    public BoxAssignment assignment() {
        return assignment;
    }

    /** Visits the equilibria of its part, until it is cancelled or passes a limit on its work. */
    public void walk(Runnable visit, double limit, Progress watcher) {
        visitor = visit;
        workLimit = limit;
        progress = watcher;
        descend(0);
        if (found > 0) {
            ranges.include(allowedTiersFound());
        }
    }

    public boolean wasStopped() {
        return stopped;
    }

    /** Over the equilibria that the walk found. */
    public TierRanges ranges() {
        return ranges;
    }

    private void descend(int depth) {
        if (depth == part.depth && branchesMet++ % part.of != part.number) {
            return;
        }
        if (assignment.steps() >= nextCheck) {
            nextCheck = assignment.steps() + STEPS_BETWEEN_CHECKS;
            stopped = stopped || assignment.work() > workLimit || progress.isCancelled();
        }
        if (depth == tiersFound.length) {
            visitLeaf();
        } else if (assignment.sizes[depth] > 1) {
            deal(depth, assignment.masks[depth], assignment.sizes[depth], 0);
        } else {
            for (int left = assignment.masks[depth]; left != 0 && !stopped; left &= left - 1) {
                if (assignment.place(depth, Integer.numberOfTrailingZeros(left))) {
                    descendFrom(depth, Integer.lowestOneBit(left));
                }
            }
        }
    }

    /** Tries every way of dealing so many of a set among some of its tiers. */
    private void deal(int depth, int among, int count, int tiersUsed) {
        int tier = Integer.numberOfTrailingZeros(among);
        int rest = among & (among - 1);
        for (int given = count; given >= (rest == 0 ? count : 0) && !stopped; given--) {
            if (assignment.give(depth, tier, given)) {
                int used = given > 0 ? tiersUsed | 1 << tier : tiersUsed;
                if (rest == 0) {
                    descendFrom(depth, used);
                } else {
                    deal(depth, rest, count - given, used);
                }
            }
        }
    }

    private void descendFrom(int depth, int tiersUsed) {
        long before = found;
        descend(depth + 1);
        tiersFound[depth] |= found > before ? tiersUsed : 0;
    }

    private void visitLeaf() {
        if (assignment.isOwnEquilibrium()) {
            found++;
            for (int tier = 0; tier < assignment.tiers; tier++) {
                ranges.include(tier, assignment.cap(tier), assignment.members(tier));
            }
            visitor.run();
        }
    }

    private AllowedTiers allowedTiersFound() {
        AllowedTiers.Builder all = new AllowedTiers.Builder();
        AllowedTiers allowed = assignment.box.allowed;
        for (int run = 0, depth = 0; run < allowed.runs(); run++) {
            if (allowed.isSettled(run)) {
                all.add(allowed.to(run), allowed.mask(run));
            }
            for (; depth < tiersFound.length && assignment.places[depth] < allowed.to(run); depth++) {
                all.add(assignment.places[depth] + assignment.sizes[depth], tiersFound[depth]);
            }
        }
        return all.build();
    }
}
