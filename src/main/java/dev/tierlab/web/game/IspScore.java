package dev.tierlab.web.game;

import com.vaadin.flow.component.html.Div;
import dev.tierlab.analysis.game.isp.RegretGap;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.parts.Ui;

/** The total regret of the split on the bar, beside the best move's. */
final class IspScore extends Div {
    private static final long serialVersionUID = 1L;

    IspScore() {
        addClassName("isp-score");
        setTitle("Total regret with everyone where they are now, before they answer");
    }

    void show(RegretGap gap) {
        Div difference = Ui.stat("Your gap", gap.signed());
        difference.addClassName("isp-gap");
        difference.setClassName("behind", gap.isBehind());
        removeAll();
        add(
                Ui.stat("Your regret", Formats.number(gap.own(), 4)),
                Ui.stat("Best move's", Formats.number(gap.other(), 4)),
                difference);
    }
}
