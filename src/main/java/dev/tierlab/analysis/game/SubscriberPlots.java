package dev.tierlab.analysis.game;

import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.analysis.game.RegretScatter.Mark;
import dev.tierlab.analysis.market.DemandScale;
import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.game.TierState;
import dev.tierlab.engine.market.Population;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.text.Formats;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The two pictures of one step's subscribers along their demand: in a row for each tier, and by their regret. */
public final class SubscriberPlots {
    /** Marks keep to this part of a row, around its number, and leave the top to the cap's label. */
    private static final double ROW_BOTTOM = -0.4;

    private static final double ROW_HEIGHT = 0.6;
    private static final double ROW_MIDDLE = ROW_BOTTOM + ROW_HEIGHT / 2;

    /** Steps of this size never bunch, so neighbours in demand stand apart. */
    private static final double GOLDEN_RATIO = 0.618_033_988_749_895;

    private static final double TRAIL_OPACITY = 0.55;
    private static final double BAR_OPACITY = 0.55;

    private final Scenario scenario;
    private final DemandScale scale;
    private final Snapshot snapshot;
    private final RegretScatter scatter;
    private final Offer capsBefore;
    private final OptionalInt followed;

    /** Each subscriber's height in its row, which is the same at every step; empty for a market in bins. */
    private final double[] heights;

    /** @param before the offer as it stood before this step, whose caps leave a trace */
    public SubscriberPlots(
            Scenario scenario,
            DemandScale scale,
            Snapshot snapshot,
            RegretScatter scatter,
            @Nullable Offer before,
            OptionalInt followed) {
        this.scenario = scenario;
        this.scale = scale;
        this.snapshot = snapshot;
        this.scatter = scatter;
        this.capsBefore = before == null ? snapshot.offer() : before;
        this.followed = followed;
        Population population = snapshot.market().population();
        this.heights = new double[scatter.binned() ? 0 : population.size()];
        for (int rank = 0; rank < heights.length; rank++) {
            heights[population.byDemand(rank)] = ROW_BOTTOM + ROW_HEIGHT * ((0.5 + rank * GOLDEN_RATIO) % 1);
        }
    }

    /** A market in bins has a histogram in each row, and dots only for the groups that moved. */
    public Plot byTier() {
        List<String> names = scenario.tiers().stream().map(TierOffer::name).toList();
        Plot plot = new Plot(demandAxis(), Axis.categories("", names)).gliding();
        List<Mark> moved = where(scatter.columns(), Mark::hasMoved);
        ToDoubleFunction<Mark> height = mark -> height(mark.tier(), mark.subscriber());
        for (int tier = 0; tier < names.size(); tier++) {
            int own = tier;
            if (scatter.binned()) {
                plot.add(histogram(tier));
            }
            plot.add(trails(tier, moved));
            List<Mark> marks = where(scatter.binned() ? moved : scatter.columns(), mark -> mark.tier() == own);
            plot.add(inRows(dots(tier, marks, height), marks, moved));
            plot.markCapInRow(
                    tier, cap(snapshot.offer(), tier), cap(capsBefore, tier), capLabel(tier), capChange(tier));
        }
        if (!scatter.binned()) {
            plot.add(asSubscribers(rings(moved, height), moved));
        }
        followed.ifPresent(subscriber ->
                follow(plot, subscriber, height(snapshot.assignment().tier(subscriber), subscriber)));
        return plot;
    }

    public Plot byRegret(double highestRegret) {
        Plot plot = new Plot(demandAxis(), Axis.of("Regret, with price").range(0, 1.03 * highestRegret)).gliding();
        for (int tier = 0; tier < scenario.tiers().size(); tier++) {
            int own = tier;
            List<Mark> marks = where(scatter.marks(), mark -> mark.tier() == own);
            plot.add(byRegret(dots(tier, marks, Mark::regret), marks));
            double cap = cap(snapshot.offer(), tier);
            plot.markCap(
                    tier,
                    cap,
                    cap(capsBefore, tier),
                    Double.isFinite(cap) ? name(tier) + " " + scenario.units().data(cap) : "");
        }
        List<Mark> moved = where(scatter.marks(), Mark::hasMoved);
        plot.add(byRegret(rings(moved, Mark::regret), moved));
        followed.ifPresent(subscriber -> follow(plot, subscriber, snapshot.regret(subscriber)));
        return plot;
    }

    /** The numbers of both pictures. */
    public Table table() {
        return Table.of(
                scenario.name() + " subscribers in round " + snapshot.round(),
                List.of("Who", "Tier", scenario.units().dataTitle("Demand"), "Regret, with price", "Just moved from"),
                scatter.marks(),
                mark -> Table.row(
                        who(mark),
                        name(mark.tier()),
                        mark.demand(),
                        mark.regret(),
                        mark.hasMoved() ? name(mark.from()) : null));
    }

    /** Whose dot is at a place in {@link #byTier}, or one of those in the bar there. */
    public OptionalInt subscriberInRow(double demand, double height) {
        return first(
                scatter.columns(),
                mark -> scatter.binned()
                        ? mark.tier() == Math.round(height) && column(mark) == RegretScatter.column(scale, demand)
                        : mark.demand() == demand && height(mark.tier(), mark.subscriber()) == height);
    }

    /** Whose dot is at a place in {@link #byRegret(double)}. */
    public OptionalInt subscriberAtRegret(double demand, double regret) {
        return first(scatter.marks(), mark -> mark.demand() == demand && mark.regret() == regret);
    }

    private Axis demandAxis() {
        return Axis.of(scenario.units().dataTitle("Demand"), scale.logarithmic() ? Axis.Scale.LOG : Axis.Scale.LINEAR)
                .range(scale.low(), scale.high() * (scale.logarithmic() ? 1 : 1.02));
    }

    private Series dots(int tier, List<Mark> marks, ToDoubleFunction<Mark> height) {
        return Series.dots(name(tier), Series.column(marks, Mark::demand), Series.column(marks, height))
                .tier(tier)
                .notes(marks.stream()
                        .map(mark -> who(mark) + (mark.hasMoved() ? ", just moved from " + name(mark.from()) : ""))
                        .toList());
    }

    private static Series rings(List<Mark> moved, ToDoubleFunction<Mark> height) {
        return Series.rings("Just moved", Series.column(moved, Mark::demand), Series.column(moved, height))
                .tone(Series.Tone.INK);
    }

    /** A group of movers has no dot in the picture before, so it starts from the row that it left. */
    private Series inRows(Series series, List<Mark> marks, List<Mark> moved) {
        return scatter.binned()
                ? series.weights(weights(marks, moved)).startingAt(Series.column(marks, mark -> height(mark.from(), 0)))
                : asSubscribers(series, marks);
    }

    /** A bin starts from the nearest bin of the tier that its subscribers were in. */
    private Series byRegret(Series series, List<Mark> marks) {
        return scatter.binned()
                ? series.weights(weights(marks, scatter.marks()))
                        .keys(marks.stream().map(mark -> "tier " + mark.from()).toList())
                : asSubscribers(series, marks);
    }

    /** Dots are of one size, however many a tier has at this step. */
    private Series asSubscribers(Series series, List<Mark> marks) {
        double weight = heights.length > 40 ? 0.09 : 0.6;
        return series.weights(Series.column(marks, mark -> weight))
                .keys(marks.stream()
                        .map(mark -> Integer.toString(mark.subscriber()))
                        .toList());
    }

    /** The ways that a tier's leavers took, which tell the moves in a still picture too. */
    private Series trails(int from, List<Mark> moved) {
        List<Mark> leavers = where(moved, mark -> mark.from() == from);
        double[] demands = Series.column(leavers, Mark::demand);
        return Series.boxes(
                        name(from),
                        demands,
                        demands,
                        Series.column(leavers, mark -> height(Math.min(from, mark.tier()), mark.subscriber())),
                        Series.column(leavers, mark -> height(Math.max(from, mark.tier()), mark.subscriber())))
                .weights(Arrays.stream(weights(leavers, moved))
                        .map(share -> TRAIL_OPACITY * Math.sqrt(share))
                        .toArray())
                .notes(leavers.stream()
                        .map(mark -> who(mark) + " left for " + name(mark.tier()))
                        .toList())
                .tier(from)
                .withoutLegend();
    }

    /** Bars are measured against the fullest column of the whole market, so their scale holds still. */
    private Series histogram(int tier) {
        int[] everyone = new int[RegretScatter.COLUMNS];
        int[] members = new int[RegretScatter.COLUMNS];
        for (Mark mark : scatter.columns()) {
            everyone[column(mark)] += mark.count();
            members[column(mark)] += mark.tier() == tier ? mark.count() : 0;
        }
        double perSubscriber = ROW_HEIGHT / IntStream.of(everyone).max().orElseThrow();
        List<Integer> filled = IntStream.range(0, members.length)
                .filter(column -> members[column] > 0)
                .boxed()
                .toList();
        return Series.boxes(
                        name(tier),
                        Series.column(filled, this::edge),
                        Series.column(filled, column -> edge(column + 1)),
                        Series.column(filled, column -> tier + ROW_MIDDLE - perSubscriber * members[column] / 2),
                        Series.column(filled, column -> tier + ROW_MIDDLE + perSubscriber * members[column] / 2))
                .weights(Series.column(filled, column -> BAR_OPACITY))
                .notes(filled.stream()
                        .map(column -> Formats.count(members[column], "subscriber") + " with demand "
                                + (column == 0 ? "up" : scenario.units().data(edge(column))) + " to "
                                + scenario.units().data(edge(column + 1)))
                        .toList())
                .tier(tier)
                .withoutLegend();
    }

    private void follow(Plot plot, int subscriber, double height) {
        double demand = snapshot.market().population().demand(subscriber);
        String label = scenario.subscriberLabel(subscriber);
        plot.add(Series.rings("Following " + label, new double[] {demand}, new double[] {height})
                        .tone(Series.Tone.BAD)
                        .weights(new double[] {1})
                        .keys(List.of(Integer.toString(subscriber))))
                .markX(demand, "");
    }

    private String capLabel(int tier) {
        TierState state = snapshot.offer().tiers().get(tier);
        return PlanFormat.whyNoPlan(state)
                .orElse(
                        state.plan().isUnlimited()
                                ? "no cap"
                                : "cap " + scenario.units().data(state.plan().threshold()));
    }

    private String capChange(int tier) {
        String was = capWords(cap(capsBefore, tier));
        return was.equals(capWords(cap(snapshot.offer(), tier))) ? "" : ", was " + was;
    }

    private String capWords(double cap) {
        return Double.isFinite(cap) ? scenario.units().data(cap) : "none";
    }

    private static double cap(Offer offer, int tier) {
        return offer.tiers().get(tier).plan().threshold();
    }

    private double height(int tier, int subscriber) {
        return tier + (scatter.binned() ? ROW_MIDDLE : heights[subscriber]);
    }

    private int column(Mark mark) {
        return RegretScatter.column(scale, mark.demand());
    }

    private double edge(int column) {
        return scale.demandAt((double) column / RegretScatter.COLUMNS);
    }

    private String who(Mark mark) {
        return mark.count() == 1
                ? scenario.subscriberLabel(mark.subscriber())
                : Formats.count(mark.count(), "subscriber");
    }

    private String name(int tier) {
        return scenario.tiers().get(tier).name();
    }

    private static double[] weights(List<Mark> marks, List<Mark> among) {
        int fullest = among.stream().mapToInt(Mark::count).max().orElse(1);
        return Series.column(marks, mark -> (double) mark.count() / fullest);
    }

    private static List<Mark> where(List<Mark> marks, Predicate<Mark> test) {
        return marks.stream().filter(test).toList();
    }

    private static OptionalInt first(List<Mark> marks, Predicate<Mark> test) {
        return marks.stream().filter(test).mapToInt(Mark::subscriber).findFirst();
    }
}
