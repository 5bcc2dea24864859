package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Split;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The figures of a search at one split, and the equilibria that it listed, least regret first. */
record Findings(
        SplitSummary summary,
        @Nullable RevenueRange revenue,
        @Nullable Bounds bounds,
        List<Equilibrium> equilibria) {
    static Findings none(Split split, Coverage coverage) {
        return new SplitTally().findings(split, coverage, List.of());
    }

    boolean isExhaustive() {
        return summary.coverage() == Coverage.EXHAUSTIVE;
    }

    /** Figures that are only estimated, from a smaller market, are brought within what is proven of this one. */
    Findings with(@Nullable Bounds proven) {
        RegretRange regret = summary.regret();
        if (proven == null || regret == null || revenue == null || summary.coverage() != Coverage.ESTIMATED) {
            return new Findings(summary, revenue, proven, equilibria);
        }
        Bounds.Range regrets = proven.regret();
        Bounds.Range revenues = proven.revenue();
        return new Findings(
                new SplitSummary(
                        summary.split(),
                        summary.coverage(),
                        summary.count(),
                        new RegretRange(
                                regrets.clamp(regret.min()),
                                regrets.clamp(regret.mean()),
                                regrets.clamp(regret.max()))),
                new RevenueRange(
                        revenues.clamp(revenue.min()),
                        revenues.clamp(revenue.mean()),
                        revenues.clamp(revenue.max()),
                        revenues.clamp(revenue.atLeastRegret())),
                proven,
                equilibria);
    }

    /** The first search of a split stands. */
    void addRevenueTo(Map<Split, RevenueRange> revenues) {
        if (revenue != null) {
            revenues.putIfAbsent(summary.split(), revenue);
        }
    }
}
