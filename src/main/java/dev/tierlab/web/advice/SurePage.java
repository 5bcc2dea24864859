package dev.tierlab.web.advice;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import dev.tierlab.analysis.advice.CheckTable;
import dev.tierlab.analysis.advice.MenuFigures;
import dev.tierlab.analysis.advice.PriceCard;
import dev.tierlab.analysis.advice.Robustness;
import dev.tierlab.analysis.advice.Robustness.CapacityWorth;
import dev.tierlab.analysis.advice.Robustness.Check;
import dev.tierlab.analysis.advice.RobustnessAnalysis;
import dev.tierlab.analysis.advice.RobustnessAnalysis.Request;
import dev.tierlab.analysis.export.Table;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.web.page.AddressField;
import dev.tierlab.web.page.JobPanel;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.TableView;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** How the menu on show stands up to other judgements and to growth, and what more capacity is worth. */
final class SurePage extends AdvicePage {
    private static final long serialVersionUID = 1L;

    private final JobPanel<Request, Robustness> job;
    private final AdviceAddress address;
    private final AddressField growth;
    private final Paragraph growthWords = new Paragraph();
    private final Div result = Ui.box("stack");
    private @Nullable ShownMenu shown;
    private @Nullable Robustness robustness;

    SurePage(Workspace workspace, AnalysisService analyses, AdviceAddress address) {
        this.address = address;
        job = new JobPanel<>(workspace, analyses, RobustnessAnalysis.INSTANCE, this::showResult);
        growth = new AddressField(
                workspace.view(),
                "growth",
                "Monthly growth",
                100 * Robustness.USUAL_MONTHLY_GROWTH,
                100,
                this::showGrowth);
        growth.setSuffixComponent(new Span("%"));
        growth.setPlaceholder("0");
        growthWords.getElement().setAttribute("role", "status");
        add(job, result);
        addAttachListener(attach -> ask());
    }

    @Override
    void show(ShownMenu menu) {
        shown = menu;
        if (isAttached()) {
            ask();
        }
    }

    private void ask() {
        ShownMenu menu = Objects.requireNonNull(shown);
        result.removeAll();
        job.cancel();
        boolean proposal = menu.source() == MenuSource.PROPOSAL;
        boolean named = proposal || menu.source() == MenuSource.ADVICE;
        job.run(new Request(proposal, menu.assumptions(), named ? null : menu.draft()));
    }

    private void showResult(Robustness found) {
        robustness = found;
        if (found.menu() == null) {
            fill(result, Ui.empty("There is no menu to check", found.sentence()));
            return;
        }
        showGrowth();
        Div outlook = Ui.box("columns", Ui.card("How long it lasts", Ui.box("advice-growth", growth, growthWords)));
        CapacityWorth worth = found.capacityWorth();
        if (worth != null) {
            outlook.add(Ui.card("Buy capacity instead?", new Paragraph(worth.sentence())));
        }
        Div verdict = Ui.notice(found.survives() ? "success" : "warning", found.sentence());
        verdict.addClassName("advice-verdict");
        fill(result, verdict, outlook, checks(found));
    }

    private void showGrowth() {
        growthWords.setText(Objects.requireNonNull(robustness).growthSentence(growth.accepted() / 100));
    }

    private Section checks(Robustness found) {
        CheckTable table = new CheckTable(Objects.requireNonNull(shown).study(), found);
        List<String> headers = List.of(
                "What if",
                "This menu",
                "Revenue kept",
                "Capacity used",
                "The best menu there, where it differs",
                "Its revenue");
        Table words = Table.of("Checks", headers, found.checks(), check -> {
            MenuFigures best = check.best();
            return List.of(
                    check.label(),
                    Ui.text(
                            check.holds() ? "finding better" : "finding worse",
                            StringUtils.capitalize(check.finding())),
                    table.revenue(check, check.same()),
                    table.load(check),
                    best(check, table),
                    best == null ? "–" : table.revenue(check, best));
        });
        Section card = Ui.card(
                "The same menu, and the best one, if things are otherwise", new TableView(words, table.export()));
        card.addClassName("advice-checks");
        return card;
    }

    private Component best(Check check, CheckTable table) {
        MenuFigures best = check.best();
        if (best == null) {
            return new Span("None qualifies");
        }
        if (best.draft().equals(check.same().draft())) {
            return new Span("The same");
        }
        if (best.draft().equals(check.today().draft())) {
            return new Span("Today's menu");
        }
        Div tiers = Ui.box("best-menu");
        for (PriceCard card : table.differences(check)) {
            tiers.add(Ui.box("row", Ui.tier(card.tier(), card.name()), new Span(card.offer())));
        }
        Button choose = Ui.quietButton("Check it", () -> address.show(MenuSource.CHOSEN, best.draft()));
        choose.setAriaLabel("Check it: the best menu for “" + check.label() + "”");
        return Ui.box("best-choice", tiers, choose);
    }
}
