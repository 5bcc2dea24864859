package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.plan.Group;
import java.util.stream.IntStream;

/**
 * An assignment within a box, which one thread builds by dealing the undecided sets among their tiers, one at each
 * depth and heaviest first. Once all are dealt, it says whether the box owns it as an equilibrium.
 */
public final class BoxAssignment {
    final Box box;
    final int tiers;
    /** By depth: the first place of the set that is dealt there, its size and its tiers. */
    final int[] places;

    final int[] sizes;
    final int[] masks;

    private final SplitGame game;
    private final Demands demands;
    /** By depth and tier: that set's turn in the tier. */
    private final int[] turns;

    private final TierReach[] reaches;
    private final TierPlan[] plans;
    private final UncertainMoves uncertainMoves;
    /** By tier: whether an assignment of the box can lie beyond its lower cut, or its upper one. */
    private final boolean[] meetsCutBelow;

    private final boolean[] meetsCutAbove;
    private final double[] caps;
    private double regret;
    private long steps;
    private long otherWork;

    BoxAssignment(SplitGame game, Box box) {
        this.game = game;
        this.box = box;
        demands = game.demands;
        tiers = game.tiers;
        TierCandidates[] pools = new TierCandidates[tiers];
        reaches = new TierReach[tiers];
        plans = new TierPlan[tiers];
        meetsCutBelow = new boolean[tiers];
        meetsCutAbove = new boolean[tiers];
        WeightedMembers scratch = new WeightedMembers(demands);
        for (int tier = 0; tier < tiers; tier++) {
            TierCandidates pool = new TierCandidates(demands).of(box.allowed, tier);
            pools[tier] = pool;
            reaches[tier] = new TierReach(game, box, tier, pool);
            plans[tier] = new TierPlan(game, box, tier);
            meetsCutBelow[tier] = game.lowestLevel(pool, box, tier, scratch) < box.cutBelow[tier];
            meetsCutAbove[tier] = game.highestLevel(pool, box, tier, scratch) >= box.cutAbove[tier];
        }
        uncertainMoves = new UncertainMoves(game, box, pools);
        int depths = box.allowed.undecidedSets(demands);
        places = new int[depths];
        sizes = new int[depths];
        masks = new int[depths];
        turns = new int[depths * tiers];
        caps = new double[tiers];
        listUndecided();
        otherWork = 40L * tiers + demands.setAt(demands.size()) / 2 + (long) depths * tiers;
    }

    private void listUndecided() {
        AllowedTiers allowed = box.allowed;
        int[] next = new int[tiers];
        for (int run = 0, depth = 0; run < allowed.runs(); run++) {
            int end = allowed.isSettled(run) ? 0 : allowed.to(run);
            for (int place = allowed.from(run); place < end; place = demands.endOfSetAt(place), depth++) {
                places[depth] = place;
                sizes[depth] = demands.endOfSetAt(place) - place;
                masks[depth] = allowed.mask(run);
                for (int tier = 0; tier < tiers; tier++) {
                    turns[depth * tiers + tier] = allowed.allows(run, tier) ? next[tier]++ : -1;
                }
            }
        }
    }

    /** The total, once it is known to be an equilibrium. */
    public double regret() {
        return regret;
    }

    public int members(int tier) {
        return reaches[tier].members();
    }

    /** How many of each settled set are in each tier, at {@code set * tiers + tier}. */
    public int[] settledCounts() {
        int[] counts = new int[demands.setAt(demands.size()) * tiers];
        AllowedTiers allowed = box.allowed;
        for (int run = 0; run < allowed.runs(); run++) {
            int end = allowed.isSettled(run) ? allowed.to(run) : 0;
            int tier = Integer.numberOfTrailingZeros(allowed.mask(run));
            for (int place = allowed.from(run); place < end; place++) {
                counts[demands.setAt(place) * tiers + tier]++;
            }
        }
        return counts;
    }

    /** Completes {@link #settledCounts} with the sets as they are dealt now. */
    public void writeUndecidedCounts(int[] counts) {
        for (int depth = 0; depth < places.length; depth++) {
            for (int left = masks[depth]; left != 0; left &= left - 1) {
                int tier = Integer.numberOfTrailingZeros(left);
                counts[demands.setAt(places[depth]) * tiers + tier] = reaches[tier].taken(turns[depth * tiers + tier]);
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

    /** Counts work that was done on its behalf. */
    public void charge(long work) {
        otherWork += work;
    }

    public long work() {
        long work = steps / 2 + otherWork + uncertainMoves.work();
        for (TierPlan plan : plans) {
            work += plan.work();
        }
        return work;
    }

    /** How many ways of dealing a set it has tried. */
    long steps() {
        return steps;
    }

    int[] counts() {
        int[] counts = settledCounts();
        writeUndecidedCounts(counts);
        return counts;
    }

    /** Once it is known to be an equilibrium; infinite for no cap. */
    double cap(int tier) {
        return caps[tier];
    }

    /** If not, every assignment within the box is an equilibrium. */
    boolean hasUncertainMoves() {
        return !uncertainMoves.isEmpty();
    }

    double likelyShare(int depth, int tier) {
        return reaches[tier].likelyShare(turns[depth * tiers + tier]);
    }

    /** Gives a set of one to a tier. Returns false if the box is then out of reach. */
    boolean place(int depth, int taker) {
        steps++;
        for (int left = masks[depth]; left != 0; left &= left - 1) {
            int tier = Integer.numberOfTrailingZeros(left);
            if (!reaches[tier].take(turns[depth * tiers + tier], tier == taker ? 1 : 0)) {
                return false;
            }
        }
        for (int left = masks[depth]; left != 0; left &= left - 1) {
            int tier = Integer.numberOfTrailingZeros(left);
            plans[tier].take(turns[depth * tiers + tier], tier == taker ? 1 : 0);
        }
        return true;
    }

    /** Gives so many of a set to one of its tiers, each of which must get its count. Returns false as above. */
    boolean give(int depth, int tier, int count) {
        steps++;
        int turn = turns[depth * tiers + tier];
        plans[tier].take(turn, count);
        return reaches[tier].take(turn, count);
    }

    /** With every set dealt. */
    boolean isOwnEquilibrium() {
        otherWork += 2;
        for (int tier = 0; tier < tiers; tier++) {
            caps[tier] = plans[tier].cap();
        }
        if (uncertainMoves.anyoneMoves(reaches, plans, caps)) {
            return false;
        }
        otherWork += 2;
        regret = 0;
        for (int tier = 0; tier < tiers; tier++) {
            TierReach reach = reaches[tier];
            boolean nearACut = (meetsCutBelow[tier] && reach.roomLeft() <= 2 * game.loadSlack)
                    || (meetsCutAbove[tier] && reach.surplus() <= 2 * game.loadSlack);
            if (nearACut && !isWithinCuts(tier)) {
                return false;
            }
            regret += reach.members() * game.prices[tier] + plans[tier].regret();
        }
        return true;
    }

    /** Solves the tier's level from its members alone, so that the boxes on both sides of a cut get the same bits. */
    private boolean isWithinCuts(int tier) {
        int[] counts = counts();
        WeightedMembers members = new WeightedMembers(demands);
        for (int place = 0; place < demands.size(); place = demands.endOfSetAt(place)) {
            members.add(place, place + counts[demands.setAt(place) * tiers + tier], 1);
        }
        otherWork += demands.size();
        double demand = members.load(game.unlimited);
        double capacity = game.capacities[tier];
        double level = members.level(
                Group.fits(demand, capacity) ? Math.max(demand, capacity) : capacity, WeightedMembers.NOBODY);
        return level >= box.cutBelow[tier] && level < box.cutAbove[tier];
    }
}
