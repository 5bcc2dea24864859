package dev.tierlab.web.sweep;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.tierlab.analysis.advice.LoadLimits;
import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.sweep.Measure;
import dev.tierlab.analysis.sweep.SweepChart;
import dev.tierlab.analysis.sweep.SweepResult;
import dev.tierlab.web.chart.Chart;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Downloads;
import dev.tierlab.web.parts.TableView;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sweep's answer, charts and table, for the measure that the reader picks. */
final class SweepResults extends Div {
    private static final long serialVersionUID = 1L;
    private static final long NANOS_BETWEEN_REDRAWS = 1_000_000_000;

    private final Workspace workspace;
    private final Select<Measure> measure = new Select<>();
    private final Div prompt = Ui.empty(
            "Is the result robust?",
            "A sweep works the menu out again for each value and each seed. It shows how far revenue, caps and the share slowed move, and where the menu stops fitting.");
    private final Paragraph answer = Ui.answer("");
    private final Span method = Ui.text("menu-shown", "");
    private final Div cautions = Ui.box("stack");
    private final Chart values = new Chart("");
    private final Chart settling = new Chart("");
    private final Div table = new Div();
    private final Div content;
    private @Nullable SweepResult result;
    private @Nullable MenuBasis measured;
    private long lastRedraw = System.nanoTime() - NANOS_BETWEEN_REDRAWS;

    SweepResults(Workspace workspace) {
        this.workspace = workspace;

        measure.setAriaLabel("Measure");
        measure.setItemLabelGenerator(Measure::title);
        measure.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                workspace.view().set("measure", change.getValue().key());
                Optional.ofNullable(result).ifPresent(shown -> show(shown, false));
            }
        });
        content = Ui.box(
                "stack",
                Ui.box("row sweep-answer", answer, measure),
                method,
                cautions,
                Ui.box("sweep-charts", values, settling),
                table);
        content.setVisible(false);
        add(prompt, content);
    }

    private void offerMeasures(MenuBasis basis) {
        measured = basis;
        List<Measure> measures = Measure.all(workspace.scenario(), basis);
        String wanted = workspace.view().get("measure").orElse("");
        measure.setItems(measures);
        measure.setValue(measures.stream()
                .filter(each -> each.key().equals(wanted))
                .findFirst()
                .orElse(Measure.SLOWED));
    }

    void clear() {
        result = null;
        prompt.setVisible(false);
        content.setVisible(false);
    }

    /** While the sweep is running, results that come hard on the last one's heels are not drawn. */
    void show(SweepResult shown, boolean running) {
        result = shown;
        if (running && System.nanoTime() - lastRedraw < NANOS_BETWEEN_REDRAWS) {
            return;
        }
        lastRedraw = System.nanoTime();

        MenuBasis basis = shown.sweep().basis();
        if (basis != measured) {
            offerMeasures(basis);
        }
        method.setText(shown.sweep().method()
                + basis.caveat(workspace.scenario()).map(caveat -> " " + caveat).orElse(""));
        Measure chosen = measure.getValue();
        boolean partial = shown.runs().size() < shown.sweep().runs();
        prompt.setVisible(false);
        content.setVisible(true);
        answer.setText((partial
                        ? "After " + shown.runs().size() + " of "
                                + shown.sweep().runs() + " runs: "
                        : "")
                + shown.answer(chosen, workspace.version()));
        cautions.removeAll();
        shown.cautions(workspace.version()).forEach(caution -> cautions.add(Ui.notice("warning", caution)));
        cautions.setVisible(cautions.getComponentCount() > 0);
        values.setHeading(SweepChart.title(shown.sweep(), chosen));
        values.show(SweepChart.of(shown, chosen, workspace.version()));
        settling.setHeading(
                basis == MenuBasis.GAME
                        ? "How often the game settles"
                        : "Where the menu fits " + LoadLimits.nameIn(workspace.scenario()));
        settling.show(SweepChart.of(shown, Measure.holding(workspace.scenario(), basis), workspace.version()));
        table.removeAll();
        table.add(Ui.card(
                "Each point",
                new TableView(
                        shown.byPoint(chosen, workspace.version(), true),
                        shown.byPoint(chosen, workspace.version(), false)),
                Ui.box(
                        "row sweep-games",
                        Ui.text("muted", "Every run, with every measure:"),
                        Downloads.table(() -> shown.byRun(workspace.version())))));
    }
}
