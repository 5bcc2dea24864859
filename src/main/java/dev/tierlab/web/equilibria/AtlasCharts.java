package dev.tierlab.web.equilibria;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.tierlab.analysis.equilibria.AtlasWords;
import dev.tierlab.analysis.equilibria.BoundsPlot;
import dev.tierlab.analysis.equilibria.EquilibriaTables;
import dev.tierlab.analysis.equilibria.ProfilePlots;
import dev.tierlab.analysis.equilibria.RevenueFloor;
import dev.tierlab.analysis.equilibria.Splits;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.Interval;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.analysis.EquilibriaService;
import dev.tierlab.web.chart.Chart;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Downloads;
import dev.tierlab.web.parts.LatestTask;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** One atlas's charts, on which a click or a drag chooses the split, with its recommendations and downloads. */
final class AtlasCharts extends Div {
    private static final long serialVersionUID = 1L;

    /** Each takes one move of the ISP. */
    private static final int MOST_REST_POINTS = 64;

    private final Address address;
    private final Market market;
    private final DetailedAtlas shown;
    private final Atlas atlas;
    private final RevenueFloor floor;
    private final AtlasPlots plots;
    private final Chart map = new Chart("Equilibria at each split");
    private final Chart band = new Chart("Total regret of the equilibria");
    private final Chart revenue = new Chart("Revenue of the same equilibria");
    private Map<Assignment, Split> restPoints = Map.of();
    private List<Object> mapKey = List.of();
    private List<Object> bandKey = List.of();

    AtlasCharts(
            Workspace workspace, EquilibriaService service, Address address, DetailedAtlas shown, RevenueFloor floor) {
        this.floor = floor;
        this.address = address;
        this.shown = shown;
        atlas = shown.atlas();
        market = workspace.market();
        plots = new AtlasPlots(market, shown, floor);
        addClassNames("atlas-charts", "card");
        map.addClassName("atlas-map");
        band.addClassName("atlas-band");
        map.setVisible(market.tierCount() == 3 || atlas.count().signum() > 0);
        map.onDrag(point -> address.setSplit(splitOnMap(point)));
        map.onClick(this::clickMap);
        revenue.addClassName("atlas-revenue");
        revenue.setVisible(plots.hasRevenue());
        for (Chart chart : List.of(band, revenue)) {
            chart.onDrag(this::chooseAlongAxis);
            chart.onClick(this::chooseAlongAxis);
        }
        add(map, band, revenue);
        BoundsPlot.of(shown).map(this::boundsChart).ifPresent(this::add);
        add(recommendations(), downloads(workspace, service));
        if (plots.hasBars() && atlas.intervals().size() <= MOST_REST_POINTS) {
            Account actor = workspace.actor();
            LatestTask task = LatestTask.forLongWork(map);
            addAttachListener(attach -> task.run(
                    progress -> service.restPoints(actor, workspace.version(), atlas.intervals(), progress), found -> {
                        restPoints = found;
                        follow();
                    }));
        }
    }

    private Chart boundsChart(BoundsPlot bounds) {
        Chart chart = new Chart(BoundsPlot.TITLE);
        chart.addClassName("atlas-bounds");
        chart.setHeading(BoundsPlot.TITLE);
        chart.onClick(point -> address.setSplit(bounds.splitAt(point.x())));
        chart.show(bounds.plot());
        return chart;
    }

    DetailedAtlas shown() {
        return shown;
    }

    RevenueFloor floor() {
        return floor;
    }

    /** A redraw is slow beside moving a cursor, so each chart is redrawn only when its own content changes. */
    void follow() {
        Split split = address.split();
        Criterion criterion = address.criterion();
        int axis = address.axis();
        boolean triangle = market.tierCount() == 3;
        List<Object> newMapKey =
                triangle ? List.of(criterion, split) : List.of(criterion, axis, restPoints, address.assignment());
        if (!newMapKey.equals(mapKey)) {
            mapKey = newMapKey;
            if (triangle) {
                map.setHeading(AtlasWords.name(criterion) + " by split (stronger is better)");
                map.show(plots.triangle(criterion, split));
            } else if (plots.hasBars()) {
                map.setHeading("Where each assignment is an equilibrium");
                map.show(plots.bars(address.assignment(), restPoints));
            } else {
                map.setHeading(
                        market.tierCount() == 2
                                ? "Equilibria at each split"
                                : "Equilibria at the splits charted below");
                map.show(plots.along(axis, criterion).count());
            }
        }
        if (!bandKey.equals(List.of(criterion, axis))) {
            bandKey = List.of(criterion, axis);
            ProfilePlots profile = plots.along(axis, criterion);
            band.setHeading(profile.regretTitle());
            band.show(profile.regret());
            if (revenue.isVisible()) {
                revenue.show(profile.revenue());
            }
        }
        map.setCursor(triangle ? Double.NaN : split.share(axis));
        band.setCursor(split.share(axis));
        revenue.setCursor(split.share(axis));
    }

    private void chooseAlongAxis(Chart.Point point) {
        address.setSplit(plots.splitAlong(point.x(), address.axis(), address.criterion()));
    }

    private Split splitOnMap(Chart.Point point) {
        return market.tierCount() == 3
                ? Splits.nearest(atlas, point.x(), point.y())
                : plots.splitAlong(point.x(), address.axis(), address.criterion());
    }

    private void clickMap(Chart.Point point) {
        Optional<Interval> bar = plots.barAt(point).filter(each -> address.holdsAssignments());
        if (bar.isEmpty()) {
            address.setSplit(splitOnMap(point));
            return;
        }
        Assignment assignment = bar.get().assignment();
        Split resting = restPoints.get(assignment);
        boolean onDot = resting != null && resting.share(0) == point.x();
        address.setAssignment(resting != null && onDot ? resting : splitOnMap(point), assignment);
    }

    private Component recommendations() {
        Div row = Ui.box("row recommended", Ui.text("muted", "Go to the best split by"));
        atlas.rounded()
                .forEach((criterion, best) -> row.add(Ui.quietButton(
                        AtlasWords.name(criterion).toLowerCase(Locale.ROOT) + ": " + Splits.brief(best.split()),
                        () -> address.setAssignment(best.split(), null))));
        row.setVisible(!atlas.best().isEmpty());
        return row;
    }

    private Component downloads(Workspace workspace, EquilibriaService service) {
        Account actor = workspace.actor();
        Supplier<EquilibriaTables> tables = () -> service.tables(actor, workspace.version());
        Div row = Ui.box(
                "row files",
                Ui.box(
                        "row",
                        Ui.text("muted", "Regret and revenue by split"),
                        Downloads.table(() -> tables.get().splits(shown))));
        if (!atlas.intervals().isEmpty()) {
            String label = plots.listsAll()
                    ? "Intervals"
                    : "The best " + Formats.count(atlas.intervals().size(), "interval");
            row.add(Ui.box(
                    "row",
                    Ui.text("muted", label),
                    Downloads.table(() -> tables.get().intervals(atlas))));
        }
        return row;
    }
}
