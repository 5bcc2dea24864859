package dev.tierlab.engine.game;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.game.internal.BestResponse;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.plan.internal.QuickLayout;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The subscribers' side of a game: where each one is, and their answer to an offer. */
final class Followers {
    private static final int LEAST_TURNS_BETWEEN_REPORTS = 256;
    private static final int MOST_REPORTS = 256;

    /** How far apart the turns are that give the search for the largest gain its first bar. */
    private static final int SAMPLE_SPACING = 256;

    private final RankedMarket ranked;
    private final Market market;
    private final FollowerKind kind;
    private final Progress progress;
    private final int[] turns;
    private final byte[] tierByRank;
    private final LiveTier[] tiers;
    private final int turnsBetweenReports;

    Followers(
            RankedMarket ranked,
            @Nullable QuickLayout layout,
            GameSettings settings,
            Assignment start,
            Progress progress) {
        this.ranked = ranked;
        this.market = ranked.market();
        this.kind = settings.followers();
        this.progress = progress;
        this.turns = ranked.turns(settings.order(), settings.seed());
        byte[] byRank = ranked.tiersByRank(start);
        this.tierByRank = byRank;
        this.tiers =
                LiveTier.all(market, tier -> rank -> byRank[rank] == tier, kind == FollowerKind.POSTED ? null : layout);
        this.turnsBetweenReports = Math.max(LEAST_TURNS_BETWEEN_REPORTS, market.size() / MOST_REPORTS);
    }

    /** Where everyone is, numbered as in the ranked market. */
    Assignment byRank() {
        return Assignment.of(tierByRank);
    }

    /**
     * Gives everyone a turn. Estimates are used only after the first move, so a round in which nobody moves rests on the
     * full search and its bounds alone.
     */
    Switches answer(Offer offer, String activity) {
        return answer(offer, activity, QuickTurns.settlementsIn(market));
    }

    /** The same with any limit on the doubts that {@link QuickTurns} may settle. */
    Switches answer(Offer offer, String activity, int settlements) {
        announce(offer);
        Switches.Builder switches = Switches.builder();
        byte[] chosen = tierByRank.clone();
        TierRegrets regrets = new TierRegrets(kind, market.gainNeeded());
        QuickTurns quick = null;
        for (int turn = 0; turn < turns.length; turn++) {
            int rank = begin(turn, activity);
            Move move = quick == null ? bestMove(rank, regrets) : move(rank, quick.take(rank, tierByRank[rank]));
            if (move != null) {
                switches.add(move.subscriber(), move.from(), move.to(), move.gain());
                chosen[rank] = (byte) move.to();
                if (kind == FollowerKind.ANTICIPATING) {
                    place(rank, move.to());
                }
                if (quick == null && tiers[0].estimates()) {
                    quick = new QuickTurns(market, tiers, regrets, settlements);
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
        // Gains often grow from turn to turn, and each new record takes a solve. A sample sets the bar near the top.
        Move sampled = largestGain(SAMPLE_SPACING, Market.GAIN_TOLERANCE, activity);
        double bar = sampled == null ? 0 : sampled.gain() - 2 * Market.GAIN_TOLERANCE;
        return largestGain(1, Math.max(Market.GAIN_TOLERANCE, bar), activity);
    }

    private @Nullable Move largestGain(int spacing, double bar, String activity) {
        TierRegrets regrets = new TierRegrets(FollowerKind.ANTICIPATING, bar);
        Move largest = null;
        for (int turn = 0; turn < turns.length; turn += spacing) {
            Move move = bestMove(begin(turn, activity), regrets);
            if (move != null) {
                largest = move;
                regrets = new TierRegrets(FollowerKind.ANTICIPATING, move.gain());
            }
        }
        return largest;
    }

    /** Returns whose turn it is. Only the optimal rule makes a round slow enough to report from within. */
    private int begin(int turn, String activity) {
        progress.throwIfCancelled();
        if (market.planRule() == PlanRule.OPTIMAL && turn > 0 && turn % turnsBetweenReports == 0) {
            progress.report(
                    Double.NaN, String.format(Locale.ROOT, "%s, subscriber %,d of %,d", activity, turn, turns.length));
        }
        return turns[turn];
    }

    /** A subscriber's move to its best tier if that gains more than the bar. */
    private @Nullable Move bestMove(int rank, TierRegrets regrets) {
        return move(rank, BestResponse.of(regrets, tiers.length, rank, tierByRank[rank], regrets.bar));
    }

    private @Nullable Move move(int rank, @Nullable BestResponse best) {
        return best == null ? null : new Move(ranked.subscriber(rank), tierByRank[rank], best.tier(), best.gain());
    }

    private void announce(Offer offer) {
        for (int tier = 0; tier < tiers.length; tier++) {
            tiers[tier].announce(offer.tiers().get(tier));
        }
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
        private final double bar;

        /** What the subscriber whose turn it is bears at home. */
        private double now;

        TierRegrets(FollowerKind judging, double bar) {
            this.posted = judging == FollowerKind.POSTED;
            this.bar = bar;
        }

        @Override
        public double atHome(int rank, int tier) {
            now = tiers[tier].regret(rank);
            return now;
        }

        @Override
        public double afterMoving(int rank, int tier) {
            return posted && tiers[tier].hasPostedPlan()
                    ? tiers[tier].regret(rank)
                    : tiers[tier].regretAfterJoining(rank);
        }

        @Override
        public double leastAfterMoving(int rank, int tier) {
            return posted && tiers[tier].hasPostedPlan() ? 0 : tiers[tier].leastAfterJoining(rank, now - bar, 1);
        }
    }
}
