package dev.tierlab.engine.game;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.internal.BestResponse;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The subscribers' side of a game: where each one is, and their answer to an offer. */
final class Followers {
    private static final int TURNS_BETWEEN_REPORTS = 256;

    private final RankedMarket ranked;
    private final Market market;
    private final FollowerKind kind;
    private final Progress progress;
    private final int[] turns;
    private final byte[] tierByRank;
    private final LiveTier[] tiers;

    Followers(RankedMarket ranked, GameSettings settings, Assignment start, Progress progress) {
        this.ranked = ranked;
        this.market = ranked.market();
        this.kind = settings.followers();
        this.progress = progress;
        this.turns = ranked.turns(settings.order(), settings.seed());
        this.tierByRank = ranked.tiersByRank(start);
        this.tiers = new LiveTier[market.tierCount()];
    }

    /** Where everyone is, numbered as in the ranked market. */
    Assignment byRank() {
        return Assignment.of(tierByRank);
    }

    /** Gives everyone a turn. */
    Switches answer(Offer offer, String activity) {
        announce(offer);
        Switches.Builder switches = Switches.builder();
        byte[] chosen = tierByRank.clone();
        TierRegrets regrets = new TierRegrets(kind);
        for (int turn = 0; turn < turns.length; turn++) {
            int rank = begin(turn, activity);
            Move move = bestMove(rank, regrets, market.gainNeeded());
            if (move != null) {
                switches.add(move.subscriber(), move.from(), move.to(), move.gain());
                chosen[rank] = (byte) move.to();
                if (kind == FollowerKind.ANTICIPATING) {
                    place(rank, move.to());
                }
            }
        }
        if (kind == FollowerKind.POSTED) {
            for (int rank = 0; rank < chosen.length; rank++) {
                place(rank, chosen[rank]);
            }
        }
        return switches.build();
    }

    /** The move that gains most by the Nash test, whatever the switch cost; null if none gains. Moves nobody. */
    @Nullable
    Move largestGain(Offer offer, String activity) {
        announce(offer);
        TierRegrets regrets = new TierRegrets(FollowerKind.ANTICIPATING);
        Move largest = null;
        for (int turn = 0; turn < turns.length; turn++) {
            int rank = begin(turn, activity);
            Move move = bestMove(rank, regrets, largest == null ? Market.GAIN_TOLERANCE : largest.gain());
            largest = move == null ? largest : move;
        }
        return largest;
    }

    /** Returns whose turn it is. Only the optimal rule makes a round slow enough to report from within. */
    private int begin(int turn, String activity) {
        progress.throwIfCancelled();
        if (market.planRule() == PlanRule.OPTIMAL && turn > 0 && turn % TURNS_BETWEEN_REPORTS == 0) {
            progress.report(
                    Double.NaN, String.format(Locale.ROOT, "%s, subscriber %,d of %,d", activity, turn, turns.length));
        }
        return turns[turn];
    }

    /** A subscriber's move to its best tier if that gains more than a bar. */
    private @Nullable Move bestMove(int rank, TierRegrets regrets, double bar) {
        int own = tierByRank[rank];
        BestResponse best = BestResponse.of(regrets, tiers.length, rank, own, bar);
        return best == null ? null : new Move(ranked.subscriber(rank), own, best.tier(), best.gain());
    }

    /** The optimal rule's sums round by the order in which members came, so each round builds them afresh. */
    private void announce(Offer offer) {
        for (int tier = 0; tier < tiers.length; tier++) {
            if (tiers[tier] == null || market.planRule() == PlanRule.OPTIMAL) {
                tiers[tier] = liveTier(tier);
            }
            tiers[tier].announce(offer.tiers().get(tier));
        }
    }

    private LiveTier liveTier(int tier) {
        return new LiveTier(market, tier, rank -> tierByRank[rank] == tier);
    }

    private void place(int rank, int tier) {
        if (tier != tierByRank[rank]) {
            tiers[tierByRank[rank]].remove(rank);
            tiers[tier].add(rank);
            tierByRank[rank] = (byte) tier;
        }
    }

    /** The tiers as one kind of follower judges them. */
    private final class TierRegrets implements BestResponse.Regrets {
        private final boolean posted;

        TierRegrets(FollowerKind judging) {
            posted = judging == FollowerKind.POSTED;
        }

        @Override
        public double atHome(int rank, int tier) {
            return tiers[tier].regret(rank);
        }

        @Override
        public double afterMoving(int rank, int tier) {
            return posted ? tiers[tier].regretAsPosted(rank) : tiers[tier].regretAfterJoining(rank);
        }

        @Override
        public double leastAfterMoving(int rank, int tier) {
            return posted ? 0 : tiers[tier].leastAfterJoining(rank);
        }
    }
}
