package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Tier;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Ranges that hold the figures of every equilibrium in the surviving boxes. */
public record BoxBounds(
        double leastRegret, double mostRegret, double leastRevenue, double mostRevenue, TierRanges ranges) {
    /** More than the relative rounding error of a sum over the tiers. */
    private static final double ROUNDING = 1e-14;

    /** Spends up to so much work on each end of the range of regret. Empty proves that there is no equilibrium. */
    public static Optional<BoxBounds> of(SurvivingBoxes survivors, double work, Progress progress) {
        RegretBound least = new RegretBound(survivors, true);
        RegretBound most = new RegretBound(survivors, false);
        least.refine(work, progress);
        most.refine(work, progress);
        if (least.isEmpty() || most.isEmpty() || least.value() > most.value()) {
            return Optional.empty();
        }
        SplitGame game = survivors.game;
        List<Tier> tiers = game.market.tiers();
        int[] cheapestFirst = IntStream.range(0, game.tiers)
                .boxed()
                .sorted(Comparator.comparingDouble(tier -> tiers.get(tier).price()))
                .mapToInt(Integer::intValue)
                .toArray();
        TierRanges ranges = new TierRanges(game.tiers);
        double leastRevenue = Double.MAX_VALUE;
        double mostRevenue = 0;
        for (Bisection cut : survivors.bisections()) {
            Box box = cut.box();
            include(game, box, ranges);
            leastRevenue = Math.min(leastRevenue, revenue(game, box, cheapestFirst, true));
            mostRevenue = Math.max(mostRevenue, revenue(game, box, cheapestFirst, false));
        }
        return Optional.of(new BoxBounds(
                least.value(), most.value(), leastRevenue, Math.min(Double.MAX_VALUE, mostRevenue), ranges));
    }

    private static void include(SplitGame game, Box box, TierRanges ranges) {
        double none = Double.POSITIVE_INFINITY;
        for (int tier = 0; tier < game.tiers; tier++) {
            ranges.include(tier, box.low[tier] >= game.unlimited ? none : box.low[tier], box.leastMembers[tier]);
            ranges.include(tier, box.mayBeUnlimited(tier, game) ? none : box.high[tier], box.mostMembers[tier]);
        }
        ranges.include(box.allowed);
    }

    /** Gives every tier its least members, and the rest to the cheapest tiers that can take them, or the dearest. */
    private static double revenue(SplitGame game, Box box, int[] cheapestFirst, boolean lowest) {
        int[] members = box.leastMembers.clone();
        int left = game.demands.size() - IntStream.of(members).sum();
        double margin = left == 0 ? 0 : lowest ? -ROUNDING : ROUNDING;
        for (int place = 0; place < game.tiers; place++) {
            int tier = cheapestFirst[lowest ? place : game.tiers - 1 - place];
            int more = Math.min(left, box.mostMembers[tier] - members[tier]);
            members[tier] += more;
            left -= more;
        }
        double revenue = 0;
        for (int tier = 0; tier < game.tiers; tier++) {
            revenue += game.market.tiers().get(tier).revenue(members[tier]);
        }
        return revenue * (1 + margin);
    }
}
