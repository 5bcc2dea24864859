package dev.tierlab.web.plan;

import com.vaadin.flow.component.html.Div;
import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.analysis.plan.ChosenPlanEffect;
import dev.tierlab.analysis.plan.Curves;
import dev.tierlab.analysis.plan.PlanGroup;
import dev.tierlab.analysis.plan.RecommendedPlans;
import dev.tierlab.analysis.plan.UsageBins;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.chart.Chart;
import dev.tierlab.web.page.ViewState;
import dev.tierlab.web.parts.LatestTask;
import dev.tierlab.web.parts.TableView;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/** The cap against the speed, a plan to move about, and the table of recommended plans. */
final class ChosenPlanPage extends Div {
    private static final long serialVersionUID = 1L;

    private final PlanGroup group;
    private final RecommendedPlans recommended;
    private final Units units;
    private final Div verdict = new Div();
    private final Div lots = new Div();
    private final Chart frontierChart = new Chart("Plans that just fit the monthly volume: the frontier");
    private final Chart usageChart = new Chart("Data wanted and data received");
    private final LatestTask task = new LatestTask(verdict);
    private final Supplier<Backdrop> backdrop;

    private record Backdrop(Curves.Curve own, List<Curves.Curve> others) {}

    private record Tried(ChosenPlanEffect effect, Backdrop backdrop) {}

    ChosenPlanPage(ViewState view, PlanGroup group, RecommendedPlans recommended) {
        this.group = group;
        this.recommended = recommended;
        this.units = group.input().units();
        backdrop = SingletonSupplier.of(() -> new Backdrop(Curves.own(group), Curves.otherCapacities(group)));
        PlanDials dials = new PlanDials(view, group, recommended.plan(), this::attempt);
        frontierChart.onDrag(point -> dials.pick(point.x(), point.y()));
        addClassName("stack");
        add(
                dials,
                verdict,
                Ui.box("columns", frontierChart, usageChart),
                Ui.card(
                        "The best plans, and what each rule costs",
                        new TableView(options(rate -> group.format().figure(rate, 4)), options(group.format()::rate))),
                Ui.card("Who is slowed under your plan", lots));
        addAttachListener(attach -> attempt(dials.plan()));
    }

    private void attempt(Plan plan) {
        task.run(progress -> new Tried(ChosenPlanEffect.of(group, plan), backdrop.get()), tried -> {
            ChosenPlanEffect effect = tried.effect();
            verdict.removeAll();
            verdict.add(
                    Ui.notice(effect.fits() ? "success" : "warning", new PlanWords(group.format()).verdict(effect)));
            frontierChart.show(
                    frontierPlot(plan, tried.backdrop().own(), tried.backdrop().others()));
            usageChart.show(usagePlot(effect));
            lots.removeAll();
            lots.add(new TableView(lotTable(effect)));
        });
    }

    private Plot frontierPlot(Plan tried, Curves.Curve own, List<Curves.Curve> others) {
        Plot plot = new Plot(
                Axis.of(units.dataTitle("Data cap")).from(0),
                Axis.of(units.rateTitle("Speed after the cap")).from(0));
        if (!own.points().isEmpty()) {
            plot.add(line("Your capacity, " + Formats.percent(own.setting()), own));
        }
        List<Series.Tone> tones = List.of(Series.Tone.NEUTRAL, Series.Tone.SECONDARY, Series.Tone.GOOD);
        for (int i = 0; i < others.size(); i++) {
            Curves.Curve other = others.get(i);
            plot.add(line(Formats.percent(other.setting()), other)
                    .tone(tones.get(i))
                    .dashed());
        }
        if (!recommended.plan().isUnlimited()) {
            plot.add(ChartColumns.dot(
                    "Best plan",
                    recommended.plan().threshold(),
                    units.fromEngineRate(recommended.plan().rate())));
        }
        double[] cap = {tried.threshold()};
        double[] speed = {units.fromEngineRate(tried.rate())};
        return plot.add(Series.rings("Your plan", cap, speed).tone(Series.Tone.INK));
    }

    private Series line(String name, Curves.Curve curve) {
        return Series.line(name, ChartColumns.caps(curve.points()), ChartColumns.speeds(curve.points(), units));
    }

    private Plot usagePlot(ChosenPlanEffect effect) {
        List<UsageBins.Bin> bins = effect.bins().bins();
        double width = effect.bins().width();
        String title =
                units.dataTitle("Data in a cycle") + (effect.bins().openEnded() ? "; the last bars hold the rest" : "");
        double[] left = Series.column(bins, bin -> bin.middle() - width / 4);
        double[] right = Series.column(bins, bin -> bin.middle() + width / 4);
        return new Plot(
                        Axis.of(title).from(0),
                        Axis.of("Subscribers", Axis.Scale.WHOLE).from(0))
                .add(Series.bars("Before throttling", left, Series.column(bins, UsageBins.Bin::wanting), width / 2)
                        .tone(Series.Tone.NEUTRAL))
                .add(Series.bars("After throttling", right, Series.column(bins, UsageBins.Bin::getting), width / 2))
                .markX(effect.plan().threshold(), "Cap");
    }

    private Table lotTable(ChosenPlanEffect effect) {
        return Table.of(
                "Who is slowed",
                List.of("Subscriber", units.dataTitle("Wants"), units.dataTitle("Gets"), "Slowed from day", "Regret"),
                effect.lots(),
                lot -> Table.row(lot.label(), lot.demand(), lot.allocation(), lot.firstSlowDay(), lot.regret()));
    }

    private Table options(DoubleFunction<Object> speed) {
        List<String> headers = List.of(
                "Plan",
                units.dataTitle("Data cap"),
                units.rateTitle("Speed after the cap"),
                units.dataTitle("Load"),
                "Slowed (%)",
                "Mean days slowed",
                "Total regret",
                "Regret above optimal (%)");
        return Table.of(
                "Best plans",
                headers,
                recommended.options(),
                option -> Table.row(
                        option.name(),
                        option.plan().isUnlimited()
                                ? "Unlimited"
                                : option.plan().threshold(),
                        option.plan().isUnlimited()
                                ? null
                                : speed.apply(option.plan().rate()),
                        option.impact().load(),
                        100 * option.impact().shareSlowed(),
                        option.impact().meanDaysSlowed(),
                        option.impact().regret(),
                        100 * option.cost()));
    }
}
