package dev.tierlab.web.equilibria;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import dev.tierlab.analysis.equilibria.AtlasAnalysis;
import dev.tierlab.analysis.equilibria.AtlasWords;
import dev.tierlab.analysis.equilibria.RevenueFloor;
import dev.tierlab.engine.equilibria.Atlas;
import dev.tierlab.engine.equilibria.Criterion;
import dev.tierlab.engine.equilibria.DetailedAtlas;
import dev.tierlab.engine.equilibria.WorkEstimate;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.analysis.EquilibriaService;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.web.page.JobPanel;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.LatestTask;
import dev.tierlab.web.parts.Problems;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every split at once: the recommendation, the map of equilibria and the regret band. */
final class AtlasPane extends Div {
    private static final long serialVersionUID = 1L;

    /** A search expected to take more work than this, a few seconds, waits to be asked for. */
    private static final double UNASKED_WORK = 2e8;

    private static final int FLOOR_DIGITS = 6;

    private static final List<Double> STEPS = List.of(0.0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.25);

    private final Workspace workspace;
    private final EquilibriaService service;
    private final Address address;
    private final Market market;
    private final Paragraph answer = Ui.answer("");
    private final Select<Criterion> criterion = new Select<>();
    private final Select<Double> step = new Select<>();
    private final Select<Integer> axis = new Select<>();
    private final NumberField floorField = new NumberField("Revenue floor");
    private final RevenueFloor noFloor;
    private final Div status = Ui.box("row");
    private final JobPanel<AtlasAnalysis.Request, DetailedAtlas> job;
    private final LatestTask task;
    private final Div controls;
    private final Div results = Ui.box("stack");
    private @Nullable DetailedAtlas found;
    private @Nullable AtlasCharts charts;
    private AtlasAnalysis.@Nullable Request requested;

    AtlasPane(Workspace workspace, EquilibriaService service, AnalysisService analyses, Address address) {
        this.workspace = workspace;
        this.service = service;
        this.address = address;
        market = workspace.market();
        noFloor = RevenueFloor.none(workspace.version());
        task = LatestTask.forLongWork(this);
        job = new JobPanel<>(workspace, analyses, AtlasAnalysis.INSTANCE, this::show);
        job.onPartial((partial, state) -> show(partial));
        controls = Ui.box(
                "fields",
                choice(
                        criterion,
                        "Judge splits by",
                        List.of(Criterion.values()),
                        AtlasWords::name,
                        address::setCriterion),
                floorField(),
                choice(step, "Grid step", STEPS, AtlasPane::stepName, address::setStep),
                choice(
                        axis,
                        "Chart along",
                        IntStream.range(0, market.tierCount()).boxed().toList(),
                        tier -> market.tiers().get(tier).name(),
                        address::setAxis));
        axis.setVisible(market.tierCount() > 2);
        addClassNames("atlas", "stack");
        add(job, results);
    }

    private NumberField floorField() {
        floorField.setPlaceholder("None");
        floorField.setSuffixComponent(Ui.text("muted", "%"));
        floorField.setMin(0);
        floorField.setTooltipText("Choose only among splits that earn at least this share of today's revenue, which is "
                + noFloor.money().amount(noFloor.today()) + ".");
        floorField.addThemeVariants(TextFieldVariant.LUMO_SMALL);
        floorField.setVisible(noFloor.today() > 0);
        floorField.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                address.setFloor(Formats.rounded(floorField.getOptionalValue().orElse(0.0) / 100, FLOOR_DIGITS));
            }
        });
        return floorField;
    }

    /** The tab's opening sentence and its settings, which stand above both columns. */
    Component heading() {
        return Ui.box("atlas-heading", Ui.box("atlas-answer", answer, status), controls);
    }

    void follow() {
        criterion.setValue(address.criterion());
        axis.setValue(address.axis());
        floorField.setValue(address.floor() == 0 ? null : Formats.rounded(100 * address.floor(), FLOOR_DIGITS));
        AtlasAnalysis.Request request = AtlasAnalysis.Request.usual(market, address.step());
        if (!request.equals(requested)) {
            requested = request;
            step.setItems(Stream.concat(STEPS.stream(), Stream.of(request.step()))
                    .distinct()
                    .sorted()
                    .toList());
            step.setValue(request.step());
            search(request);
        }
        if (found != null) {
            draw(found, request);
        }
    }

    private void draw(DetailedAtlas atlas, AtlasAnalysis.Request request) {
        boolean hasRevenue = RevenueFloor.canHold(atlas);
        RevenueFloor floor = hasRevenue ? noFloor.at(address.floor()) : noFloor;
        floorField.setEnabled(hasRevenue);
        if (charts == null || !charts.floor().equals(floor)) {
            charts = new AtlasCharts(workspace, service, address, floor.hold(atlas), floor);
            results.removeAll();
            if (!hasRevenue) {
                results.add(Ui.notice(
                        "info",
                        "An earlier release stored this search without each split's revenue and bounds.",
                        Ui.quietButton("Search again", () -> job.run(request.renew()))));
            }
            results.add(charts);
        }
        AtlasWords words = new AtlasWords(market, charts.shown(), floor);
        answer.setText(words.recommendation(address.criterion())
                + words.saferBySamples()
                        .filter(caveat -> address.criterion() == Criterion.WORST_CASE)
                        .map(caveat -> " " + caveat)
                        .orElse(""));
        charts.follow();
    }

    private void search(AtlasAnalysis.Request request) {
        task.cancel();
        found = null;
        charts = null;
        results.removeAll();
        status.removeAll();
        answer.setText("Which split of the capacity is best, once subscribers have chosen their tiers?");
        if (job.resume(request.renew()) || job.resume(request)) {
            return;
        }
        Account actor = workspace.actor();
        results.add(Ui.text("muted", "Sizing the search…"));
        task.run(
                progress -> service.estimate(actor, workspace.version(), request),
                estimate -> offer(request, estimate),
                failure -> {
                    results.removeAll();
                    results.add(Ui.notice("error", Problems.describe(failure)));
                });
    }

    private void offer(AtlasAnalysis.Request request, WorkEstimate estimate) {
        Runnable start = () -> {
            results.removeAll();
            job.run(request);
        };
        if (estimate.work() <= UNASKED_WORK) {
            start.run();
            return;
        }
        results.removeAll();
        results.add(Ui.box(
                "card",
                Ui.empty(
                        "Map every split",
                        Wording.estimate("every split", estimate)
                                + " It runs in the background, and the result is stored.",
                        Ui.primaryButton("Search every split", start))));
    }

    private void show(DetailedAtlas result) {
        Atlas atlas = result.atlas();
        found = result;
        charts = null;
        status.removeAll();
        status.add(
                Wording.coverage(atlas.coverage(), atlas.count()),
                Ui.text("muted", new AtlasWords(market, result, noFloor).coverage()));
        follow();
    }

    private static String stepName(double step) {
        return step == 0 ? "Automatic" : Formats.percent(step);
    }

    private static <T> Select<T> choice(
            Select<T> select, String label, List<T> items, Function<T, String> name, Consumer<T> onChoice) {
        select.setLabel(label);
        select.setItems(items);
        select.setItemLabelGenerator(name::apply);
        select.addThemeVariants(SelectVariant.LUMO_SMALL);
        select.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                onChoice.accept(change.getValue());
            }
        });
        return select;
    }
}
