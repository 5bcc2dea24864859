package dev.tierlab.engine.game;

import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.Planner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The model's rules for subscribers, word for word: every plan is solved afresh and nothing is skipped. */
record PlainFollowers(Market market, Offer offer) {
    double regret(Assignment assignment, int subscriber) {
        return regretIn(assignment, assignment.tier(subscriber), subscriber);
    }

    /** The gain by the Nash test. */
    double gain(Assignment assignment, int subscriber, int tier) {
        return regret(assignment, subscriber) - regret(assignment.with(subscriber, tier), subscriber);
    }

    double largestGain(Assignment assignment) {
        double largest = 0;
        for (int subscriber = 0; subscriber < market.size(); subscriber++) {
            for (int tier = 0; tier < market.tierCount(); tier++) {
                largest = Math.max(largest, gain(assignment, subscriber, tier));
            }
        }
        return largest;
    }

    List<Move> answer(Assignment announced, FollowerKind kind, List<Integer> turns) {
        List<Move> moves = new ArrayList<>();
        Assignment assignment = announced;
        for (int subscriber : turns) {
            int own = assignment.tier(subscriber);
            double now = regret(assignment, subscriber);
            Move best = null;
            for (int tier = 0; tier < market.tierCount(); tier++) {
                if (tier == own) {
                    continue;
                }
                boolean posted = kind == FollowerKind.POSTED
                        && Group.inTier(market.population(), announced, tier).size() > 0;
                double gain = now - regretIn(posted ? announced : assignment.with(subscriber, tier), tier, subscriber);
                if (market.isWorthMoving(gain) && (best == null || gain > best.gain() + Market.GAIN_TOLERANCE)) {
                    best = new Move(subscriber, own, tier, gain);
                }
            }
            if (best != null) {
                moves.add(best);
                assignment = kind == FollowerKind.POSTED ? announced : assignment.with(subscriber, best.to());
            }
        }
        return moves;
    }

    static List<Integer> byDemand(Market market, MoveOrder order) {
        Comparator<Integer> lightestFirst = Comparator.comparingDouble(market.population()::demand);
        return IntStream.range(0, market.size())
                .boxed()
                .sorted(order == MoveOrder.LIGHTEST_FIRST ? lightestFirst : lightestFirst.reversed())
                .toList();
    }

    private double regretIn(Assignment members, int tier, int subscriber) {
        Plan plan = Planner.solve(
                market,
                Group.inTier(market.population(), members, tier),
                offer.tiers().get(tier).capacity());
        return market.priceRegret(tier) + plan.regret(market.population(), subscriber, market.exponents());
    }
}
