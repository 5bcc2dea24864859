package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * The atlas of any market. A first pass searches each point of a grid in full if that is quick, and otherwise proves
 * bounds and samples. If that leaves many points with loose bounds, a second pass takes the longer searches too,
 * cheapest first.
 */
final class GridSearch {
    private static final int MAX_STARTS = 32;
    private static final double SAMPLING_SHARE = 0.03;
    /** Of a point's equal share of the work, what a search in full may take in the first pass. */
    private static final double QUICK_SHARE = 0.25;
    /** Within this relative width, bounds answer for a point nearly as well as a long search would. */
    private static final double TIGHT = 0.02;
    /** The share of the points that may be left with looser bounds without a second pass. */
    private static final double LOOSE_SHARE = 0.1;
    /** Of all the work, the most that one point may take in the second pass. */
    private static final double LONGEST_SHARE = 0.04;

    private static final int POINTS_PROBED = 16;
    /** Runs are given only when no grid point has more equilibria than this. */
    private static final int MAX_FOR_RUNS = 200;

    private final Market market;
    private final SearchOptions options;
    private final List<Split> grid;
    private final double workPerPoint;
    private final double[] capacities;
    private final double tableWork;
    private final PreparedMarket prepared;
    private final Sampling sampling;

    /** What the first pass found at a split, and the work of searching it in full; infinite if done or out of reach. */
    private record Point(Findings findings, double workInFull) {}

    /** The work of each pass. */
    private record Forecast(Coverage coverage, double first, double second) {}

    /** The same for one point, if there is a second pass, and the coverage of the first. */
    private record Probe(Coverage coverage, double first, double second, boolean loose) {}

    GridSearch(PreparedMarket candidate, SearchOptions options) {
        this.market = candidate.market();
        this.options = options;
        grid = SplitGrid.of(market.tierCount(), options.step());
        workPerPoint = options.maxWork() / grid.size();
        capacities = grid.stream()
                .flatMapToDouble(split -> Arrays.stream(split.capacities(market)))
                .distinct()
                .toArray();
        Optional<FullSearch> full = candidate
                .full()
                .filter(search -> search.isBalanced()
                        || search.plans.work(capacities.length) + grid.size() * search.unprunedWork()
                                <= options.maxWork());
        prepared = new PreparedMarket(market, candidate.boxes(), full);
        tableWork = full.filter(search -> !search.isBalanced())
                .map(search -> search.plans.work(capacities.length))
                .orElse(0.0);
        sampling = Sampling.of(market, options.seed(), SAMPLING_SHARE * workPerPoint, MAX_STARTS);
    }

    WorkEstimate estimate() {
        Forecast forecast = forecast(Progress.NONE);
        return new WorkEstimate(forecast.coverage, tableWork + forecast.first + forecast.second);
    }

    /** Sizes a few points, spread over the grid, and scales up. */
    private Forecast forecast(Progress progress) {
        if (tableWork > 0) {
            return new Forecast(
                    Coverage.EXHAUSTIVE,
                    grid.size() * prepared.full().orElseThrow().unprunedWork(),
                    0);
        }
        int probed = Math.min(POINTS_PROBED, grid.size());
        List<Probe> points = IntStream.range(0, probed)
                .parallel()
                .mapToObj(index -> probe(grid.get((int) ((index + 0.5) * grid.size() / probed)), progress))
                .toList();
        double scale = (double) grid.size() / probed;
        double first = scale * points.stream().mapToDouble(Probe::first).sum();
        Coverage coverage = points.stream().map(Probe::coverage).reduce(Coverage.EXHAUSTIVE, Coverage::weaker);
        // So few points overstate a rare thing as often as not.
        if (points.stream().filter(Probe::loose).count() <= 2 * LOOSE_SHARE * probed) {
            return new Forecast(coverage, first, 0);
        }
        double second = scale
                * points.stream()
                        .mapToDouble(Probe::second)
                        .filter(Double::isFinite)
                        .sum();
        boolean all = second <= options.maxWork() && points.stream().allMatch(point -> Double.isFinite(point.second));
        return new Forecast(all ? Coverage.EXHAUSTIVE : coverage, first, Math.min(second, options.maxWork()));
    }

    private Probe probe(Split split, Progress progress) {
        SplitPlan plan = plan(split, progress);
        if (plan.isWithin(QUICK_SHARE * workPerPoint)) {
            return new Probe(Coverage.EXHAUSTIVE, plan.workSoFar() + plan.exhaustiveWork(), 0, false);
        }
        WorkEstimate sampled = plan.sampleEstimate(sampling);
        return new Probe(
                sampled.coverage(),
                plan.workSoFar() + sampled.work(),
                plan.exhaustiveWork(),
                plan.bounds(progress).filter(GridSearch::isLoose).isPresent());
    }

    DetailedAtlas run(Progress progress) {
        Forecast forecast = forecast(ProgressRange.silent(progress));
        double total = Math.max(1, tableWork + forecast.first + forecast.second);
        if (tableWork > 0) {
            try {
                prepared.full().orElseThrow().plans.fill(capacities, new ProgressRange(progress, 0, tableWork / total));
            } catch (CancellationException e) {
                return atlas(grid.stream()
                        .map(split -> Findings.none(split, Coverage.CUT_SHORT))
                        .toList());
            }
        }
        // The few points probed can miss all that need a second pass.
        double turn = 1 - Math.max(prepared.boxes() == null ? 0 : 0.05, forecast.second / total);
        List<Point> points = firstPass(new ProgressRange(progress, Math.min(turn, tableWork / total), turn));
        List<Findings> findings = points.stream().map(Point::findings).toList();
        long loose = findings.stream()
                .filter(found -> !found.isExhaustive() && found.bounds() != null && isLoose(found.bounds()))
                .count();
        if (loose > LOOSE_SHARE * grid.size()) {
            findings = secondPass(points, new ProgressRange(progress, turn, 1));
        }
        progress.report(1, "Choosing the best splits");
        return atlas(findings);
    }

    private List<Point> firstPass(Progress progress) {
        AtomicInteger done = new AtomicInteger();
        return grid.parallelStream()
                .map(split -> {
                    Point point = search(split, ProgressRange.silent(progress));
                    int count = done.incrementAndGet();
                    progress.report((double) count / grid.size(), "Split " + count + " of " + grid.size());
                    return point;
                })
                .toList();
    }

    private Point search(Split split, Progress progress) {
        if (progress.isCancelled()) {
            return new Point(Findings.none(split, Coverage.CUT_SHORT), Double.POSITIVE_INFINITY);
        }
        SplitPlan plan = plan(split, progress);
        if (plan.isWithin(QUICK_SHARE * workPerPoint)) {
            return new Point(plan.run(sampling, listed(), progress), Double.POSITIVE_INFINITY);
        }
        Findings sampled = plan.sample(sampling, 0, progress);
        return new Point(sampled, sampled.isExhaustive() ? Double.POSITIVE_INFINITY : plan.exhaustiveWork());
    }

    /** It plans each point again, since the plans of a whole grid would take too much memory. */
    private List<Findings> secondPass(List<Point> points, Progress progress) {
        List<Integer> chosen = new ArrayList<>();
        double total = 0;
        for (int index : IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(each -> points.get(each).workInFull))
                .toList()) {
            if (total + points.get(index).workInFull <= options.maxWork()) {
                total += points.get(index).workInFull;
                chosen.add(index);
            }
        }
        List<Findings> findings =
                new ArrayList<>(points.stream().map(Point::findings).toList());
        double done = 0;
        for (int turn = 0; turn < chosen.size(); turn++) {
            int index = chosen.get(turn);
            progress.report(done / total, "Counting in full at split " + (turn + 1) + " of " + chosen.size());
            Progress silent = ProgressRange.silent(progress);
            plan(grid.get(index), silent)
                    .exhaustive()
                    .map(search -> search.run(listed(), silent))
                    .filter(Findings::isExhaustive)
                    .ifPresent(found -> findings.set(index, found));
            if (progress.isCancelled()) {
                findings.set(index, Findings.none(grid.get(index), Coverage.CUT_SHORT));
                break;
            }
            done += points.get(index).workInFull;
        }
        return findings;
    }

    private SplitPlan plan(Split split, Progress progress) {
        double inFull = tableWork > 0 ? options.maxWork() : Math.max(workPerPoint, LONGEST_SHARE * options.maxWork());
        return new SplitPlan(prepared, split, workPerPoint, inFull, progress);
    }

    private static boolean isLoose(Bounds bounds) {
        return bounds.regret().relativeWidth() > TIGHT;
    }

    private int listed() {
        boolean forRuns = market.tierCount() == 2
                && (long) grid.size() * MAX_FOR_RUNS * market.size() <= SearchOptions.MAX_LISTED_DIGITS;
        return forRuns ? MAX_FOR_RUNS : 0;
    }

    private DetailedAtlas atlas(List<Findings> points) {
        List<SplitSummary> summaries = points.stream().map(Findings::summary).toList();
        boolean cutShort = summaries.stream().anyMatch(point -> point.coverage() == Coverage.CUT_SHORT);
        Coverage coverage = cutShort
                ? Coverage.CUT_SHORT
                : summaries.stream().map(SplitSummary::coverage).reduce(Coverage.EXHAUSTIVE, Coverage::weaker);
        boolean allListed = points.stream()
                .allMatch(point -> point.summary()
                        .count()
                        .equals(BigInteger.valueOf(point.equilibria().size())));
        Map<Split, Bounds> bounds = new LinkedHashMap<>();
        points.forEach(point -> bounds.computeIfAbsent(point.summary().split(), split -> point.bounds()));
        Map<Criterion, BestSplit> best = Recommendations.among(summaries, bounds);
        Atlas atlas = new Atlas(
                coverage,
                false,
                summaries.stream().map(SplitSummary::count).reduce(BigInteger.ZERO, BigInteger::add),
                coverage == Coverage.EXHAUSTIVE && allListed ? runs(points) : List.of(),
                summaries,
                best,
                best);
        Map<Split, RevenueRange> revenues = new HashMap<>();
        points.forEach(point -> point.addRevenueTo(revenues));
        return DetailedAtlas.of(atlas, revenues, bounds);
    }

    private List<Interval> runs(List<Findings> points) {
        List<Interval> runs = new ArrayList<>();
        Map<Assignment, Interval> open = new HashMap<>();
        for (Findings point : points) {
            double share = point.summary().split().share(0);
            Map<Assignment, Interval> continued = new HashMap<>();
            for (Equilibrium found : point.equilibria()) {
                Interval before = open.remove(found.assignment());
                continued.put(
                        found.assignment(),
                        before == null
                                ? new Interval(found.assignment(), share, share, found.regret())
                                : new Interval(
                                        found.assignment(),
                                        before.from(),
                                        share,
                                        Math.min(before.leastRegret(), found.regret())));
            }
            runs.addAll(open.values());
            open = continued;
        }
        runs.addAll(open.values());
        return runs.stream()
                .sorted(Interval.LEAST_REGRET_FIRST)
                .limit(options.listed(market))
                .toList();
    }
}
