package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.plan.Group;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds every equilibrium that a box owns. It deals the undecided sets among their tiers, heaviest first, and drops a
 * branch as soon as a tier can no longer end within the box.
 */
public final class BoxWalk {
    private static final int STEPS_BETWEEN_CHECKS = 1 << 10;

    private final SplitGame game;
    private final Demands demands;
    private final Box box;
    private final int tiers;
    private final TierFill[] fills;
    private final Doubts doubts;
    /** By tier: whether an assignment of the box can lie beyond its lower cut, or its upper one. */
    private final boolean[] meetsCutBelow;

    private final boolean[] meetsCutAbove;

    /** By depth: the first place of the set that is dealt there, its size and its tiers. */
    private final int[] places;

    private final int[] sizes;
    private final int[] masks;
    /** By depth and tier: that set's turn in the tier. */
    private final int[] turns;
    /** By depth: the tiers that the set has in any equilibrium found. */
    private final int[] usedInAny;

    private final Extremes extremes;
    private final Part part;
    private final double[] caps;
    private final long setUpWork;

    private double regret;
    private long steps;
    private long leafWork;
    private long found;

    private Runnable visitor = () -> {};
    private Progress progress = Progress.NONE;
    private long branchesMet;
    private double workLimit;
    private long nextCheck;
    private boolean stopped;

    /** Every {@code of}-th branch at a depth, counting from {@code number}. */
    record Part(int depth, int number, int of) {
        static final Part WHOLE = new Part(0, 0, 1);
    }

    /**
     * What random descents suggest of a walk.
     *
     * @param usefulWork the part of the work that goes on true equilibria, which no finer box would save
     * @param branches how many there are at each depth
     */
    record Estimate(double work, double usefulWork, List<Double> branches) {
        /** The first depth that has so many branches, or else the last. */
        int depthWith(int wanted) {
            int depth = 0;
            while (depth < branches.size() - 1 && branches.get(depth) < wanted) {
                depth++;
            }
            return depth;
        }
    }

    BoxWalk(SplitGame game, Box box, Part part) {
        this.part = part;
        this.game = game;
        this.box = box;
        demands = game.demands;
        tiers = game.tiers;
        Candidates[] pools = new Candidates[tiers];
        fills = new TierFill[tiers];
        meetsCutBelow = new boolean[tiers];
        meetsCutAbove = new boolean[tiers];
        Crowd crowd = new Crowd(demands);
        for (int tier = 0; tier < tiers; tier++) {
            Candidates pool = new Candidates(demands).of(box.choices, tier);
            pools[tier] = pool;
            fills[tier] = new TierFill(game, box, tier, pool);
            meetsCutBelow[tier] = game.lowestLevel(pool, box, tier, crowd) < box.cutBelow[tier];
            meetsCutAbove[tier] = game.highestLevel(pool, box, tier, crowd) >= box.cutAbove[tier];
        }
        doubts = new Doubts(game, box, pools);
        int depths = box.choices.undecidedSets(demands);
        places = new int[depths];
        sizes = new int[depths];
        masks = new int[depths];
        turns = new int[depths * tiers];
        extremes = new Extremes(tiers);
        usedInAny = new int[depths];
        caps = new double[tiers];
        listUndecided();
        setUpWork = 40L * tiers + demands.setAt(demands.size()) / 2 + (long) depths * tiers;
    }

    private void listUndecided() {
        Choices choices = box.choices;
        int[] next = new int[tiers];
        for (int run = 0, depth = 0; run < choices.runs(); run++) {
            int end = choices.isSettled(run) ? 0 : choices.to(run);
            for (int place = choices.from(run); place < end; place = demands.endOfSetAt(place), depth++) {
                places[depth] = place;
                sizes[depth] = demands.endOfSetAt(place) - place;
                masks[depth] = choices.mask(run);
                for (int tier = 0; tier < tiers; tier++) {
                    turns[depth * tiers + tier] = choices.allows(run, tier) ? next[tier]++ : -1;
                }
            }
        }
    }

    /** Of the equilibrium being visited. */
    public double regret() {
        return regret;
    }

    /** Writes its members by tier. */
    public void writeMembers(int[] members) {
        for (int tier = 0; tier < tiers; tier++) {
            members[tier] = fills[tier].members();
        }
    }

    /** How many of each settled set are in each tier, at {@code set * tiers + tier}. */
    public int[] settledCounts() {
        int[] counts = new int[demands.setAt(demands.size()) * tiers];
        Choices choices = box.choices;
        for (int run = 0; run < choices.runs(); run++) {
            int end = choices.isSettled(run) ? choices.to(run) : 0;
            int tier = Integer.numberOfTrailingZeros(choices.mask(run));
            for (int place = choices.from(run); place < end; place++) {
                counts[demands.setAt(place) * tiers + tier]++;
            }
        }
        return counts;
    }

    /** Completes {@link #settledCounts} for the equilibrium being visited. */
    public void writeUndecidedCounts(int[] counts) {
        for (int depth = 0; depth < places.length; depth++) {
            for (int left = masks[depth]; left != 0; left &= left - 1) {
                int tier = Integer.numberOfTrailingZeros(left);
                counts[demands.setAt(places[depth]) * tiers + tier] = fills[tier].taken(turns[depth * tiers + tier]);
            }
        }
    }

    /** The undecided sets that have more than one member. */
    public int[] undecidedSetsOfSeveral() {
        return IntStream.range(0, places.length)
                .filter(depth -> sizes[depth] > 1)
                .map(depth -> demands.setAt(places[depth]))
                .toArray();
    }

    public long work() {
        return setUpWork + steps / 2 + workAtLeaves();
    }

    private long workAtLeaves() {
        long work = leafWork + doubts.work();
        for (TierFill fill : fills) {
            work += fill.work();
        }
        return work;
    }

    /** Counts work that a visitor did. */
    public void charge(long work) {
        leafWork += work;
    }

    boolean hasDoubts() {
        return !doubts.isEmpty();
    }

    /** Visits the equilibria of its part, until it is cancelled or passes a limit on its work. */
    public void walk(Runnable visit, double limit, Progress watcher) {
        visitor = visit;
        workLimit = limit;
        progress = watcher;
        descend(0);
        if (found > 0) {
            extremes.include(choicesFound());
        }
    }

    public boolean wasStopped() {
        return stopped;
    }

    /** Over the equilibria that the walk found. */
    public Extremes extremes() {
        return extremes;
    }

    private Choices choicesFound() {
        Choices.Builder all = new Choices.Builder();
        Choices choices = box.choices;
        for (int run = 0, depth = 0; run < choices.runs(); run++) {
            if (choices.isSettled(run)) {
                all.add(choices.to(run), choices.mask(run));
            }
            for (; depth < places.length && places[depth] < choices.to(run); depth++) {
                all.add(places[depth] + sizes[depth], usedInAny[depth]);
            }
        }
        return all.build();
    }

    private void descend(int depth) {
        if (depth == part.depth && branchesMet++ % part.of != part.number) {
            return;
        }
        if (steps >= nextCheck) {
            nextCheck = steps + STEPS_BETWEEN_CHECKS;
            stopped = stopped || work() > workLimit || progress.isCancelled();
        }
        if (depth == places.length) {
            if (isOwnEquilibrium()) {
                found++;
                for (int tier = 0; tier < tiers; tier++) {
                    extremes.include(tier, caps[tier], fills[tier].members());
                }
                visitor.run();
            }
        } else if (sizes[depth] > 1) {
            deal(depth, masks[depth], sizes[depth], 0);
        } else {
            for (int left = masks[depth]; left != 0 && !stopped; left &= left - 1) {
                if (place(depth, Integer.numberOfTrailingZeros(left))) {
                    below(depth, Integer.lowestOneBit(left));
                }
            }
        }
    }

    private void below(int depth, int tiersUsed) {
        long before = found;
        descend(depth + 1);
        usedInAny[depth] |= found > before ? tiersUsed : 0;
    }

    /** Gives a set of one to a tier. */
    private boolean place(int depth, int taker) {
        steps++;
        for (int left = masks[depth]; left != 0; left &= left - 1) {
            int tier = Integer.numberOfTrailingZeros(left);
            if (!fills[tier].take(turns[depth * tiers + tier], tier == taker ? 1 : 0)) {
                return false;
            }
        }
        return true;
    }

    /** Tries every way of dealing so many of a set among some of its tiers. */
    private void deal(int depth, int among, int count, int tiersUsed) {
        int tier = Integer.numberOfTrailingZeros(among);
        int rest = among & (among - 1);
        for (int taken = count; taken >= (rest == 0 ? count : 0) && !stopped; taken--) {
            steps++;
            if (fills[tier].take(turns[depth * tiers + tier], taken)) {
                int with = taken > 0 ? tiersUsed | 1 << tier : tiersUsed;
                if (rest == 0) {
                    below(depth, with);
                } else {
                    deal(depth, rest, count - taken, with);
                }
            }
        }
    }

    private boolean isOwnEquilibrium() {
        leafWork += 2;
        for (int tier = 0; tier < tiers; tier++) {
            caps[tier] = fills[tier].cap();
        }
        if (doubts.anyoneMoves(fills, caps)) {
            return false;
        }
        leafWork += 2;
        regret = 0;
        for (int tier = 0; tier < tiers; tier++) {
            TierFill fill = fills[tier];
            boolean nearACut = (meetsCutBelow[tier] && fill.roomLeft() <= 2 * game.loadSlack)
                    || (meetsCutAbove[tier] && fill.surplus() <= 2 * game.loadSlack);
            if (nearACut && !isWithinCuts(tier)) {
                return false;
            }
            regret += fill.members() * game.prices[tier] + fill.regret();
        }
        return true;
    }

    /** Solves the tier's level from its members alone, so that the boxes on both sides of a cut get the same bits. */
    private boolean isWithinCuts(int tier) {
        int[] counts = settledCounts();
        writeUndecidedCounts(counts);
        Crowd members = new Crowd(demands);
        for (int place = 0; place < demands.size(); place = demands.endOfSetAt(place)) {
            members.add(place, place + counts[demands.setAt(place) * tiers + tier], 1);
        }
        leafWork += demands.size();
        double demand = members.load(game.unlimited);
        double capacity = game.capacities[tier];
        double level =
                members.level(Group.fits(demand, capacity) ? Math.max(demand, capacity) : capacity, Crowd.NOBODY);
        return level >= box.cutBelow[tier] && level < box.cutAbove[tier];
    }

    /** Knuth's estimator: each descent takes one random branch at each depth, and stands for those that it passed. */
    Estimate estimate(int descents) {
        SplittableRandom random = new SplittableRandom(0);
        double[] branches = new double[places.length + 1];
        double work = setUpWork;
        double useful = 0;
        for (int descent = 0; descent < descents; descent++) {
            double weight = 1.0 / descents;
            double stepsTaken = 0;
            for (int depth = 0; depth < places.length && weight > 0; depth++) {
                branches[depth] += weight;
                stepsTaken += weight * (sizes[depth] > 1 ? sizes[depth] + 1 : Integer.bitCount(masks[depth]));
                weight *= sizes[depth] > 1 ? dealAtRandom(depth, random) : placeAtRandom(depth, random);
            }
            work += stepsTaken / 2;
            if (weight > 0) {
                long before = workAtLeaves();
                boolean holds = isOwnEquilibrium();
                double atLeaf = weight * (workAtLeaves() - before);
                work += atLeaf;
                useful += holds ? atLeaf + weight : 0;
            }
        }
        return new Estimate(work, useful, Arrays.stream(branches).boxed().toList());
    }

    /** Returns the inverse of the chance of the branch taken, or 0 if there is none. */
    private double placeAtRandom(int depth, SplittableRandom random) {
        double total = 0;
        double takersOdds = 0;
        int taker = -1;
        for (int left = masks[depth]; left != 0; left &= left - 1) {
            int tier = Integer.numberOfTrailingZeros(left);
            if (place(depth, tier)) {
                double odds = 0.01 + fills[tier].appetite(turns[depth * tiers + tier]);
                total += odds;
                if (random.nextDouble() * total <= odds) {
                    taker = tier;
                    takersOdds = odds;
                }
            }
        }
        return taker >= 0 && place(depth, taker) ? total / takersOdds : 0;
    }

    private double dealAtRandom(int depth, SplittableRandom random) {
        double ways = 1;
        int count = sizes[depth];
        for (int left = masks[depth]; left != 0; left &= left - 1) {
            int tier = Integer.numberOfTrailingZeros(left);
            int turn = turns[depth * tiers + tier];
            int possible = 0;
            int chosen = 0;
            for (int taken = count; taken >= ((left & (left - 1)) == 0 ? count : 0); taken--) {
                steps++;
                if (fills[tier].take(turn, taken) && random.nextInt(++possible) == 0) {
                    chosen = taken;
                }
            }
            if (possible == 0) {
                return 0;
            }
            fills[tier].take(turn, chosen);
            count -= chosen;
            ways *= possible;
        }
        return ways;
    }
}
