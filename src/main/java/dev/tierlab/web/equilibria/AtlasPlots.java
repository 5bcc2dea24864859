package dev.tierlab.web.equilibria;

import static dev.tierlab.analysis.chart.Series.column;

import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.analysis.equilibria.BoundsWords;
import dev.tierlab.analysis.equilibria.ProfilePlots;
import dev.tierlab.analysis.equilibria.RevenueFloor;
import dev.tierlab.analysis.equilibria.Splits;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.BestSplit;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.Interval;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws an atlas, and finds what lies under a place on its charts. */
final class AtlasPlots {
    private static final int MOST_BARS = 128;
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

    ProfilePlots along(int tier, Criterion criterion) {
        return new ProfilePlots(market, search, floor, tier, criterion);
    }

    boolean hasRevenue() {
        return atlas.grid().stream()
                .map(point -> search.revenueAt(point.split()))
                .anyMatch(revenue -> revenue != null && revenue.max() > 0);
    }

    private String earning(SplitSummary point, Criterion criterion) {
        Double revenue = search.revenueAt(point.split(), criterion);
        return revenue == null ? "" : "Revenue " + floor.money().amount(revenue) + ". ";
    }

    private String regret(SplitSummary point, Criterion criterion, double regret) {
        boolean bound = criterion == Criterion.WORST_CASE
                && point.coverage() != Coverage.EXHAUSTIVE
                && search.boundsAt(point.split()) != null;
        return bound ? "at most " + Wording.regret(BoundsWords.roundedUp(regret)) : Wording.regret(regret);
    }

    /** Three tiers: the first two shares are the axes, and the third has the rest. */
    Plot triangle(Criterion criterion, Split chosen) {
        List<SplitSummary> onGrid = atlas.grid().stream()
                .filter(point -> !Splits.isOffGrid(point.split(), atlas))
                .toList();
        List<SplitSummary> found = onGrid.stream()
                .filter(point -> point.regret() != null && floor.admits(search, point.split(), criterion))
                .toList();
        double[] regrets = column(found, point -> Objects.requireNonNull(search.regretAt(point, criterion)));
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
                                        + regret(found.get(index), criterion, regrets[index]) + ". "
                                        + earning(found.get(index), criterion)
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
        List<SplitSummary> none =
                onGrid.stream().filter(ProfilePlots::provesNone).toList();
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

    private Axis shareAxis(int tier) {
        return ProfilePlots.shareAxis(market, tier);
    }
}
