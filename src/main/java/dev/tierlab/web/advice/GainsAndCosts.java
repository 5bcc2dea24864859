package dev.tierlab.web.advice;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import dev.tierlab.analysis.advice.AdviceTables;
import dev.tierlab.analysis.advice.MenuImpact.MenuChange;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.parts.Downloads;
import dev.tierlab.web.parts.Ui;

/** What a menu does beside today. Gains and costs are set in the same type, and each is named as what it is. */
final class GainsAndCosts {
    private GainsAndCosts() {}

    static Section of(ShownMenu shown, Scenario scenario) {
        UnorderedList lines = new UnorderedList();
        for (MenuChange line : shown.impact().changes()) {
            if (!shown.isTodays()) {
                lines.add(new ListItem(Ui.text("gains-label", line.label()), values(line), change(line)));
            } else if (line.hasToday()) {
                lines.add(new ListItem(Ui.text("gains-label", line.label()), Ui.text("gains-value", line.today())));
            }
        }
        Div downloads = Downloads.table(
                () -> new AdviceTables(scenario).beside(shown.advice().today(), shown.heading(), shown.figures()));
        H2 title = new H2(shown.isTodays() ? "Where you stand" : "Gains and costs");
        Section card = new Section(Ui.box("menu-heading", title, downloads), lines);
        card.addClassNames("card", "gains");
        return card;
    }

    private static Span values(MenuChange line) {
        Span values = line.hasToday() ? Ui.text("gains-values", line.today() + " → ") : Ui.text("gains-values new", "");
        values.add(Ui.text("gains-value", line.menu()));
        return values;
    }

    private static Span change(MenuChange line) {
        String verdict = switch (line.direction()) {
            case BETTER -> "gain";
            case WORSE -> "cost";
            case NEITHER -> "";
        };
        Span change = Ui.text("gains-change " + Formats.slug(line.direction()), line.difference() + " ");
        change.add(Ui.text("verdict", verdict));
        return change;
    }
}
