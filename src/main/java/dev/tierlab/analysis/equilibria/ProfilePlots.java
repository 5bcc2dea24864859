package dev.tierlab.analysis.equilibria;

import static dev.tierlab.analysis.chart.Series.column;

import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.RevenueRange;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Market;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An atlas along one tier's share, with the rest split at its best: the equilibria found, inside the proven bounds. */
public final class ProfilePlots {
    private static final int MOST_POINTS = 501;

    private final Market market;
    private final DetailedAtlas search;
    private final Atlas atlas;
    private final RevenueFloor floor;
    private final int tier;
    private final Criterion criterion;
    private final List<SplitSummary> points;
    private final double[] shares;

    public ProfilePlots(Market market, DetailedAtlas search, RevenueFloor floor, int tier, Criterion criterion) {
        this.market = market;
        this.search = search;
        this.floor = floor;
        this.tier = tier;
        this.criterion = criterion;
        atlas = search.atlas();
        List<SplitSummary> all = Splits.profile(search, tier, criterion, floor);
        int shown = Math.min(MOST_POINTS, all.size());
        points = IntStream.range(0, shown)
                .mapToObj(index -> all.get(index * (all.size() - 1) / (shown - 1)))
                .toList();
        shares = column(points, point -> point.split().share(tier));
    }

    public static Axis shareAxis(Market market, int tier) {
        return Axis.of(market.tiers().get(tier).name() + " share of capacity", Axis.Scale.PERCENT)
                .range(0, 1);
    }

    public static boolean provesNone(SplitSummary point) {
        return point.coverage() == Coverage.EXHAUSTIVE && point.count().signum() == 0;
    }

    public String regretTitle() {
        return market.tierCount() == 2
                ? "Total regret of the equilibria"
                : "Total regret, with the rest split at its best";
    }

    public Plot count() {
        String title = atlas.coverage() == Coverage.EXHAUSTIVE ? "Equilibria" : "Equilibria found";
        return new Plot(shareAxis(market, tier), Axis.of(title, Axis.Scale.LOG).from(1))
                .add(Series.area(
                                title,
                                shares,
                                column(points, point -> point.count().doubleValue()))
                        .notes(points.stream().map(SplitSummary::describe).toList()));
    }

    public Plot regret() {
        Series mean = Series.line("Mean", shares, regrets(Criterion.MEAN))
                .notes(points.stream().map(SplitSummary::describe).toList());
        Plot plot = withBounds(Axis.of("Total regret"), Bounds::regret)
                .add(Series.band(
                        "Best to worst" + found(), shares, regrets(Criterion.BEST_CASE), regrets(Criterion.WORST_CASE)))
                .add(dashedUnlessExact(mean));
        List<Map.Entry<Criterion, BestSplit>> best = atlas.best().entrySet().stream()
                .filter(each -> each.getKey() == criterion || isOnProfile(each.getValue()))
                .toList();
        plot.add(Series.rings(
                        "Best split",
                        column(best, each -> each.getValue().split().share(tier)),
                        column(best, each -> each.getValue().regret()))
                .tone(Series.Tone.INK)
                .notes(best.stream()
                        .map(each -> AtlasWords.name(each.getKey()) + ": "
                                + Splits.brief(each.getValue().split()))
                        .toList()));
        List<SplitSummary> none =
                points.stream().filter(ProfilePlots::provesNone).toList();
        double lowest = Arrays.stream(regrets(Criterion.BEST_CASE))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return none.isEmpty()
                ? plot
                : plot.add(Series.dots(
                                "None exists",
                                column(none, point -> point.split().share(tier)),
                                column(none, point -> lowest))
                        .tone(Series.Tone.BAD));
    }

    public Plot revenue() {
        Series mean = Series.line("Mean", shares, revenues(RevenueRange::mean));
        List<BestSplit> best = Stream.ofNullable(atlas.best().get(criterion)).toList();
        Plot plot = withBounds(Axis.of(floor.money().title("Revenue")), Bounds::revenue)
                .add(Series.band(
                                "Least to most" + found(),
                                shares,
                                revenues(RevenueRange::min),
                                revenues(RevenueRange::max))
                        .tone(Series.Tone.GOOD))
                .add(dashedUnlessExact(mean).tone(Series.Tone.GOOD))
                .add(Series.rings(
                                "Best split",
                                column(best, each -> each.split().share(tier)),
                                column(
                                        best,
                                        each -> Objects.requireNonNullElse(
                                                search.revenueAt(each.split(), criterion), Double.NaN)))
                        .tone(Series.Tone.INK));
        return floor.isSet() ? plot.markY(floor.amount(), "Floor") : plot.markY(floor.today(), "Today");
    }

    /** Where every point was searched in full, the bounds are the equilibria's own range, and are not drawn twice. */
    private Plot withBounds(Axis axis, Function<Bounds, Bounds.Range> range) {
        Plot plot = new Plot(shareAxis(market, tier), axis);
        boolean telling = points.stream()
                .anyMatch(point -> point.coverage() != Coverage.EXHAUSTIVE && search.boundsAt(point.split()) != null);
        return telling
                ? plot.add(Series.band(
                                "Proven bounds",
                                shares,
                                bounds(range.andThen(Bounds.Range::min)),
                                bounds(range.andThen(Bounds.Range::max)))
                        .tone(Series.Tone.SECONDARY))
                : plot;
    }

    /** With three tiers or more, another criterion's best split may divide the rest differently. */
    private boolean isOnProfile(BestSplit best) {
        return market.tierCount() == 2
                || points.stream().anyMatch(point -> point.split().equals(best.split()));
    }

    private boolean isExact() {
        return points.stream().allMatch(point -> point.coverage() == Coverage.EXHAUSTIVE);
    }

    private String found() {
        return isExact() ? "" : " found";
    }

    private Series dashedUnlessExact(Series mean) {
        return isExact() ? mean : mean.dashed();
    }

    private double[] bounds(Function<Bounds, Double> end) {
        return column(points, point -> {
            Bounds bounds = search.boundsAt(point.split());
            return bounds == null ? Double.NaN : end.apply(bounds);
        });
    }

    private double[] regrets(Criterion which) {
        return column(points, point -> point.regret() == null ? Double.NaN : which.of(point.regret()));
    }

    private double[] revenues(ToDoubleFunction<RevenueRange> part) {
        return column(points, point -> {
            RevenueRange revenue = search.revenueAt(point.split());
            return revenue == null ? Double.NaN : part.applyAsDouble(revenue);
        });
    }
}
