package dev.tierlab.web.equilibria;

import static dev.tierlab.analysis.chart.Series.column;

import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.analysis.equilibria.RevenueFloor;
import dev.tierlab.analysis.equilibria.Splits;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.Interval;
import dev.tierlab.engine.equilibria.RevenueRange;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.chart.Chart;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws an atlas, and finds what lies under a place on its charts. */
final class AtlasPlots {
    private static final int MOST_BARS = 128;
    private static final int MOST_POINTS = 501;
    private static final double HALF_BAR = 0.36;

    /** Longer names would widen the axis, and the chart below would no longer line up. */
    private static final int LONGEST_NAME = 6;

    private static final int MOST_NAMES = 16;

    private final Market market;
    private final DetailedAtlas search;
    private final Atlas atlas;
    private final RevenueFloor floor;
    private final List<Interval> bars;
    private final List<Assignment> rows;

    AtlasPlots(Market market, DetailedAtlas search, RevenueFloor floor) {
        this.floor = floor;
        this.market = market;
        this.search = search;
        atlas = search.atlas();
        bars = listsAll() && atlas.intervals().size() <= MOST_BARS
                ? atlas.intervals().stream()
                        .sorted(Comparator.comparingDouble(each -> each.from() + each.to()))
                        .toList()
                : List.of();
        rows = bars.stream().map(Interval::assignment).distinct().toList();
    }

    boolean listsAll() {
        return !atlas.exactIntervals()
                || atlas.count().equals(BigInteger.valueOf(atlas.intervals().size()));
    }

    boolean hasBars() {
        return !bars.isEmpty();
    }

    Plot bars(Optional<Assignment> chosen, Map<Assignment, Split> restPoints) {
        Axis names = market.size() <= LONGEST_NAME && rows.size() <= MOST_NAMES
                ? Axis.categories(
                        "Assignment", rows.stream().map(Assignment::toString).toList())
                : Axis.categories("Assignments", Collections.nCopies(rows.size(), ""));
        Plot plot = new Plot(shareAxis(0), names).add(boxes("Equilibrium", bars));
        List<Interval> explained = bars.stream()
                .filter(bar -> chosen.equals(Optional.of(bar.assignment())))
                .toList();
        if (!explained.isEmpty()) {
            plot.add(boxes("Explained below", explained).tone(Series.Tone.SECONDARY));
        }
        List<Assignment> resting = rows.stream().filter(restPoints::containsKey).toList();
        return resting.isEmpty()
                ? plot
                : plot.add(Series.dots(
                                "Rest point",
                                column(
                                        resting,
                                        each -> Objects.requireNonNull(restPoints.get(each))
                                                .share(0)),
                                column(resting, rows::indexOf))
                        .tone(Series.Tone.INK)
                        .notes(resting.stream()
                                .map(each -> "The ISP would keep this split for " + each)
                                .toList()));
    }

    Optional<Interval> barAt(Chart.Point point) {
        return bars.stream()
                .filter(bar -> rows.indexOf(bar.assignment()) == Math.round(point.y()))
                .filter(bar -> bar.from() <= point.x() && point.x() <= bar.to())
                .findFirst();
    }

    Plot density(int tier, Criterion criterion) {
        List<SplitSummary> points = profile(tier, criterion);
        String title = atlas.coverage() == Coverage.EXHAUSTIVE ? "Equilibria" : "Equilibria found";
        return new Plot(shareAxis(tier), Axis.of(title, Axis.Scale.LOG).from(1))
                .add(Series.area(
                                title,
                                shares(points, tier),
                                column(points, point -> point.count().doubleValue()))
                        .notes(points.stream().map(SplitSummary::describe).toList()));
    }

    Plot band(int tier, Criterion criterion) {
        List<SplitSummary> points = profile(tier, criterion);
        double[] shares = shares(points, tier);
        Series mean = Series.line("Mean", shares, regrets(points, Criterion.MEAN))
                .notes(points.stream().map(SplitSummary::describe).toList());
        Plot plot = new Plot(shareAxis(tier), Axis.of("Total regret"))
                .add(Series.band(
                        "Best to worst",
                        shares,
                        regrets(points, Criterion.BEST_CASE),
                        regrets(points, Criterion.WORST_CASE)))
                .add(atlas.coverage() == Coverage.EXHAUSTIVE ? mean : mean.dashed());
        List<Map.Entry<Criterion, BestSplit>> best = List.copyOf(atlas.best().entrySet());
        plot.add(Series.rings(
                        "Best split",
                        column(best, each -> each.getValue().split().share(tier)),
                        column(best, each -> each.getValue().regret()))
                .tone(Series.Tone.INK)
                .notes(best.stream()
                        .map(each -> Wording.name(each.getKey()) + ": "
                                + Splits.brief(each.getValue().split()))
                        .toList()));
        List<SplitSummary> none = points.stream().filter(AtlasPlots::provesNone).toList();
        double lowest = Arrays.stream(regrets(points, Criterion.BEST_CASE))
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        return none.isEmpty()
                ? plot
                : plot.add(Series.dots("None exists", shares(none, tier), column(none, point -> lowest))
                        .tone(Series.Tone.BAD));
    }

    boolean hasRevenue() {
        return atlas.grid().stream()
                .map(point -> search.revenueAt(point.split()))
                .anyMatch(revenue -> revenue != null && revenue.max() > 0);
    }

    /** At the splits of {@link #band}. */
    Plot revenue(int tier, Criterion criterion) {
        List<SplitSummary> points = profile(tier, criterion);
        double[] shares = shares(points, tier);
        Series mean = Series.line("Mean", shares, revenues(points, RevenueRange::mean));
        List<BestSplit> best = Stream.ofNullable(atlas.best().get(criterion)).toList();
        Plot plot = new Plot(shareAxis(tier), Axis.of(floor.money().title("Revenue")))
                .add(Series.band(
                                "Least to most",
                                shares,
                                revenues(points, RevenueRange::min),
                                revenues(points, RevenueRange::max))
                        .tone(Series.Tone.GOOD))
                .add((atlas.coverage() == Coverage.EXHAUSTIVE ? mean : mean.dashed()).tone(Series.Tone.GOOD))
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

    private double[] revenues(List<SplitSummary> points, ToDoubleFunction<RevenueRange> part) {
        return column(points, point -> {
            RevenueRange revenue = search.revenueAt(point.split());
            return revenue == null ? Double.NaN : part.applyAsDouble(revenue);
        });
    }

    private String earning(SplitSummary point, Criterion criterion) {
        RevenueRange revenue = search.revenueAt(point.split());
        return revenue == null ? "" : "Revenue " + floor.money().amount(revenue.by(criterion)) + ". ";
    }

    /** Three tiers: the first two shares are the axes, and the third has the rest. */
    Plot triangle(Criterion criterion, Split chosen) {
        List<SplitSummary> onGrid = atlas.grid().stream()
                .filter(point -> !Splits.isOffGrid(point.split(), atlas))
                .toList();
        List<SplitSummary> found = onGrid.stream()
                .filter(point -> point.regret() != null && floor.admits(search, point.split(), criterion))
                .toList();
        double[] regrets = regrets(found, criterion);
        double[] ranked = Arrays.stream(regrets).sorted().toArray();
        // By rank, since a few starved corners would otherwise take up the whole range of colour.
        double[] strengths = Arrays.stream(regrets)
                .map(regret ->
                        0.06 + 0.94 * Math.pow(1 - (double) Arrays.binarySearch(ranked, regret) / ranked.length, 2))
                .toArray();
        Plot plot = new Plot(shareAxis(0), shareAxis(1))
                .add(cells("Total regret", found)
                        .weights(strengths)
                        .withoutLegend()
                        .notes(IntStream.range(0, found.size())
                                .mapToObj(index -> Splits.brief(found.get(index).split()) + ": "
                                        + Wording.regret(regrets[index]) + ". " + earning(found.get(index), criterion)
                                        + found.get(index).describe())
                                .toList()));
        List<SplitSummary> tooLittle = onGrid.stream()
                .filter(point -> point.regret() != null && !floor.admits(search, point.split(), criterion))
                .toList();
        if (!tooLittle.isEmpty()) {
            plot.add(cells("Below the floor", tooLittle)
                    .tone(Series.Tone.NEUTRAL)
                    .notes(tooLittle.stream()
                            .map(point -> Splits.brief(point.split()) + ". " + earning(point, criterion))
                            .toList()));
        }
        List<SplitSummary> none = onGrid.stream().filter(AtlasPlots::provesNone).toList();
        if (!none.isEmpty()) {
            plot.add(cells("None exists", none).tone(Series.Tone.BAD));
        }
        List<Split> best = Stream.ofNullable(atlas.best().get(criterion))
                .map(BestSplit::split)
                .toList();
        return plot.add(Series.rings(
                                "Best split",
                                column(best, split -> split.share(0)),
                                column(best, split -> split.share(1)))
                        .tone(Series.Tone.INK))
                .add(Series.dots("Chosen", new double[] {chosen.share(0)}, new double[] {chosen.share(1)})
                        .tone(Series.Tone.SECONDARY));
    }

    /** The split at a place on the share axis: a recommended one if it is exactly there. */
    Split splitAlong(double share, int tier, Criterion criterion) {
        return Stream.concat(Stream.ofNullable(atlas.best().get(criterion)), atlas.best().values().stream())
                .map(BestSplit::split)
                .filter(split -> split.share(tier) == share)
                .findFirst()
                .orElseGet(() -> Splits.along(search, tier, criterion, floor, share));
    }

    private Series boxes(String name, List<Interval> shown) {
        // A run on a grid stands for the half step on either side, without which a single point would not show.
        double margin = atlas.exactIntervals() ? 0 : Splits.step(atlas) / 2;
        return Series.boxes(
                        name,
                        column(shown, bar -> Math.max(0, bar.from() - margin)),
                        column(shown, bar -> Math.min(1, bar.to() + margin)),
                        column(shown, bar -> rows.indexOf(bar.assignment()) - HALF_BAR),
                        column(shown, bar -> rows.indexOf(bar.assignment()) + HALF_BAR))
                .notes(shown.stream()
                        .map(bar -> bar.assignment() + " from " + Formats.percent(bar.from()) + " to "
                                + Formats.percent(bar.to()))
                        .toList());
    }

    private Series cells(String name, List<SplitSummary> points) {
        double half = Splits.step(atlas) / 2;
        return Series.boxes(
                name,
                column(points, point -> Math.max(0, point.split().share(0) - half)),
                column(points, point -> Math.min(1, point.split().share(0) + half)),
                column(points, point -> Math.max(0, point.split().share(1) - half)),
                column(points, point -> Math.min(1, point.split().share(1) + half)));
    }

    private List<SplitSummary> profile(int tier, Criterion criterion) {
        List<SplitSummary> all = Splits.profile(search, tier, criterion, floor);
        int shown = Math.min(MOST_POINTS, all.size());
        return IntStream.range(0, shown)
                .mapToObj(index -> all.get(index * (all.size() - 1) / (shown - 1)))
                .toList();
    }

    private Axis shareAxis(int tier) {
        return Axis.of(market.tiers().get(tier).name() + " share of capacity", Axis.Scale.PERCENT)
                .range(0, 1);
    }

    private static boolean provesNone(SplitSummary point) {
        return point.coverage() == Coverage.EXHAUSTIVE && point.count().signum() == 0;
    }

    private static double[] shares(List<SplitSummary> points, int tier) {
        return column(points, point -> point.split().share(tier));
    }

    private static double[] regrets(List<SplitSummary> points, Criterion criterion) {
        return column(points, point -> point.regret() == null ? Double.NaN : criterion.of(point.regret()));
    }
}
