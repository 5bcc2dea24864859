package dev.tierlab.analysis.equilibria;

import static dev.tierlab.analysis.chart.Series.column;

import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.RegretRange;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.engine.market.Split;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The bounds round the samples at every sampled split. Regret differs far more between splits than within one, so each
 * split is drawn against its own lower bound.
 */
public final class BoundsPlot {
    public static final String TITLE = "Bounds round the samples";

    private static final int MOST_POINTS = 300;
    private static final double HALF_BAR = 0.35;

    private final List<Sampled> points;

    private record Sampled(Split split, RegretRange found, Bounds.Range proven) {
        double above(double regret) {
            return regret / proven.min() - 1;
        }
    }

    private BoundsPlot(List<Sampled> points) {
        this.points = points;
    }

    /** Empty with fewer than two splits to draw. */
    public static Optional<BoundsPlot> of(DetailedAtlas search) {
        List<Sampled> all = new ArrayList<>();
        for (SplitSummary point : search.atlas().grid()) {
            RegretRange found = point.regret();
            Bounds bounds = search.boundsAt(point.split());
            if (point.coverage() == Coverage.SAMPLED
                    && found != null
                    && bounds != null
                    && bounds.regret().min() > 0) {
                all.add(new Sampled(point.split(), found, bounds.regret()));
            }
        }
        all.sort(Comparator.comparingDouble(point -> point.proven.relativeWidth()));
        int shown = Math.min(MOST_POINTS, all.size());
        return shown < 2
                ? Optional.empty()
                : Optional.of(new BoundsPlot(IntStream.range(0, shown)
                        .mapToObj(index -> all.get(index * (all.size() - 1) / (shown - 1)))
                        .toList()));
    }

    public Plot plot() {
        double[] places =
                IntStream.rangeClosed(1, points.size()).asDoubleStream().toArray();
        return new Plot(
                        Axis.of("Sampled splits, tightest first", Axis.Scale.WHOLE)
                                .range(0, places.length + 1),
                        Axis.of("Regret over its lower bound", Axis.Scale.PERCENT)
                                .from(0))
                .add(Series.band("Proven bounds", places, new double[places.length], above(point -> point.proven.max()))
                        .tone(Series.Tone.SECONDARY))
                .add(Series.boxes(
                                "Best to worst found",
                                Arrays.stream(places)
                                        .map(place -> place - HALF_BAR)
                                        .toArray(),
                                Arrays.stream(places)
                                        .map(place -> place + HALF_BAR)
                                        .toArray(),
                                above(point -> point.found.min()),
                                above(point -> point.found.max()))
                        .notes(points.stream()
                                .map(point ->
                                        Splits.brief(point.split) + ": proven " + BoundsWords.regret(point.proven))
                                .toList()));
    }

    /** The split nearest to a place on the horizontal axis. */
    public Split splitAt(double place) {
        return points.get((int) Math.max(0, Math.min(points.size() - 1, Math.round(place) - 1))).split;
    }

    private double[] above(ToDoubleFunction<Sampled> regret) {
        return column(points, point -> point.above(regret.applyAsDouble(point)));
    }
}
