package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.game.internal.BestResponse;
import java.util.ArrayList;
import java.util.List;

/** The moves that gain in some assignments of a box and not in others. No other move needs testing there. */
final class UncertainMoves {
    private final SplitGame game;
    private final List<Move> found = new ArrayList<>();
    private final Move[] moves;
    private long work;

    /** A member of the set at a place, whose turn that is in its own tier, leaves for another. */
    private record Move(int place, int turn, int from, int to) {}

    UncertainMoves(SplitGame game, Box box, TierCandidates[] pools) {
        this.game = game;
        WeightedMembers[] bestToJoin = new WeightedMembers[game.tiers];
        for (int tier = 0; tier < game.tiers; tier++) {
            bestToJoin[tier] = bestToJoin(box, tier, pools[tier]);
        }
        AllowedTiers allowed = box.allowed;
        int[] turns = new int[game.tiers];
        for (int run = 0; run < allowed.runs(); run++) {
            int end = allowed.isSettled(run) ? 0 : allowed.to(run);
            for (int place = allowed.from(run); place < end; place = game.demands.endOfSetAt(place)) {
                for (int tier = 0; tier < game.tiers; tier++) {
                    if (allowed.allows(run, tier)) {
                        addMoves(box, place, turns[tier]++, tier, bestToJoin);
                    }
                }
            }
        }
        moves = found.toArray(Move[]::new);
    }

    boolean isEmpty() {
        return moves.length == 0;
    }

    long work() {
        return work;
    }

    /** Whether anyone would move. A move that does goes to the front, since the next assignment is much the same. */
    boolean anyoneMoves(TierReach[] reaches, TierPlan[] plans, double[] caps) {
        for (int index = 0; index < moves.length; index++) {
            Move move = moves[index];
            if (reaches[move.from].taken(move.turn) > 0 && gains(move, plans[move.to], caps)) {
                moves[index] = moves[index / 2];
                moves[index / 2] = moves[0];
                moves[0] = move;
                work += index / 8;
                return true;
            }
        }
        work += moves.length / 8;
        return false;
    }

    private boolean gains(Move move, TierPlan joined, double[] caps) {
        int place = move.place;
        double tempting =
                BestResponse.temptingBelow(game.regret(place, move.from, caps[move.from]), game.market.gainNeeded());
        if (game.regret(place, move.to, caps[move.to]) >= tempting) {
            return false;
        }
        work++;
        double cap = joined.capWith(game.demands.demand(place), game.demands.inverse(place));
        return game.regret(place, move.to, cap) < tempting;
    }

    private void addMoves(Box box, int place, int turn, int from, WeightedMembers[] bestToJoin) {
        double tempting = BestResponse.temptingBelow(game.regret(place, from, box.low[from]), game.market.gainNeeded())
                + game.regretSlack;
        for (int to = 0; to < game.tiers; to++) {
            if (to != from && game.regret(place, to, box.high[to]) < tempting) {
                work += 3;
                double cap = Math.min(box.high[to], bestToJoin[to].level(game.mostCapacity(to), place));
                if (game.regret(place, to, cap) < tempting) {
                    found.add(new Move(place, turn, from, to));
                }
            }
        }
    }

    /**
     * A group whose cap a joiner lowers no further than that of any in the box: the opposite of the worst one in {@link
     * Tightening}. It has as few members as it may, all like the heaviest or the lightest, who just fill the tier at its
     * highest level.
     */
    private WeightedMembers bestToJoin(Box box, int tier, TierCandidates pool) {
        WeightedMembers members = pool.fill(new WeightedMembers(game.demands), 0, 0);
        if (pool.undecided() > 0) {
            double heaviest = game.demands.allocation(pool.place(0), box.high[tier]);
            double lightest = game.demands.allocation(pool.place(pool.undecided() - 1), box.high[tier]);
            int count = box.leastMembers[tier] - pool.certainCount();
            double lacking = game.neededOf(pool, box, tier) - count * lightest;
            double heavy = heaviest > lightest ? Math.max(0, Math.min(count, lacking / (heaviest - lightest))) : 0;
            pool.addShare(members, 0, heavy);
            pool.addShare(members, pool.undecided() - 1, count - heavy);
        }
        return members;
    }
}
