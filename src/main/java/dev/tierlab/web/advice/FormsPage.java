package dev.tierlab.web.advice;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import dev.tierlab.analysis.advice.Assumptions;
import dev.tierlab.analysis.advice.FormAnalysis;
import dev.tierlab.analysis.advice.FormComparison;
import dev.tierlab.analysis.advice.FormComparison.Row;
import dev.tierlab.analysis.advice.FormTable;
import dev.tierlab.analysis.advice.MenuFigures;
import dev.tierlab.analysis.advice.PriceCard;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.web.page.JobPanel;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.TableView;
import dev.tierlab.web.parts.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A monthly cap, two stages, a daily cap and free nights side by side. Any of them can become the proposal. */
final class FormsPage extends AdvicePage {
    private static final long serialVersionUID = 1L;

    private static final List<String> HEADERS =
            List.of("Form", "Its best menu", "Gain over today", "Revenue", "Load", "Slowed", "Leave", "Proposal");

    private final Scenario scenario;
    private final AdviceAddress address;
    private final Saver saver;
    private final JobPanel<Assumptions, FormComparison> job;
    private final Div result = Ui.box("stack");
    private @Nullable ShownMenu shown;

    FormsPage(Workspace workspace, AnalysisService analyses, AdviceAddress address, Saver saver) {
        this.scenario = workspace.scenario();
        this.address = address;
        this.saver = saver;
        job = new JobPanel<>(workspace, analyses, FormAnalysis.INSTANCE, this::showResult);
        add(job, result);
        addAttachListener(attach -> ask());
    }

    @Override
    void show(ShownMenu menu) {
        boolean sameQuestion = shown != null && shown.assumptions().equals(menu.assumptions());
        shown = menu;
        if (isAttached() && !sameQuestion) {
            ask();
        }
    }

    private void ask() {
        result.removeAll();
        job.cancel();
        job.run(Objects.requireNonNull(shown).assumptions());
    }

    private void showResult(FormComparison found) {
        FormTable table = new FormTable(Objects.requireNonNull(shown).study(), found);
        List<List<?>> rows = new ArrayList<>();
        rows.add(cells(table, new Span("Today"), found.today(), "–", new Span()));
        found.rows().forEach(row -> rows.add(cells(table, row)));
        Section card = Ui.card(
                "Each form at its own best values",
                new TableView(new Table("Forms", HEADERS, rows::stream), table.export()),
                Ui.text(
                        "muted",
                        "The gain is yours and your subscribers' together, " + shown.period()
                                + ". Slowed counts anyone who is ever slower than they want, however slightly."));
        card.addClassNames("advice-checks", "advice-forms");
        Div verdict = Ui.notice(found.best() == null ? "warning" : "success", found.sentence());
        verdict.addClassName("advice-verdict");
        fill(result, verdict, card);
        found.notes().forEach(note -> result.add(Ui.notice("info", note)));
    }

    private List<?> cells(FormTable table, Row row) {
        Div name = Ui.box("row", new Span(row.form().label()));
        if (row.form() == table.comparison().best()) {
            name.add(Ui.text("pill success", "Best"));
        }
        MenuFigures menu = row.menu();
        return menu == null
                ? List.of(name, "None qualifies", "–", "–", "–", "–", "–", "")
                : cells(table, name, menu, table.worth(row), propose(row, menu));
    }

    private static List<?> cells(FormTable table, Component name, MenuFigures menu, String worth, Component action) {
        Div tiers = Ui.box("best-menu");
        for (PriceCard card : PriceCard.of(table.study(), menu)) {
            tiers.add(Ui.box("row", Ui.tier(card.tier(), card.name()), clauses(card.offer())));
        }
        return List.of(
                name,
                tiers,
                worth,
                table.study().money().amount(menu.revenue()),
                menu.fits() ? table.load(menu) : Ui.text("finding worse", table.load(menu)),
                table.share(menu.slowed()),
                table.share(menu.left()),
                action);
    }

    /** So that a line breaks between the parts of a policy, and not within a span of hours. */
    private static Span clauses(String offer) {
        Span clauses = new Span();
        Pattern.compile("(?<=; )").splitAsStream(offer).forEach(clause -> clauses.add(Ui.text("clause", clause)));
        return clauses;
    }

    private Component propose(Row row, MenuFigures menu) {
        MenuFigures proposal = Objects.requireNonNull(shown).advice().proposal();
        if (proposal != null && proposal.draft().equals(menu.draft())) {
            return Ui.text("pill", "The proposal");
        }
        String words = saver.savesCopy() ? "Propose in a copy" : "Propose";
        Button button = Ui.quietButton(
                words,
                () -> saver.save(
                        menu.draft().asProposalOf(scenario),
                        "Proposal: " + row.form().label(),
                        address.afterSaving(MenuSource.CHOSEN).with("view", null)));
        button.setAriaLabel(words + ": " + row.form().label());
        return button;
    }
}
