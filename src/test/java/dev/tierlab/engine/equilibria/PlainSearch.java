package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.Planner;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The oracle: tries every assignment, and solves the plans of every move afresh. */
final class PlainSearch {
    private PlainSearch() {}

    static Stream<Assignment> assignments(Market market) {
        int tiers = market.tierCount();
        return LongStream.range(0, (long) Math.pow(tiers, market.size())).mapToObj(code -> {
            byte[] digits = new byte[market.size()];
            long rest = code;
            for (int subscriber = 0; subscriber < digits.length; subscriber++, rest /= tiers) {
                digits[subscriber] = (byte) (rest % tiers);
            }
            return Assignment.of(digits);
        });
    }

    static Map<Assignment, Double> equilibria(Market market, Split split) {
        return assignments(market)
                .filter(assignment -> isEquilibrium(market, split, assignment))
                .collect(Collectors.toMap(
                        assignment -> assignment, assignment -> totalRegret(market, split, assignment)));
    }

    /** The same set, but it judges every move of an assignment instead of stopping at the first that gains. */
    static List<Assignment> equilibriaByEveryMove(Market market, Split split) {
        return assignments(market)
                .filter(assignment -> IntStream.range(0, market.size())
                                .filter(subscriber -> moves(market, split, assignment, subscriber))
                                .count()
                        == 0)
                .toList();
    }

    static boolean isEquilibrium(Market market, Split split, Assignment assignment) {
        for (int subscriber = 0; subscriber < market.size(); subscriber++) {
            if (moves(market, split, assignment, subscriber)) {
                return false;
            }
        }
        return true;
    }

    private static boolean moves(Market market, Split split, Assignment assignment, int subscriber) {
        double here = regret(market, split, assignment, subscriber);
        for (int tier = 0; tier < market.tierCount(); tier++) {
            if (tier != assignment.tier(subscriber)
                    && market.isWorthMoving(
                            here - regret(market, split, assignment.with(subscriber, tier), subscriber))) {
                return true;
            }
        }
        return false;
    }

    static double totalRegret(Market market, Split split, Assignment assignment) {
        return IntStream.range(0, market.size())
                .mapToDouble(subscriber -> regret(market, split, assignment, subscriber))
                .sum();
    }

    static double regret(Market market, Split split, Assignment assignment, int subscriber) {
        int tier = assignment.tier(subscriber);
        Group group = Group.inTier(market.population(), assignment, tier);
        Plan plan = Planner.solve(market, group, split.share(tier) * market.capacity());
        return market.priceRegret(tier) + plan.regret(market.population(), subscriber, market.exponents());
    }
}
