package dev.tierlab.web.advice;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.tierlab.analysis.advice.Advice;
import dev.tierlab.analysis.advice.AdvicePlots;
import dev.tierlab.analysis.advice.AdviceTables;
import dev.tierlab.analysis.advice.MenuFigures;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.web.chart.Chart;
import dev.tierlab.web.parts.Downloads;
import dev.tierlab.web.parts.Slider;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The menus that no other beats on both revenue and regret. Choosing one puts it on show. */
final class FrontierPage extends AdvicePage {
    private static final long serialVersionUID = 1L;

    private final Scenario scenario;
    private final AdviceAddress address;
    private final Chart chart = new Chart("More for you, or more for your subscribers");
    private final Slider slider = new Slider("Menu on the frontier", 0, 1, 1);
    private final Div dial = Ui.box(
            "frontier-dial", Ui.text("muted", "Better for subscribers"), slider, Ui.text("muted", "More revenue"));
    private final Span guide = Ui.text("muted grow", "");
    private final Div downloads = new Div();
    private final Div cards = new Div();
    private final Div gains = new Div();
    private @Nullable ShownMenu shown;

    FrontierPage(Scenario scenario, AdviceAddress address) {
        this.scenario = scenario;
        this.address = address;
        chart.onClick(this::chooseNearest);
        slider.onSlide(place -> {
            List<MenuFigures> frontier = Objects.requireNonNull(shown).advice().frontier();
            if (place >= 0 && place < frontier.size()) {
                choose(frontier.get((int) place));
            }
        });
        Div picture = Ui.box("card frontier", chart, dial, Ui.box("frontier-guide", guide, downloads));
        add(Ui.box("advice-columns frontier-columns", picture, cards, gains));
    }

    @Override
    void show(ShownMenu menu) {
        shown = menu;
        List<MenuFigures> frontier = menu.advice().frontier();
        chart.show(new AdvicePlots(menu.study()).frontier(menu.advice(), menu.figures()));
        dial.setVisible(frontier.size() > 1);
        int place = (int) frontier.stream()
                .skip(1)
                .filter(point -> point.revenue() <= menu.figures().revenue())
                .count();
        slider.setRange(0, Math.max(1, frontier.size() - 1), 1);
        slider.setValue(place, "Revenue " + menu.money().amount(menu.figures().revenue()));
        guide.setText(
                frontier.isEmpty()
                        ? "No menu that can be sold fits "
                                + menu.study().limits().name() + ", so there is nothing to trade off."
                        : "Each dot is a menu that fits "
                                + menu.study().limits().name()
                                + ", and that no other beats for both you and your subscribers."
                                + " Up is better for them than today, price included. Choose a dot to see its menu.");
        fill(downloads, Downloads.table(() -> new AdviceTables(scenario).frontier(menu.advice())));
        fill(cards, PriceCards.of(menu));
        fill(gains, GainsAndCosts.of(menu, scenario));
    }

    private void chooseNearest(Chart.Point click) {
        ShownMenu menu = Objects.requireNonNull(shown);
        Advice advice = menu.advice();
        List<MenuFigures> drawn = Stream.concat(
                        Stream.of(advice.advised(), advice.proposal(), advice.today()), advice.frontier().stream())
                .filter(Objects::nonNull)
                .toList();
        new AdvicePlots(menu.study()).nearest(drawn, click.x(), click.y()).ifPresent(this::choose);
    }

    private void choose(MenuFigures point) {
        Advice advice = Objects.requireNonNull(shown).advice();
        if (point.equals(advice.advised())) {
            address.show(MenuSource.ADVICE);
        } else if (point.equals(advice.proposal())) {
            address.show(MenuSource.PROPOSAL);
        } else {
            address.show(MenuSource.CHOSEN, point.draft());
        }
    }
}
