package dev.tierlab.web.game;

import com.vaadin.flow.component.html.Div;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.analysis.game.FlowDiagram;
import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.analysis.game.Snapshot;
import dev.tierlab.analysis.game.Step;
import dev.tierlab.analysis.game.TierFlows;
import dev.tierlab.analysis.game.isp.Rival;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.chart.Chart;
import dev.tierlab.web.page.Workspace;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Total regret, revenue and the flows between tiers over the rounds, with a cursor at the one on screen. */
final class RoundCharts extends Div {
    private static final long serialVersionUID = 1L;

    /** A longer game is shown at evenly spaced rounds. */
    private static final int MOST_ROUNDS = 500;

    private enum Movement {
        FLOWS,
        MEMBERS,
        SWITCHES
    }

    private final Scenario scenario;
    private final Market market;
    private final Money money;
    private final Chart regret = new Chart("Total regret");
    private final Chart revenue = new Chart("Revenue");
    private final Chart movement = new Chart("Flows");
    private final Chooser<Movement> chooser;
    private List<Round> rounds = List.of();
    private @Nullable Rival rival;
    private @Nullable TierFlows flows;
    private @Nullable Snapshot onScreen;

    RoundCharts(Workspace workspace, IntConsumer onPickRound) {
        scenario = workspace.scenario();
        market = workspace.market();
        money = new Money(scenario.currency());
        chooser = new Chooser<>(
                workspace.view(), "history", "The chart of moves", List.of(Movement.values()), this::showMovement);
        movement.addControls(chooser);
        movement.addClassName("game-flows");
        for (Chart chart : List.of(regret, revenue, movement)) {
            chart.onDrag(point -> onPickRound.accept(Math.max(1, Math.min(rounds.size(), roundAt(chart, point.x())))));
        }
        addClassName("game-history");
        add(regret, revenue, movement);
    }

    void compareWith(Rival other) {
        rival = other;
    }

    void show(GameRun run, GameRun answered) {
        rounds = run.rounds();
        regret.show(withRival(Axis.of("Regret"), Round::regret)
                .add(trend(rival == null ? "After the ISP's move" : "You", Round::regret)));
        ToDoubleFunction<Round> paid = round -> Snapshot.revenue(market, round.tiers());
        revenue.show(withRival(Axis.of(money.title("Revenue")), paid)
                .add(trend(rival == null ? "Revenue" : "You", paid).tone(Series.Tone.SECONDARY)));
        flows = answered.rounds().isEmpty() ? null : new TierFlows(answered, market.tierCount());
        showMovement();
    }

    void moveTo(Snapshot snapshot) {
        regret.setHeading((rival == null ? "Total regret: " : "Regret now: ")
                + Formats.number(snapshot.offer().regret(), 4));
        revenue.setHeading((rival == null ? "Revenue: " : "Revenue now: ") + money.amount(snapshot.revenue()));
        onScreen = snapshot;
        placeCursors();
    }

    private void placeCursors() {
        Snapshot now = onScreen;
        TierFlows shown = shownFlows();
        if (now != null) {
            int roundsAnswered = now.round() - (now.step().phase() == Step.Phase.ISP ? 1 : 0);
            // A player waits after the subscribers' answer, where the headings are past the last point.
            double cursor = rival != null && now.step().phase() != Step.Phase.ISP ? Double.NaN : now.round();
            regret.setCursor(cursor);
            revenue.setCursor(cursor);
            movement.setCursor(shown == null ? now.round() : shown.columnOf(roundsAnswered));
        }
    }

    /** The flow diagram's axis counts rounds that are over, and the next starts there. */
    private int roundAt(Chart chart, double x) {
        TierFlows shown = shownFlows();
        return shown != null && chart.equals(movement) ? shown.roundAt(x) + 1 : (int) Math.round(x);
    }

    private @Nullable TierFlows shownFlows() {
        return chooser.chosen() == Movement.FLOWS ? flows : null;
    }

    private void showMovement() {
        placeCursors();
        TierFlows shown = shownFlows();
        if (shown != null) {
            FlowDiagram diagram = new FlowDiagram(scenario, shown);
            movement.setHeading("Between tiers");
            movement.show(diagram.plot(), diagram.table());
            return;
        }
        Plot plot =
                new Plot(roundAxis(), Axis.of("Subscribers", Axis.Scale.WHOLE).from(0));
        if (chooser.chosen() != Movement.SWITCHES) {
            movement.setHeading("Members");
            IntStream.range(0, market.tierCount())
                    .forEach(tier -> plot.add(trend(
                                    scenario.tiers().get(tier).name(),
                                    round -> round.tiers().get(tier).members())
                            .tier(tier)
                            .withoutLegend()));
        } else {
            movement.setHeading("Switches");
            plot.add(Series.bars(
                            "Switches",
                            numbers(),
                            values(round -> round.switches().size()),
                            0.8 * stride())
                    .tone(Series.Tone.NEUTRAL));
        }
        movement.show(plot);
    }

    /** A plot over the rounds that holds the rival's line, if there is one. */
    private Plot withRival(Axis axis, ToDoubleFunction<Round> value) {
        Plot plot = new Plot(roundAxis(), axis);
        if (rival == null || rival.run().rounds().isEmpty()) {
            return plot;
        }
        String name = "The " + rival.name();
        double[] values = Series.column(rival.firstRounds(rounds.size()), value);
        double[] numbers =
                IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
        Series line = values.length == 1
                ? Series.rings(name, numbers, values)
                : Series.line(name, numbers, values).dashed();
        return plot.add(line.tone(Series.Tone.INK));
    }

    private Axis roundAxis() {
        return Axis.of("Round", Axis.Scale.WHOLE).range(0, rounds.size() + 0.5);
    }

    private Series trend(String name, ToDoubleFunction<Round> value) {
        return rounds.size() == 1
                ? Series.dots(name, numbers(), values(value))
                : Series.line(name, numbers(), values(value));
    }

    private double[] numbers() {
        return shownRounds().mapToDouble(round -> round + 1).toArray();
    }

    private double[] values(ToDoubleFunction<Round> value) {
        return shownRounds().mapToObj(rounds::get).mapToDouble(value).toArray();
    }

    private IntStream shownRounds() {
        return IntStream.range(0, rounds.size()).filter(round -> round % stride() == 0 || round == rounds.size() - 1);
    }

    private int stride() {
        return 1 + (rounds.size() - 1) / MOST_ROUNDS;
    }
}
