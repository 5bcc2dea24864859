package dev.tierlab.engine.equilibria.internal;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Tier;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Ranges that hold the figures of every equilibrium in a cover. */
public record CoverBounds(
        double leastRegret, double mostRegret, double leastRevenue, double mostRevenue, Extremes extremes) {
    /** More than the relative rounding error of a sum over the tiers. */
    private static final double ROUNDING = 1e-14;

    /** Spends up to so much work on each end of the range of regret. Empty proves that there is no equilibrium. */
    public static Optional<CoverBounds> of(Cover cover, double work, Progress progress) {
        RegretBound least = new RegretBound(cover, true);
        RegretBound most = new RegretBound(cover, false);
        least.refine(work, progress);
        most.refine(work, progress);
        if (least.isEmpty() || most.isEmpty() || least.value() > most.value()) {
            return Optional.empty();
        }
        SplitGame game = cover.game;
        List<Tier> tiers = game.market.tiers();
        int[] cheapestFirst = IntStream.range(0, game.tiers)
                .boxed()
                .sorted(Comparator.comparingDouble(tier -> tiers.get(tier).price()))
                .mapToInt(Integer::intValue)
                .toArray();
        Extremes extremes = new Extremes(game.tiers);
        double leastRevenue = Double.MAX_VALUE;
        double mostRevenue = 0;
        for (Cut cut : cover.cuts()) {
            Box box = cut.box();
            include(game, box, extremes);
            leastRevenue = Math.min(leastRevenue, revenue(game, box, cheapestFirst, true));
            mostRevenue = Math.max(mostRevenue, revenue(game, box, cheapestFirst, false));
        }
        return Optional.of(new CoverBounds(
                least.value(), most.value(), leastRevenue, Math.min(Double.MAX_VALUE, mostRevenue), extremes));
    }

    private static void include(SplitGame game, Box box, Extremes extremes) {
        double none = Double.POSITIVE_INFINITY;
        for (int tier = 0; tier < game.tiers; tier++) {
            extremes.include(tier, box.low[tier] >= game.unlimited ? none : box.low[tier], box.leastMembers[tier]);
            extremes.include(tier, box.mayBeUnlimited(tier, game) ? none : box.high[tier], box.mostMembers[tier]);
        }
        extremes.include(box.choices);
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
