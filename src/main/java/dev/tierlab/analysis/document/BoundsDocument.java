package dev.tierlab.analysis.document;

import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.RegretRange;
import dev.tierlab.engine.equilibria.RevenueRange;
import dev.tierlab.engine.equilibria.SplitSummary;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proven ranges that hold every equilibrium at a split, found or not. */
@Schema(name = "Bounds")
public record BoundsDocument(
        @Schema(description = "No equilibrium has less total regret")
        double min,

        @Schema(description = "No equilibrium has more total regret")
        double max,

        @Schema(description = "In a cycle") @Nullable Span revenue,

        @Schema(description = "Null under the optimal rule, and on the grid of exact intervals") @Nullable
        List<TierRanges> tiers,

        @Schema(description = "How many subscribers have the same tier in every equilibrium; null as tiers is")
        @Nullable
        Integer settled,

        @Schema(description = "All subscribers, lightest first, by the tiers that they can be in; null as tiers is")
        @Nullable
        List<DemandGroup> groups) {
    /** A range, with its ends. */
    public record Span(double min, double max) {
        private static Span of(Bounds.Range range) {
            return new Span(range.min(), range.max());
        }
    }

    /** The range of a data cap. A null end is an unlimited plan. */
    public record CapSpan(@Nullable Double min, @Nullable Double max) {}

    /** A range of whole numbers, with its ends. */
    public record CountSpan(int min, int max) {}

    /** What is proven of one tier. */
    public record TierRanges(CapSpan threshold, CountSpan members) {}

    /** The subscribers whose demands lie in a range. No equilibrium has one of them in another tier than these. */
    public record DemandGroup(Span demand, int subscribers, List<Integer> tiers) {}

    /** Without {@code bounds}, an exhaustive search still proves its own ranges. Null if nothing is proven or exists. */
    static @Nullable BoundsDocument of(SplitSummary summary, @Nullable RevenueRange revenue, @Nullable Bounds bounds) {
        if (bounds != null) {
            return of(bounds);
        }
        RegretRange regret = summary.regret();
        if (regret == null || summary.coverage() != Coverage.EXHAUSTIVE) {
            return null;
        }
        Span earned = revenue == null ? null : new Span(revenue.min(), revenue.max());
        return new BoundsDocument(regret.min(), regret.max(), earned, null, null, null);
    }

    private static BoundsDocument of(Bounds bounds) {
        return new BoundsDocument(
                bounds.regret().min(),
                bounds.regret().max(),
                Span.of(bounds.revenue()),
                bounds.tiers().stream()
                        .map(tier -> new TierRanges(
                                new CapSpan(
                                        Documents.finite(tier.cap().min()),
                                        Documents.finite(tier.cap().max())),
                                new CountSpan(tier.leastMembers(), tier.mostMembers())))
                        .toList(),
                bounds.settled(),
                bounds.groups().stream()
                        .map(group -> new DemandGroup(Span.of(group.demand()), group.subscribers(), group.tiers()))
                        .toList());
    }
}
