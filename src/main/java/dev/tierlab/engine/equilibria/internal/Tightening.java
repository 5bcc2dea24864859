package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.game.internal.BestResponse;
import java.util.Arrays;

/**
 * Shrinks a box without losing an equilibrium. It strikes out the tiers that a subscriber must leave, which tightens the
 * levels and the members, which strikes out more.
 *
 * <p>A tier is struck only when another is surely better for that subscriber, wherever it is now. So its best tier is
 * never struck, and one who has a single tier left is content there in every assignment of the box.
 */
final class Tightening {
    /** A long run is judged in so many pieces, so that a pass costs the same in any market. */
    static final int PIECES = 64;

    private static final int MOST_PASSES = 24;

    private final SplitGame game;
    private final Demands demands;
    private final JointCapacity joint;
    private final TierCandidates[] candidates;
    private final WeightedMembers scratch;
    private final WeightedMembers[] fewestBeside;
    private final WeightedMembers[] worstToJoin;
    private final double[] roomBeside;
    private final double[] joinedCaps;
    private final double[] atHome;
    private final int[] kept = new int[PIECES];
    private long work;

    Tightening(SplitGame game) {
        this.game = game;
        demands = game.demands;
        joint = new JointCapacity(game);
        scratch = new WeightedMembers(demands);
        candidates = new TierCandidates[game.tiers];
        fewestBeside = new WeightedMembers[game.tiers];
        worstToJoin = new WeightedMembers[game.tiers];
        Arrays.setAll(candidates, tier -> new TierCandidates(demands));
        Arrays.setAll(fewestBeside, tier -> new WeightedMembers(demands));
        Arrays.setAll(worstToJoin, tier -> new WeightedMembers(demands));
        roomBeside = new double[game.tiers];
        joinedCaps = new double[game.tiers];
        atHome = new double[game.tiers];
    }

    long work() {
        return work;
    }

    /** Returns false if the box holds no equilibrium. */
    boolean tighten(Box box) {
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            if (!tightenTiers(box)) {
                return false;
            }
            if (!strike(box)) {
                return true;
            }
        }
        return tightenTiers(box);
    }

    private boolean tightenTiers(Box box) {
        work += 24L * game.tiers + joint.work(box);
        long leastInAll = 0;
        long mostInAll = 0;
        for (int tier = 0; tier < game.tiers; tier++) {
            tightenMembers(box, tier, candidates[tier].of(box.allowed, tier));
            leastInAll += box.leastMembers[tier];
            mostInAll += box.mostMembers[tier];
        }
        for (int tier = 0; tier < game.tiers; tier++) {
            int least = box.leastMembers[tier];
            int most = box.mostMembers[tier];
            box.leastMembers[tier] = (int) Math.max(least, demands.size() - (mostInAll - most));
            box.mostMembers[tier] = (int) Math.min(most, demands.size() - (leastInAll - least));
            if (box.leastMembers[tier] > box.mostMembers[tier] || !tightenLevel(box, tier, candidates[tier])) {
                return false;
            }
        }
        return joint.admits(box);
    }

    private void tightenMembers(Box box, int tier, TierCandidates pool) {
        int fitting = pool.undecided()
                - pool.firstThatFit(pool.undecided(), game.cap(box.low[tier]), game.roomFor(pool, box, tier));
        int filling = pool.fewestThatFill(game.cap(box.high[tier]), game.neededOf(pool, box, tier));
        box.mostMembers[tier] = Math.min(box.mostMembers[tier], pool.certainCount() + fitting);
        box.leastMembers[tier] = Math.max(box.leastMembers[tier], pool.certainCount() + filling);
    }

    private boolean tightenLevel(Box box, int tier, TierCandidates pool) {
        box.low[tier] = Math.max(box.low[tier], game.lowestLevel(pool, box, tier, scratch));
        box.high[tier] = Math.min(box.high[tier], game.highestLevel(pool, box, tier, scratch));
        // A cap throttles somebody, or it is no cap.
        if (box.low[tier] > pool.heaviestDemand()) {
            box.low[tier] = Math.max(box.low[tier], game.unlimited);
        } else if (!box.mayBeUnlimited(tier, game)) {
            box.high[tier] = Math.min(box.high[tier], pool.heaviestDemand());
        }
        return box.low[tier] <= box.high[tier] && box.low[tier] < box.cutAbove[tier];
    }

    /** Returns whether it struck anything. */
    private boolean strike(Box box) {
        for (int tier = 0; tier < game.tiers; tier++) {
            TierCandidates pool = candidates[tier];
            int others = Math.max(0, box.leastMembers[tier] - pool.certainCount() - 1);
            pool.fill(fewestBeside[tier], pool.undecided() - others, pool.undecided());
            roomBeside[tier] = game.mostCapacity(tier) - fewestBeside[tier].load(game.cap(box.high[tier]));
            fillWorstToJoin(box, tier, pool);
        }
        work += 12L * game.tiers;
        AllowedTiers allowed = box.allowed;
        AllowedTiers.Builder left = new AllowedTiers.Builder();
        boolean struck = false;
        for (int run = 0; run < allowed.runs(); run++) {
            if (allowed.isSettled(run)) {
                left.add(allowed.to(run), allowed.mask(run));
            } else {
                struck |= strike(box, allowed.from(run), allowed.to(run), allowed.mask(run), left);
            }
        }
        box.allowed = struck ? left.build() : allowed;
        return struck;
    }

    /** Goes lightest first, because the cap that a lighter joiner gets is a ceiling that spares most solves. */
    private boolean strike(Box box, int from, int to, int mask, AllowedTiers.Builder left) {
        int pieces = demands.pieces(from, to, PIECES);
        boolean struck = false;
        System.arraycopy(box.low, 0, joinedCaps, 0, game.tiers);
        for (int piece = pieces - 1, end = to; piece >= 0; piece--) {
            int start = demands.pieceStart(from, to, piece, pieces);
            kept[piece] = worthStayingIn(box, mask, start, end - 1);
            struck |= kept[piece] != mask;
            end = start;
        }
        for (int piece = 0; piece < pieces; piece++) {
            left.add(demands.pieceStart(from, to, piece + 1, pieces), kept[piece]);
        }
        work += (long) pieces * game.tiers / 2;
        return struck;
    }

    /** Regret rises with demand at any cap, so the lightest bounds a piece at home, and the heaviest away. */
    private int worthStayingIn(Box box, int mask, int heaviest, int lightest) {
        double best = Double.NEGATIVE_INFINITY;
        for (int tier = 0; tier < game.tiers; tier++) {
            if ((mask >> tier & 1) != 0) {
                double regret = game.regret(lightest, tier, highestCapWith(box, tier, lightest));
                atHome[tier] = BestResponse.temptingBelow(regret, game.market.gainNeeded()) - game.regretSlack;
                best = atHome[tier] > best ? atHome[tier] : best;
            }
        }
        for (int other = 0; other < game.tiers; other++) {
            if (game.regret(heaviest, other, joinedCaps[other]) < best) {
                work += 2;
                joinedCaps[other] =
                        Math.min(box.low[other], worstToJoin[other].level(game.leastCapacity(other), heaviest));
                best = Math.min(best, game.regret(heaviest, other, joinedCaps[other]));
            }
        }
        int left = mask;
        for (int tier = 0; tier < game.tiers; tier++) {
            left &= atHome[tier] > best ? ~(1 << tier) : ~0;
        }
        // All are struck only in a box that has no assignment, which the tests of its capacities will find.
        return left == 0 ? mask : left;
    }

    private double highestCapWith(Box box, int tier, int place) {
        if (demands.allocation(place, box.high[tier]) <= roomBeside[tier]) {
            return box.high[tier];
        }
        work += 2;
        return Math.min(box.high[tier], fewestBeside[tier].level(game.mostCapacity(tier), place));
    }

    /**
     * Of the groups that the box allows in a tier, the one whose cap a joiner lowers furthest, because it gives up the
     * least as the cap falls. A member's load at a lower cap is a concave function of its load at the lowest level. So
     * that group has as many members as it may, as alike as they can be, who just fill the tier at that level.
     */
    private void fillWorstToJoin(Box box, int tier, TierCandidates pool) {
        int count = box.mostMembers[tier] - pool.certainCount();
        double cap = game.cap(box.low[tier]);
        double room = game.roomFor(pool, box, tier);
        int first = pool.firstThatFit(count, cap, room);
        if (first == 0 || count == 0) {
            pool.fill(worstToJoin[tier], 0, count);
            return;
        }
        int throttled = demands.throttledBy(cap);
        double lighter = pool.load(first, first + count, cap, throttled);
        double heavier = pool.load(first - 1, first - 1 + count, cap, throttled);
        double share = heavier > lighter ? Math.max(0, Math.min(1, (room - lighter) / (heavier - lighter))) : 1;
        pool.fill(worstToJoin[tier], first, first + count - 1);
        pool.addShare(worstToJoin[tier], first - 1, share);
        pool.addShare(worstToJoin[tier], first + count - 1, 1 - share);
    }
}
