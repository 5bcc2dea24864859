package dev.tierlab.engine.game;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.PlanOutcome;
import dev.tierlab.engine.plan.Planner;
import dev.tierlab.engine.plan.internal.QuickLayout;
import dev.tierlab.engine.plan.internal.QuickPlanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ISP's move: what it offers to subscribers who stay where they are. */
public final class Leader {
    /** Of the throttling regret alone, and so well inside the promise. */
    private static final double BALANCED_TOLERANCE = 1e-7;

    /** Of the total regret, with room for the error of the plans themselves. */
    private static final double OPTIMAL_TOLERANCE = 9e-4;

    private Leader() {}

    /**
     * The split of least total regret over all splits: to 1e-6, relative, under the balanced rule and 1e-3 under the
     * optimal one. The same assignment always gets the same split.
     *
     * <p>If all demand fits, each tier gets its demand and the cheapest, even if empty, the rest. Otherwise a tier
     * with no demand gets nothing.
     *
     * @throws java.util.concurrent.CancellationException if {@code progress} is cancelled
     */
    public static Offer bestOffer(Market market, Assignment assignment, Progress progress) {
        return bestOffer(market, assignment, QuickTurns.layoutOf(market), progress);
    }

    static Offer bestOffer(Market market, Assignment assignment, @Nullable QuickLayout layout, Progress progress) {
        List<Group> groups = groups(market, assignment);
        IntFunction<RegretCurve> curves = tier -> market.planRule() == PlanRule.BALANCED
                ? new BalancedCurve(market, groups.get(tier))
                : new OptimalCurve(market, groups.get(tier), quickPlanner(layout, assignment, tier));
        return offer(market, groups, bestCapacities(market, groups, curves, progress));
    }

    /** The plans and regrets at a given split. */
    public static Offer offerAt(Market market, Assignment assignment, Split split) {
        return offer(market, groups(market, assignment), split.capacities(market));
    }

    private static List<Group> groups(Market market, Assignment assignment) {
        assignment.requireFits(market);
        return IntStream.range(0, market.tierCount())
                .mapToObj(tier -> Group.inTier(market.population(), assignment, tier))
                .toList();
    }

    private static double[] bestCapacities(
            Market market, List<Group> groups, IntFunction<RegretCurve> curveOf, Progress progress) {
        double[] capacities = groups.stream().mapToDouble(Group::totalDemand).toArray();
        double demand = Arrays.stream(capacities).sum();
        if (Group.fits(demand, market.capacity())) {
            capacities[cheapestTier(market)] += Math.max(0, market.capacity() - demand);
            return capacities;
        }
        int[] busy = IntStream.range(0, groups.size())
                .filter(tier -> capacities[tier] > 0)
                .toArray();
        if (busy.length == 1 || market.capacity() == 0) {
            Arrays.stream(busy).forEach(tier -> capacities[tier] = market.capacity());
            return capacities;
        }
        List<RegretCurve> curves = Arrays.stream(busy).mapToObj(curveOf).toList();
        double prices = priceRegret(market, groups);
        DoubleUnaryOperator allowedExcess = market.planRule() == PlanRule.BALANCED
                ? regret -> BALANCED_TOLERANCE * regret
                : regret -> OPTIMAL_TOLERANCE * (regret + prices);
        double[] found = SplitSearch.solve(curves, market.capacity(), allowedExcess, progress);
        for (int index = 0; index < busy.length; index++) {
            capacities[busy[index]] = found[index];
        }
        return capacities;
    }

    /** For streamers alone the full search is as quick, since it only tries each codec. */
    private static @Nullable QuickPlanner quickPlanner(@Nullable QuickLayout layout, Assignment assignment, int tier) {
        return layout == null || !layout.hasDownloaders()
                ? null
                : new QuickPlanner(layout, subscriber -> assignment.tier(subscriber) == tier);
    }

    private static int cheapestTier(Market market) {
        int cheapest = 0;
        for (int tier = 1; tier < market.tierCount(); tier++) {
            if (market.tiers().get(tier).price() < market.tiers().get(cheapest).price()) {
                cheapest = tier;
            }
        }
        return cheapest;
    }

    private static double priceRegret(Market market, List<Group> groups) {
        return IntStream.range(0, groups.size())
                .mapToDouble(tier -> groups.get(tier).size() * market.priceRegret(tier))
                .sum();
    }

    private static Offer offer(Market market, List<Group> groups, double[] capacities) {
        List<TierState> tiers = new ArrayList<>();
        double regret = priceRegret(market, groups);
        for (int tier = 0; tier < capacities.length; tier++) {
            Group group = groups.get(tier);
            Plan plan = Planner.solve(market, group, capacities[tier]);
            double throttling = PlanOutcome.of(plan, group, market.exponents()).regret();
            tiers.add(new TierState(capacities[tier], plan, group.size(), throttling));
            regret += throttling;
        }
        return new Offer(tiers, regret);
    }
}
