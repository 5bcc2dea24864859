package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Split;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The atlas of two tiers under the balanced rule: exact intervals, and recommendations that look between grid points. */
final class IntervalSearch {
    /** With no more interval ends than this, both sides of each are tried as the split to recommend. */
    static final int MAX_ENDS_TRIED = 4096;

    private static final double DEFAULT_STEP = 0.002;
    private static final int ZOOMS = 8;
    private static final int POINTS_EACH_SIDE = 2;
    private static final double WALK_SHARE = 0.8;
    private static final double AS_GOOD = 1e-7;
    private static final double NEARLY_AS_GOOD = 1e-3;

    private final PreparedMarket prepared;
    private final FullSearch full;
    private final SearchOptions options;
    private final int[] gridTicks;
    private final double work;

    /** At every split tried so far. */
    private final Map<Split, RevenueRange> revenues = new HashMap<>();

    private IntervalSearch(PreparedMarket prepared, FullSearch full, SearchOptions options) {
        this.prepared = prepared;
        this.full = full;
        this.options = options;
        gridTicks = SplitGrid.of(2, options.step() == 0 ? DEFAULT_STEP : options.step()).stream()
                .mapToInt(split -> SplitGrid.ticks(split.share(0)))
                .toArray();
        work = SearchTree.estimate(new IntervalWalk(full.whole, gridTicks, shortlist(0)), options.maxWork());
    }

    /** Empty where intervals do not apply, or would take more work than allowed. */
    static Optional<IntervalSearch> of(PreparedMarket prepared, SearchOptions options) {
        return prepared.full()
                .filter(full -> full.isBalanced() && full.market.tierCount() == 2)
                .map(full -> new IntervalSearch(prepared, full, options))
                .filter(search -> search.work() <= options.maxWork());
    }

    double work() {
        return work / WALK_SHARE;
    }

    DetailedAtlas run(Progress progress) {
        Shortlist<Interval> shortlist = shortlist(options.listed(full.market));
        IntervalWalk all = new IntervalWalk(full.whole, gridTicks, shortlist);
        boolean finished = SearchTree.walk(
                () -> new IntervalWalk(full.whole, gridTicks, shortlist),
                part -> merge(part, all),
                // Each branch holds a tally for every grid point, so a fine grid gets fewer branches.
                work / (1 + gridTicks.length / 200.0),
                options.maxWork(),
                new ProgressRange(progress, 0, WALK_SHARE),
                "Solving each assignment's interval");
        Coverage coverage = finished ? Coverage.EXHAUSTIVE : Coverage.CUT_SHORT;
        List<SplitSummary> grid = keepRevenues(IntStream.range(0, gridTicks.length)
                .mapToObj(
                        point -> all.tallies[point].findings(SplitGrid.twoTiers(gridTicks[point]), coverage, List.of()))
                .toList());
        List<SplitSummary> tried = new ArrayList<>(grid);
        if (finished) {
            refine(tried, all, new ProgressRange(progress, WALK_SHARE, 1));
        }
        Map<Criterion, BestSplit> best = Recommendations.among(tried);
        Map<Criterion, BestSplit> rounded = new HashMap<>(best);
        if (finished) {
            best.replaceAll((criterion, found) -> shortened(criterion, found, AS_GOOD, progress));
            rounded.replaceAll((criterion, found) -> shortened(criterion, found, NEARLY_AS_GOOD, progress));
        }
        Atlas atlas = new Atlas(
                progress.isCancelled() ? Coverage.CUT_SHORT : coverage,
                true,
                all.intervals.count(),
                shortlist.withSwaps(
                        full.equalSubscribers,
                        Interval::assignment,
                        (found, swapped) -> new Interval(swapped, found.from(), found.to(), found.leastRegret())),
                grid,
                best,
                rounded);
        return DetailedAtlas.of(atlas, revenues, Map.of());
    }

    private static Shortlist<Interval> shortlist(int limit) {
        return new Shortlist<>(limit, Interval.LEAST_REGRET_FIRST, Interval::leastRegret);
    }

    private static void merge(IntervalWalk part, IntervalWalk all) {
        for (int point = 0; point < all.tallies.length; point++) {
            all.tallies[point].add(part.tallies[point]);
        }
        all.intervals.add(part.intervals);
        if (all.ends.size() <= MAX_ENDS_TRIED) {
            all.ends.addAll(part.ends);
        }
        if (part.leastRegret < all.leastRegret) {
            all.leastRegret = part.leastRegret;
            all.leastRegretTicks = part.leastRegretTicks;
        }
    }

    /** The statistics jump at the ends of intervals and are smooth between, so it tries ends and then closes in. */
    private void refine(List<SplitSummary> tried, IntervalWalk all, Progress progress) {
        Set<Integer> seen = Arrays.stream(gridTicks).boxed().collect(Collectors.toCollection(HashSet::new));
        IntStream ends = all.ends.size() > MAX_ENDS_TRIED
                ? IntStream.of(all.leastRegretTicks)
                : all.ends.stream().flatMapToInt(end -> IntStream.of(end - 1, end, end + 1));
        tried.addAll(search(ends, seen, progress));
        int reach = gridTicks[1];
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            progress.report((double) zoom / ZOOMS, "Closing in on the best splits");
            reach /= POINTS_EACH_SIDE + 1;
            int spacing = reach;
            IntStream around = Recommendations.among(tried).values().stream()
                    .mapToInt(best -> SplitGrid.ticks(best.split().share(0)))
                    .flatMap(centre -> IntStream.rangeClosed(-POINTS_EACH_SIDE, POINTS_EACH_SIDE)
                            .map(offset -> centre + offset * spacing));
            tried.addAll(search(around, seen, progress));
        }
    }

    /** As good a split with the fewest digits, since rounding by hand could cross the end of an interval. */
    private BestSplit shortened(Criterion criterion, BestSplit best, double tolerance, Progress progress) {
        int ticks = SplitGrid.ticks(best.split().share(0));
        for (int unit = SplitGrid.TICKS / 1000; ticks % unit != 0; unit /= 10) {
            int below = ticks - ticks % unit;
            BestSplit rounded = Recommendations.among(
                            search(IntStream.of(below, below + unit), new HashSet<>(), progress))
                    .get(criterion);
            if (rounded != null && rounded.regret() <= best.regret() * (1 + tolerance)) {
                return rounded;
            }
        }
        return best;
    }

    private List<SplitSummary> search(IntStream candidates, Set<Integer> seen, Progress progress) {
        Progress silent = ProgressRange.silent(progress);
        List<Integer> fresh = candidates
                .filter(ticks -> ticks >= 0 && ticks <= SplitGrid.TICKS)
                .filter(seen::add)
                .boxed()
                .toList();
        return keepRevenues(fresh.parallelStream()
                .filter(ticks -> !progress.isCancelled())
                .flatMap(ticks -> new SplitPlan(
                                prepared, SplitGrid.twoTiers(ticks), options.maxWork(), options.maxWork(), silent)
                        .exhaustive().stream())
                .map(prepared -> prepared.run(0, silent))
                .filter(Findings::isExhaustive)
                .toList());
    }

    private List<SplitSummary> keepRevenues(List<Findings> points) {
        points.forEach(point -> point.addRevenueTo(revenues));
        return points.stream().map(Findings::summary).toList();
    }
}
