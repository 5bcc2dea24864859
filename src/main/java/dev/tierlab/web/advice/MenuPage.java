package dev.tierlab.web.advice;

import com.vaadin.flow.component.html.Div;
import dev.tierlab.analysis.advice.Advice.Note;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.web.parts.Ui;

/** Today's price cards beside the menu on show, and all that the change gains and costs. */
final class MenuPage extends AdvicePage {
    private static final long serialVersionUID = 1L;

    private final Scenario scenario;
    private final FieldLinks links;

    MenuPage(Scenario scenario, FieldLinks links) {
        this.links = links;
        this.scenario = scenario;
    }

    @Override
    void show(ShownMenu shown) {
        Div warnings = Ui.box("advice-notices");
        if (shown.source() == MenuSource.ADVICE) {
            warnings.add(links.notices(shown.advice(), Note.Kind.WARNING));
        }
        fill(
                this,
                Ui.box(
                        "advice-columns",
                        Ui.box("stack", PriceCards.of(shown), warnings),
                        GainsAndCosts.of(shown, scenario)));
    }
}
