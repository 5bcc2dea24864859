package dev.tierlab.analysis.game;

import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A game's flows as columns of tiers, joined by ribbons as thick as the subscribers that they carry. */
public final class FlowDiagram {
    private static final double HALF_BAR = 0.09;

    /** Of the height, for the gaps between a column's tiers. */
    private static final double GAPS = 0.26;

    private static final double STAYERS_OPACITY = 0.2;
    private static final double MOVERS_OPACITY = 0.8;

    /** Heights are those of the ribbon's middle, at its two ends. */
    private record Ribbon(int stage, int from, int to, int count, double leaves, double arrives) {}

    private final Scenario scenario;
    private final TierFlows flows;
    private final int tiers;
    private final double perSubscriber;
    private final List<Ribbon> ribbons = new ArrayList<>();

    public FlowDiagram(Scenario scenario, TierFlows flows) {
        this.scenario = scenario;
        this.flows = flows;
        this.tiers = scenario.tiers().size();
        this.perSubscriber = (1 - GAPS) / scenario.subscriberSource().size();
        IntStream.range(0, flows.stages()).forEach(this::layOut);
    }

    public Plot plot() {
        List<String> columns = IntStream.rangeClosed(0, flows.stages())
                .mapToObj(column -> column == 0 ? "Start" : Formats.count(flows.round(column)))
                .toList();
        Plot plot = new Plot(Axis.categories("After round", columns), Axis.unmarked());
        // Those who move are drawn over those who stay.
        IntStream.range(0, tiers).forEach(tier -> plot.add(ribbons(tier, false)));
        IntStream.range(0, tiers).forEach(tier -> plot.add(ribbons(tier, true)));
        IntStream.range(0, tiers).forEach(tier -> plot.add(bars(tier)));
        return plot;
    }

    public Table table() {
        return Table.of(
                scenario.name() + " flows",
                List.of("First round", "Last round", "From", "To", "Subscribers"),
                ribbons,
                ribbon -> Table.row(
                        flows.round(ribbon.stage()) + 1,
                        flows.round(ribbon.stage() + 1),
                        name(ribbon.from()),
                        name(ribbon.to()),
                        ribbon.count()));
    }

    /** Ribbons leave and arrive in the order of the tiers at their other ends, so that few cross. */
    private void layOut(int stage) {
        double[] arrived = IntStream.range(0, tiers)
                .mapToDouble(to -> bottom(stage + 1, to))
                .toArray();
        for (int from = 0; from < tiers; from++) {
            double left = bottom(stage, from);
            for (int to = 0; to < tiers; to++) {
                int count = flows.count(stage, from, to);
                double thickness = count * perSubscriber;
                if (count > 0) {
                    ribbons.add(new Ribbon(stage, from, to, count, left + thickness / 2, arrived[to] + thickness / 2));
                }
                left += thickness;
                arrived[to] += thickness;
            }
        }
    }

    private double bottom(int column, int tier) {
        int below = IntStream.range(0, tier)
                .map(lower -> flows.members(column, lower))
                .sum();
        return -0.5 + below * perSubscriber + GAPS * (tiers == 1 ? 0.5 : (double) tier / (tiers - 1));
    }

    private Series ribbons(int from, boolean movers) {
        List<Ribbon> own = ribbons.stream()
                .filter(ribbon -> ribbon.from() == from && (ribbon.to() != from) == movers)
                .toList();
        return Series.ribbons(
                        name(from),
                        Series.column(own, ribbon -> ribbon.stage() + HALF_BAR),
                        Series.column(own, ribbon -> ribbon.stage() + 1 - HALF_BAR),
                        Series.column(own, Ribbon::leaves),
                        Series.column(own, Ribbon::arrives),
                        Series.column(own, ribbon -> ribbon.count() * perSubscriber))
                .weights(Series.column(own, ribbon -> movers ? MOVERS_OPACITY : STAYERS_OPACITY))
                .notes(own.stream().map(this::note).toList())
                .tier(from)
                .withoutLegend();
    }

    private String note(Ribbon ribbon) {
        int first = flows.round(ribbon.stage()) + 1;
        int last = flows.round(ribbon.stage() + 1);
        return Formats.count(ribbon.count())
                + (ribbon.from() == ribbon.to() ? " still here" : " to " + name(ribbon.to()))
                + (first == last ? " in round " : " over rounds " + Formats.count(first) + " to ")
                + Formats.count(last);
    }

    private Series bars(int tier) {
        List<Integer> filled = IntStream.rangeClosed(0, flows.stages())
                .filter(column -> flows.members(column, tier) > 0)
                .boxed()
                .toList();
        return Series.boxes(
                        name(tier),
                        Series.column(filled, column -> column - HALF_BAR),
                        Series.column(filled, column -> column + HALF_BAR),
                        Series.column(filled, column -> bottom(column, tier)),
                        Series.column(
                                filled, column -> bottom(column, tier) + flows.members(column, tier) * perSubscriber))
                .weights(Series.column(filled, column -> 1))
                .labels(filled.stream()
                        .map(column -> brief(flows.members(column, tier)))
                        .toList())
                .notes(filled.stream()
                        .map(column -> Formats.count(flows.members(column, tier), "member")
                                + (column == 0
                                        ? " at the start"
                                        : " after round " + Formats.count(flows.round(column))))
                        .toList())
                .tier(tier);
    }

    /** At most five characters. */
    private static String brief(int count) {
        if (count < 10_000) {
            return Formats.count(count);
        }
        return count < 999_500 ? Formats.number(count / 1e3) + "K" : Formats.number(count / 1e6) + "M";
    }

    private String name(int tier) {
        return scenario.tiers().get(tier).name();
    }
}
