package dev.tierlab.analysis.document;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.RegretRange;
import dev.tierlab.engine.equilibria.RevenueRange;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The equilibria at all splits. */
public record AtlasDocument(
        @Schema(
                description =
                        "True only if the search was exhaustive: of all splits with intervals, otherwise of the grid's")
        boolean complete,

        Coverage coverage,

        @Schema(description = "The assignments that have an interval; without intervals, the sum of the grid's counts")
        BigInteger count,

        BestSplits best,

        @Schema(description = "Least regret first, cut at the limit. Left out where they cannot be solved exactly")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        List<Range> intervals,

        List<GridPoint> grid) {

    /** The shares of tier 0, ends included, at which an assignment is an equilibrium. */
    @Schema(name = "Interval")
    public record Range(String assignment, double from, double to) {}

    /** The split to choose by its best, mean and worst equilibrium; null if no split has one. */
    public record BestSplits(
            @Nullable ChosenSplit min,
            @Nullable ChosenSplit mean,
            @Nullable ChosenSplit max) {}

    /** A split, and its total regret and revenue by one criterion. The worst case has the proven bounds, if there are any. */
    public record ChosenSplit(
            List<Double> split, double regret, @Nullable Double revenue) {}

    /** The equilibria at one split of the grid, in figures. */
    public record GridPoint(
            List<Double> split,
            boolean complete,
            Coverage coverage,
            BigInteger count,
            @Nullable RegretRange regret,
            @Nullable RevenueRange revenue,
            @Nullable BoundsDocument bounds) {}

    public static AtlasDocument of(DetailedAtlas found) {
        Atlas atlas = found.atlas();
        return new AtlasDocument(
                atlas.coverage() == Coverage.EXHAUSTIVE,
                atlas.coverage(),
                atlas.count(),
                new BestSplits(
                        best(found, Criterion.BEST_CASE),
                        best(found, Criterion.MEAN),
                        best(found, Criterion.WORST_CASE)),
                atlas.exactIntervals()
                        ? Documents.lazyList(
                                atlas.intervals(),
                                each -> new Range(each.assignment().toString(), each.from(), each.to()))
                        : null,
                Documents.lazyList(
                        atlas.grid(),
                        point -> new GridPoint(
                                point.split().shares(),
                                point.coverage() == Coverage.EXHAUSTIVE,
                                point.coverage(),
                                point.count(),
                                point.regret(),
                                found.revenueAt(point.split()),
                                BoundsDocument.of(
                                        point, found.revenueAt(point.split()), found.boundsAt(point.split())))));
    }

    private static @Nullable ChosenSplit best(DetailedAtlas found, Criterion criterion) {
        BestSplit best = found.atlas().best().get(criterion);
        return best == null
                ? null
                : new ChosenSplit(best.split().shares(), best.regret(), found.revenueAt(best.split(), criterion));
    }
}
