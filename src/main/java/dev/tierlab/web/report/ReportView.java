package dev.tierlab.web.report;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.tierlab.analysis.PlanFormat;
import dev.tierlab.analysis.compare.MenuBasis;
import dev.tierlab.analysis.compare.MenuOutcome;
import dev.tierlab.analysis.compare.TierTerms;
import dev.tierlab.analysis.report.MenuReport;
import dev.tierlab.analysis.report.PolicySheet;
import dev.tierlab.analysis.report.Report;
import dev.tierlab.analysis.report.ReportAnalysis;
import dev.tierlab.analysis.report.ReportFigures;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.team.account.Account;
import dev.tierlab.team.scenario.ScenarioVersion;
import dev.tierlab.web.page.JobPanel;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Downloads;
import dev.tierlab.web.parts.MenuSelect;
import dev.tierlab.web.parts.Pushes;
import dev.tierlab.web.parts.TableView;
import dev.tierlab.web.parts.Ui;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The report's first page for the menu that the address names, with its policy sheet and downloads. */
@StyleSheet("context://static/report-tab.css")
final class ReportView extends Div {
    private static final long serialVersionUID = 1L;

    private final Workspace workspace;
    private final ReportTab services;
    private final Select<MenuBasis> menu;
    private final JobPanel<ReportAnalysis.Request, Report> job;
    private final Div download = new Div();
    private final Span standing = Ui.text("report-standing", "");
    private final Div content = Ui.box("stack");
    private @Nullable Report shown;

    ReportView(Workspace workspace, ReportTab services) {
        this.workspace = workspace;
        this.services = services;
        job = new JobPanel<>(workspace, services.analyses(), ReportAnalysis.INSTANCE, this::showWhole);
        job.onPartial((partial, state) -> show(partial));
        menu = MenuSelect.of(workspace.scenario(), addressed());
        menu.setAriaLabel("Menu to report on");
        menu.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                workspace.view().set(MenuSelect.PARAMETER, Formats.slug(change.getValue()));
            }
            run();
        });
        addClassName("stack");
        add(Ui.box("row report-head", Ui.text("muted", "Report on"), menu, download, standing), job, content);
        workspace.view().onRestore(this, () -> menu.setValue(addressed()));
        Runnable reviewed = Pushes.signal(this, this::showStanding);
        Pushes.whileAttached(
                this, () -> services.activity().watch(workspace.actor(), workspace.scenarioId(), reviewed));
        run();
    }

    private MenuBasis addressed() {
        return MenuBasis.orUsual(
                workspace
                        .view()
                        .get(MenuSelect.PARAMETER)
                        .flatMap(MenuBasis::parse)
                        .orElse(null),
                workspace.scenario());
    }

    private void run() {
        shown = null;
        download.removeAll();
        standing.setText("");
        content.removeAll();
        job.run(new ReportAnalysis.Request(menu.getValue()));
    }

    private void showWhole(Report report) {
        Account actor = workspace.actor();
        ScenarioVersion version = workspace.version();

        Anchor link = Downloads.link(
                "Download the report",
                () -> report.fileName(version.scenario(), version.number()),
                "text/html;charset=UTF-8",
                out -> out.write(services.reports().html(actor, version, report).getBytes(StandardCharsets.UTF_8)));
        link.setTitle("One printable HTML file: a page for the board, and then the details.");
        download.removeAll();
        download.add(link);
        show(report);
    }

    /** A running job hands over the same menu with each step of its progress. */
    private void show(Report report) {
        if (report.equals(shown)) {
            return;
        }
        shown = report;
        Scenario scenario = workspace.scenario();
        content.removeAll();
        report.outcome().basis().caveat(scenario).ifPresent(caveat -> content.add(Ui.notice("info", caveat)));
        content.add(Ui.answer(report.answer(workspace.version())));
        report.cautions(scenario).forEach(caution -> content.add(Ui.notice("warning", caution)));
        Optional.ofNullable(report.menu()).ifPresent(this::addMenu);
        Optional.ofNullable(report.game()).ifPresent(this::addGame);
        content.add(policySheet(report.outcome()));
        // The game can leave a tier with no plan, which equipment would take for no cap.
        if (report.menu() != null
                && PolicySheet.whyNone(report.outcome(), scenario).isEmpty()) {
            content.add(DeployCard.of(workspace.version(), report.outcome()));
        }
        showStanding();
    }

    private void addMenu(MenuReport report) {
        report.besideTheAdvice(workspace.scenario()).ifPresent(beside -> content.add(Ui.text("report-beside", beside)));
        report.howSure().ifPresent(verdict -> content.add(Ui.text("muted", verdict)));
        content.add(
                Ui.card("The menu", new TableView(report.menu(workspace.version()))),
                Ui.card("What it does", new TableView(report.effects())));
    }

    private void addGame(ReportFigures figures) {
        PlanFormat format = PlanFormat.of(workspace.version());
        content.add(Ui.card("Tiers", new TableView(figures.tiers(format, true), figures.tiers(format, false))));
    }

    private Component policySheet(MenuOutcome outcome) {
        Optional<String> whyNone = PolicySheet.whyNone(outcome, workspace.scenario());
        if (whyNone.isPresent()) {
            return Ui.card("Policy sheet", Ui.text("muted", whyNone.get()));
        }
        PolicySheet sheet = PolicySheet.of(outcome, workspace.scenario());
        return Ui.card(
                sheet.forPage().title(),
                Ui.text(
                        "muted",
                        "When a subscriber's usage passes the cap, send the rate by a RADIUS change of authorization. "
                                + PolicySheet.KEY),
                new TableView(sheet.forPage(), sheet.forFile()));
    }

    private void showStanding() {
        if (shown != null) {
            ScenarioVersion version = workspace.version();
            String terms = TierTerms.describe(shown.outcome().terms(version.scenario()), version);
            standing.setText(services.reviews()
                    .status(workspace.actor(), version.scenarioId(), version.number())
                    .signOff(terms));
        }
    }
}
