package dev.tierlab.analysis.document;

import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.DetailedSplit;
import dev.tierlab.engine.equilibria.Optimum;
import dev.tierlab.engine.equilibria.RegretRange;
import dev.tierlab.engine.equilibria.RevenueRange;
import dev.tierlab.engine.equilibria.SplitResult;
import dev.tierlab.engine.equilibria.SplitSummary;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The equilibria at one split. */
public record SplitDocument(
        List<Double> split,

        @Schema(description = "True only if the search was exhaustive")
        boolean complete,

        Coverage coverage,

        @Schema(description = "Exact if complete, otherwise the number found. It can pass 64 bits")
        BigInteger count,

        @Schema(description = "Over all that were counted; null if there is none") @Nullable
        RegretRange regret,

        @Schema(description = "In a cycle, over the same; null if there is none") @Nullable
        RevenueRange revenue,

        @Schema(
                description =
                        "Proven ranges for every equilibrium, found or not. Null if none exists, or if the search was not exhaustive under the optimal rule")
        @Nullable
        BoundsDocument bounds,

        @Schema(description = "The best assignment of all, stable or not; null if not looked for") @Nullable
        BestAssignment optimum,

        @Nullable Double priceOfAnarchy,
        @Nullable Double priceOfStability,

        @Schema(description = "Least regret first, cut at the limit")
        List<Listed> equilibria) {

    /** An equilibrium, one digit a subscriber, and its total regret. */
    @Schema(name = "Equilibrium")
    public record Listed(String assignment, double regret) {}

    /** Unless it is proven, a better assignment may exist. */
    public record BestAssignment(String assignment, double regret, boolean proven) {}

    public static SplitDocument of(DetailedSplit found) {
        SplitResult result = found.result();
        SplitSummary summary = result.summary();
        Optimum optimum = result.optimum();
        return new SplitDocument(
                summary.split().shares(),
                summary.coverage() == Coverage.EXHAUSTIVE,
                summary.coverage(),
                summary.count(),
                summary.regret(),
                found.revenue(),
                BoundsDocument.of(summary, found.revenue(), found.bounds()),
                optimum == null
                        ? null
                        : new BestAssignment(optimum.assignment().toString(), optimum.regret(), optimum.proven()),
                Documents.finite(result.priceOfAnarchy().orElse(Double.NaN)),
                Documents.finite(result.priceOfStability().orElse(Double.NaN)),
                Documents.lazyList(
                        result.equilibria(),
                        each -> new Listed(each.assignment().toString(), each.regret())));
    }
}
