package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.internal.AllowedTiers;
import dev.tierlab.engine.equilibria.internal.BestAssignment;
import dev.tierlab.engine.equilibria.internal.BoxBounds;
import dev.tierlab.engine.equilibria.internal.Demands;
import dev.tierlab.engine.equilibria.internal.SplitGame;
import dev.tierlab.engine.equilibria.internal.SurvivingBoxes;
import dev.tierlab.engine.equilibria.internal.TierRanges;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Boxes of caps for one market under the balanced rule: how fine to make them, and what they prove. */
final class Boxes {
    /** In subscribers: the width at which boxes are sized for a walk, and the one that bounds are taken from. */
    private static final double COARSE = 1.0 / 4;

    private static final double FINE = 1.0 / 32;
    /** So few assignments are walked in less time than halving boxes takes. */
    private static final double FEW_ASSIGNMENTS = 1 << 20;

    private final Market market;
    private final Demands demands;

    Boxes(Market market) {
        this.market = market;
        demands = new Demands(market.population());
    }

    /** The most that each of halving, planning and bounding spends, of the work allowed at a split. */
    static double stepWork(double budget) {
        return Math.max(budget / 256, Math.min(budget / 16, 4e6));
    }

    SurvivingBoxes survivors(Split split, double budget, Progress progress) {
        SurvivingBoxes survivors = new SurvivingBoxes(new SplitGame(market, demands, split));
        if (Math.pow(market.tierCount(), market.size()) > FEW_ASSIGNMENTS) {
            survivors.refine(COARSE, stepWork(budget), progress);
        }
        return survivors;
    }

    /** Halves the boxes further. Empty proves that there is no equilibrium. */
    Optional<Bounds> bounds(SurvivingBoxes survivors, double budget, Progress progress) {
        double work = stepWork(budget);
        survivors.refine(FINE, survivors.work() + work / 8, progress);
        return BoxBounds.of(survivors, work / 4, progress)
                .map(proven -> bounds(
                        new Bounds.Range(proven.leastRegret(), proven.mostRegret()),
                        new Bounds.Range(proven.leastRevenue(), proven.mostRevenue()),
                        proven.ranges()));
    }

    /** The most that {@link #bounds} spends. */
    static double boundingWork(double budget) {
        return stepWork(budget) * (1.0 / 8 + 2.0 / 4);
    }

    BestAssignment bestAssignment(Split split, double toBeat) {
        return new BestAssignment(market, demands, split, toBeat);
    }

    /** Of an exhaustive search; null if it found nothing. */
    @Nullable
    Bounds exactBounds(Findings findings, TierRanges ranges) {
        RegretRange regret = findings.summary().regret();
        RevenueRange revenue = findings.revenue();
        return regret == null || revenue == null
                ? null
                : bounds(
                        new Bounds.Range(regret.min(), regret.max()),
                        new Bounds.Range(revenue.min(), revenue.max()),
                        ranges);
    }

    private Bounds bounds(Bounds.Range regret, Bounds.Range revenue, TierRanges ranges) {
        List<Bounds.OfTier> tiers = IntStream.range(0, market.tierCount())
                .mapToObj(tier -> new Bounds.OfTier(
                        new Bounds.Range(ranges.leastCap(tier), ranges.mostCap(tier)),
                        ranges.leastMembers(tier),
                        ranges.mostMembers(tier)))
                .toList();
        AllowedTiers allowed = Objects.requireNonNull(ranges.allowed());
        List<Bounds.DemandGroup> groups = new ArrayList<>();
        for (int run = allowed.runs() - 1; run >= 0; run--) {
            int mask = allowed.mask(run);
            groups.add(new Bounds.DemandGroup(
                    new Bounds.Range(demands.demand(allowed.to(run) - 1), demands.demand(allowed.from(run))),
                    allowed.to(run) - allowed.from(run),
                    IntStream.range(0, market.tierCount())
                            .filter(tier -> (mask >> tier & 1) != 0)
                            .boxed()
                            .toList()));
        }
        return new Bounds(regret, revenue, tiers, groups);
    }
}
