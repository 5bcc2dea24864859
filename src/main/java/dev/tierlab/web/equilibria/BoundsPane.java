package dev.tierlab.web.equilibria;

import static dev.tierlab.analysis.chart.Series.column;

import com.vaadin.flow.component.html.Div;
import dev.tierlab.analysis.advice.Money;
import dev.tierlab.analysis.chart.Axis;
import dev.tierlab.analysis.chart.Plot;
import dev.tierlab.analysis.chart.Series;
import dev.tierlab.analysis.equilibria.BoundsWords;
import dev.tierlab.analysis.equilibria.EquilibriaTables;
import dev.tierlab.engine.equilibria.Bounds;
import dev.tierlab.engine.equilibria.Coverage;
import dev.tierlab.engine.equilibria.DetailedSplit;
import dev.tierlab.engine.equilibria.Equilibrium;
import dev.tierlab.engine.equilibria.SplitSummary;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.analysis.EquilibriaService;
import dev.tierlab.web.chart.Chart;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Downloads;
import dev.tierlab.web.parts.TableView;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What is proven at the chosen split: each tier's ranges, and the samples inside the bounds on regret and revenue. */
final class BoundsPane extends Div {
    private static final long serialVersionUID = 1L;
    private static final int MOST_DOTS = 300;
    /** The room left round the bounds, as a share of their width, and the least of it as a share of their size. */
    private static final double MARGIN = 0.15;

    private static final double LEAST_MARGIN = 1e-3;

    private final Workspace workspace;
    private final EquilibriaService service;
    private final Chart chart = new Chart("The samples inside the proven bounds");
    private final Div tiers = Ui.box("stack");

    BoundsPane(Workspace workspace, EquilibriaService service) {
        this.workspace = workspace;
        this.service = service;
        addClassNames("bounds", "stack");
        chart.addClassName("bounds-chart");
        chart.setHeading("The samples inside the proven bounds");
        add(chart, tiers);
        setVisible(false);
    }

    void show(DetailedSplit found, BoundsWords words) {
        Bounds bounds = found.bounds();
        SplitSummary summary = found.result().summary();
        tiers.removeAll();
        words.settled().ifPresent(sentence -> tiers.add(Ui.text("split-settled", sentence)));
        words.tiers().ifPresent(table -> tiers.add(TableView.withoutDownloads(table)));
        setVisible(tiers.getComponentCount() > 0);
        if (bounds == null) {
            return;
        }
        Account actor = workspace.actor();
        Supplier<EquilibriaTables> tables = () -> service.tables(actor, workspace.version());
        tiers.add(Ui.box(
                "row files",
                Ui.box(
                        "row",
                        Ui.text("muted", "Bounds"),
                        Downloads.table(() -> tables.get().bounds(bounds))),
                Ui.box(
                        "row",
                        Ui.text("muted", "Who can be where"),
                        Downloads.table(() -> tables.get().possibleTiers(bounds)))));
        List<Equilibrium> samples = found.result().equilibria();
        chart.setVisible(summary.coverage() != Coverage.EXHAUSTIVE && !samples.isEmpty());
        if (chart.isVisible()) {
            chart.show(plot(bounds, samples));
        }
    }

    private Plot plot(Bounds bounds, List<Equilibrium> samples) {
        int shown = Math.min(MOST_DOTS, samples.size());
        List<Equilibrium> dots = IntStream.range(0, shown)
                .mapToObj(index -> samples.get(index * (samples.size() - 1) / Math.max(1, shown - 1)))
                .toList();
        Bounds.Range regret = bounds.regret();
        Bounds.Range revenue = bounds.revenue();
        // A revenue that is known exactly would make a box of no height.
        double thickness = revenue.max() > revenue.min() ? 0 : margin(revenue) / 2;
        return new Plot(
                        around(Axis.of("Total regret"), regret),
                        around(Axis.of(new Money(workspace.scenario().currency()).title("Revenue")), revenue))
                .add(Series.boxes(
                                "Proven bounds",
                                new double[] {regret.min()},
                                new double[] {regret.max()},
                                new double[] {revenue.min() - thickness},
                                new double[] {revenue.max() + thickness})
                        .tone(Series.Tone.SECONDARY)
                        .weights(new double[] {0.2})
                        .notes(List.of("Every equilibrium has a total regret of " + BoundsWords.regret(regret))))
                .add(Series.dots(
                        "Found",
                        column(dots, Equilibrium::regret),
                        column(dots, each -> each.revenue(workspace.market()))));
    }

    private static Axis around(Axis axis, Bounds.Range range) {
        return axis.range(range.min() - margin(range), range.max() + margin(range));
    }

    private static double margin(Bounds.Range range) {
        return range.max() == 0 ? 1 : Math.max(MARGIN * (range.max() - range.min()), LEAST_MARGIN * range.max());
    }
}
