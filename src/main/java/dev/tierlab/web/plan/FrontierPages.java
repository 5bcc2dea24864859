package dev.tierlab.web.plan;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.analysis.plan.Curves;
import dev.tierlab.analysis.plan.PlanGroup;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Kick;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.PlanOutcome;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.chart.Chart;
import dev.tierlab.web.parts.LatestTask;
import dev.tierlab.web.parts.TableView;
import dev.tierlab.web.parts.TaskPanel;
import dev.tierlab.web.parts.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Regret, speed and each subscriber's lot as the cap rises from 0 to its largest. */
final class FrontierPages {
    private static final int MAX_LISTED = 50;

    private final PlanGroup group;
    private final Units units;
    private final Population population;

    FrontierPages(PlanGroup group) {
        this.group = group;
        this.units = group.input().units();
        this.population = group.members().population();
    }

    Component total() {
        return page(
                progress -> Curves.own(group),
                curve -> List.of(
                        Ui.box(
                                "columns",
                                new Chart("Total regret along the frontier").show(total(curve)),
                                new Chart("Where subscribers kick in and out").show(speeds(curve))),
                        Ui.text(
                                "muted",
                                "A higher cap leaves room for less speed. A subscriber kicks in (starts to be slowed) when the speed "
                                        + "drops below what it needs, and kicks out when the cap covers its demand. The largest cap "
                                        + "that fits, T̂, is "
                                        + units.data(group.frontier().maxThreshold()) + "."),
                        Ui.card("Kick-in and kick-out caps", new TableView(kickTable()))));
    }

    Component bySubscriber() {
        Exponents exponents = group.frontier().exponents();
        return page(
                progress -> Curves.own(group),
                curve -> List.of(Ui.box(
                        "columns",
                        new Chart("Each subscriber's regret along the frontier")
                                .show(eachFollowed(
                                        curve, "Regret", (plan, member) -> plan.regret(population, member, exponents))),
                        new Chart("Each subscriber's data along the frontier")
                                .show(eachFollowed(
                                        curve,
                                        units.dataTitle("Data received"),
                                        (plan, member) -> plan.allocation(population, member))))));
    }

    Component byExponent() {
        return page(
                progress -> Curves.otherExponents(group, progress),
                curves -> List.of(
                        Ui.box(
                                "columns",
                                new Chart("Total regret for other exponents")
                                        .show(byExponent(
                                                curves,
                                                Axis.of("Total regret", Axis.Scale.LOG),
                                                (regret, least) -> regret)),
                                new Chart("The same, against each one's optimum")
                                        .show(byExponent(
                                                curves,
                                                Axis.of("Regret above the optimum", Axis.Scale.PERCENT)
                                                        .from(0),
                                                (regret, least) -> regret / least - 1))),
                        Ui.text(
                                "muted",
                                "Regret is the share of speed lost to the power ρ, times the share of the cycle spent slowed to the "
                                        + "power τ. Where the optima line up, the best plan does not depend on that choice.")));
    }

    private <T> Component page(Function<Progress, T> work, Function<T, List<Component>> content) {
        if (group.frontier().isUnlimited()) {
            return Ui.empty(
                    "There is no frontier",
                    "All demand fits the monthly volume, so every plan does. Lower the capacity to see one.");
        }
        Div page = Ui.box("stack");
        TaskPanel task = new TaskPanel("Following the frontier", LatestTask.forLongWork(page), page::removeAll);
        page.addAttachListener(attach -> task.run(work, result -> page.add(content.apply(result))));
        return new Div(task, page);
    }

    private Plot total(Curves.Curve curve) {
        Plot plot = along(Axis.of("Total regret"))
                .add(Series.line(
                        "Total regret",
                        ChartColumns.caps(curve.points()),
                        Series.column(curve.points(), PlanOutcome::regret)));
        addKicks(plot, PlanOutcome::regret);
        return plot.add(ChartColumns.dot(
                        "Optimum",
                        curve.optimum().plan().threshold(),
                        curve.optimum().regret())
                .tone(Series.Tone.INK));
    }

    private Plot speeds(Curves.Curve curve) {
        Plot plot = along(Axis.of(units.rateTitle("Speed after the cap")).from(0))
                .add(Series.line(
                        "Frontier", ChartColumns.caps(curve.points()), ChartColumns.speeds(curve.points(), units)));
        addKicks(plot, point -> units.fromEngineRate(point.plan().rate()));
        return plot.markX(curve.optimum().plan().threshold(), "Optimum");
    }

    private void addKicks(Plot plot, ToDoubleFunction<PlanOutcome> height) {
        for (boolean in : new boolean[] {true, false}) {
            List<PlanOutcome> points = new ArrayList<>();
            List<String> names = new ArrayList<>();
            for (PlanGroup.Followed member : listed()) {
                kickCap(member, in).ifPresent(cap -> {
                    points.add(group.frontier()
                            .outcome(new Plan(cap, group.frontier().rateAt(cap).orElse(0))));
                    names.add(member.label());
                });
            }
            if (!points.isEmpty()) {
                double[] heights = Series.column(points, height);
                Series marks = in
                        ? Series.dots("Kick-in", ChartColumns.caps(points), heights)
                                .tone(Series.Tone.SECONDARY)
                        : Series.rings("Kick-out", ChartColumns.caps(points), heights)
                                .tone(Series.Tone.GOOD);
                plot.add(marks.notes(names));
            }
        }
    }

    private OptionalDouble kickCap(PlanGroup.Followed member, boolean in) {
        return group.frontier()
                .kick(member.subscriber())
                .map(in ? Kick::in : Kick::out)
                .orElse(OptionalDouble.empty());
    }

    private Plot eachFollowed(Curves.Curve curve, String title, ToDoubleBiFunction<Plan, Integer> value) {
        Plot plot = along(Axis.of(title).from(0)).markX(curve.optimum().plan().threshold(), "Optimum");
        List<PlanGroup.Followed> followed = group.followed();
        for (int i = 0; i < followed.size(); i++) {
            int member = followed.get(i).subscriber();
            String name = followed.get(i).label() + " (" + units.data(population.demand(member)) + ")";
            double[] values = Series.column(curve.points(), point -> value.applyAsDouble(point.plan(), member));
            plot.add(
                    Series.line(name, ChartColumns.caps(curve.points()), values).tier(i));
        }
        return plot;
    }

    private Plot byExponent(List<Curves.Curve> curves, Axis y, DoubleBinaryOperator height) {
        Plot plot = along(y);
        for (int i = 0; i < curves.size(); i++) {
            Curves.Curve curve = curves.get(i);
            double[] heights = Series.column(
                    curve.points(),
                    point ->
                            height.applyAsDouble(point.regret(), curve.optimum().regret()));
            plot.add(Series.line(
                            "ρ = τ = " + Formats.number(curve.setting()), ChartColumns.caps(curve.points()), heights)
                    .tier(i));
        }
        List<PlanOutcome> optima = curves.stream().map(Curves.Curve::optimum).toList();
        double[] heights = Series.column(optima, optimum -> height.applyAsDouble(optimum.regret(), optimum.regret()));
        return plot.add(
                Series.dots("Optimum", ChartColumns.caps(optima), heights).tone(Series.Tone.INK));
    }

    private Plot along(Axis y) {
        return new Plot(Axis.of(units.dataTitle("Data cap")).from(0), y)
                .markX(group.frontier().maxThreshold(), "Largest cap");
    }

    private Table kickTable() {
        return Table.of(
                "Kick-in and kick-out caps",
                List.of(
                        "Subscriber",
                        units.dataTitle("Demand"),
                        units.dataTitle("Kicks in"),
                        units.dataTitle("Kicks out")),
                listed(),
                member -> {
                    boolean ever = group.frontier().kick(member.subscriber()).isPresent();
                    return Table.row(
                            member.label(),
                            population.demand(member.subscriber()),
                            cell(kickCap(member, true), ever ? "From the start" : "Never slowed"),
                            cell(kickCap(member, false), ever ? "Never" : null));
                });
    }

    private static @Nullable Object cell(OptionalDouble cap, @Nullable String otherwise) {
        return cap.isPresent() ? cap.getAsDouble() : otherwise;
    }

    private List<PlanGroup.Followed> listed() {
        int size = group.members().size();
        return size <= MAX_LISTED
                ? IntStream.range(0, size).mapToObj(group::named).toList()
                : group.followed();
    }
}
