package dev.tierlab.analysis.equilibria;

import dev.tierlab.analysis.ResultFormat;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.DetailedSplit;
import dev.tierlab.engine.equilibria.Equilibrium;
import dev.tierlab.engine.equilibria.Interval;
import dev.tierlab.engine.equilibria.Optimum;
import dev.tierlab.engine.equilibria.RevenueRange;
import dev.tierlab.engine.equilibria.SplitResult;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Split;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Searches are stored as release 1.0.0 stored them, with more fields for revenue and bounds, so one reader opens both. */
final class StoredSearches {
    static final ResultFormat<DetailedSplit> SPLIT = storedAs(OneSplit.class, OneSplit::of, OneSplit::open);
    static final ResultFormat<DetailedAtlas> ATLAS = storedAs(AllSplits.class, AllSplits::of, AllSplits::open);

    private StoredSearches() {}

    record OneSplit(
            SplitSummary summary,
            List<Equilibrium> equilibria,
            @Nullable Optimum optimum,
            @Nullable RevenueRange revenue,
            @Nullable Bounds bounds) {
        static OneSplit of(DetailedSplit found) {
            SplitResult result = found.result();
            return new OneSplit(
                    result.summary(), result.equilibria(), result.optimum(), found.revenue(), found.bounds());
        }

        DetailedSplit open() {
            return new DetailedSplit(new SplitResult(summary, equilibria, optimum), revenue, bounds);
        }
    }

    record SplitRevenue(Split split, RevenueRange revenue) {}

    record SplitBounds(Split split, Bounds bounds) {}

    record AllSplits(
            Coverage coverage,
            boolean exactIntervals,
            BigInteger count,
            List<Interval> intervals,
            List<SplitSummary> grid,
            Map<Criterion, BestSplit> best,
            Map<Criterion, BestSplit> rounded,
            @Nullable List<SplitRevenue> revenues,
            @Nullable List<SplitBounds> bounds) {
        static AllSplits of(DetailedAtlas found) {
            Atlas atlas = found.atlas();
            return new AllSplits(
                    atlas.coverage(),
                    atlas.exactIntervals(),
                    atlas.count(),
                    atlas.intervals(),
                    atlas.grid(),
                    atlas.best(),
                    atlas.rounded(),
                    found.revenues().entrySet().stream()
                            .map(each -> new SplitRevenue(each.getKey(), each.getValue()))
                            .toList(),
                    found.bounds().entrySet().stream()
                            .map(each -> new SplitBounds(each.getKey(), each.getValue()))
                            .toList());
        }

        DetailedAtlas open() {
            Map<Split, RevenueRange> bySplit = new LinkedHashMap<>();
            if (revenues != null) {
                revenues.forEach(each -> bySplit.put(each.split(), each.revenue()));
            }
            Map<Split, Bounds> proven = new LinkedHashMap<>();
            if (bounds != null) {
                bounds.forEach(each -> proven.put(each.split(), each.bounds()));
            }
            return new DetailedAtlas(
                    new Atlas(coverage, exactIntervals, count, intervals, grid, best, rounded), bySplit, proven);
        }
    }

    private static <R, S> ResultFormat<R> storedAs(Class<S> type, Function<R, S> store, Function<S, R> open) {
        ResultFormat<S> json = ResultFormat.json(type);
        return new ResultFormat<>() {
            @Override
            public void write(R result, OutputStream out) throws IOException {
                json.write(store.apply(result), out);
            }

            @Override
            public R read(InputStream in) throws IOException {
                return open.apply(json.read(in));
            }
        };
    }
}
