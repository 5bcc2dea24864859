package dev.tierlab.web.game;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.game.LongTail;
import dev.tierlab.analysis.game.PlayOn;
import dev.tierlab.analysis.game.SlowGame;
import dev.tierlab.analysis.game.Step;
import dev.tierlab.engine.game.GameResult;
import dev.tierlab.engine.game.Outcome;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.web.page.View;
import dev.tierlab.web.page.ViewState;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the reader should know about a run: that it departs from the scenario, will be slow, or has a long tail. */
final class GameNotes extends Div {
    private static final long serialVersionUID = 1L;

    private final Workspace workspace;
    private final Optional<Component> slow;

    GameNotes(Workspace workspace) {
        this.workspace = workspace;
        this.slow = SlowGame.warning(workspace.market())
                .map(warning -> Ui.notice(
                        "warning",
                        warning,
                        Ui.quietButton(
                                "Change the market", () -> workspace.view().show(formField("planRule")))));
        addClassName("game-notes");
    }

    /** Adds what is known only once the game has ended. */
    void addEnding(GameResult result, Optional<LongTail> tail) {
        slow.ifPresent(Component::removeFromParent);
        tail.ifPresent(found -> add(longTail(found)));
        if (result.outcome() == Outcome.ROUND_LIMIT) {
            add(atLimit(result));
        }
        setVisible(getComponentCount() > 0);
    }

    void show(GameSetup setup) {
        removeAll();
        slow.ifPresent(this::add);
        ViewState view = workspace.view();
        if (!setup.equals(GameSetup.AS_SAVED)) {
            List<String> departures = new ArrayList<>();
            if (setup.start() != null) {
                departures.add("starts from a chosen assignment");
            }
            if (setup.split() != null) {
                departures.add("holds the split at "
                        + setup.split().shares().stream().map(Formats::percent).collect(Collectors.joining(" / ")));
            }
            if (setup.maxRounds() != null) {
                departures.add(
                        "may run to " + Formats.count(setup.maxRounds(), "round") + ", where the scenario stops at "
                                + Formats.count(workspace.scenario().game().maxRounds()));
            }
            Div notice = Ui.notice("info", "This game " + Formats.list(departures) + ".");
            if (setup.start() != null
                    && setup.split() != null
                    && workspace.scenario().game().split() == null) {
                notice.add(Ui.quietButton(
                        "Let the ISP choose the split",
                        () -> view.show(view.current().onTab(GameAddress.TAB).with("start", setup.start()))));
            }
            notice.add(Ui.quietButton(
                    "Play as saved", () -> view.show(view.current().onTab(GameAddress.TAB))));
            add(notice);
        }
        setVisible(getComponentCount() > 0);
    }

    private Div atLimit(GameResult result) {
        ViewState view = workspace.view();
        Optional<Integer> next = PlayOn.nextLimit(result);
        Div notice = Ui.notice(
                "warning",
                "The game stopped after " + Formats.count(result.rounds().size(), "round")
                        + ", with subscribers still moving." + (next.isEmpty() ? " No game can be longer." : ""));
        next.ifPresent(limit -> notice.add(Ui.quietButton(
                "Play on, up to " + Formats.count(limit, "round"),
                () -> view.show(GameAddress.at(view.current(), Step.END).with("maxRounds", limit)))));
        notice.add(Ui.quietButton("Set a switch cost", () -> view.show(formField("switchCost"))));
        return notice;
    }

    private View formField(String field) {
        return workspace.view().current().onTab("market").with("field", field);
    }

    private Div longTail(LongTail tail) {
        String cost = Formats.number(tail.largestGain(), 2);
        View form = formField("switchCost").with("suggest", cost);
        return Ui.notice(
                "info",
                "A long tail: from round " + tail.settledRound() + " of " + tail.rounds()
                        + ", total regret stays within " + Formats.percent(LongTail.SETTLED)
                        + " and no move gains more than about " + cost + ".",
                Ui.quietButton(
                        "Try that as the switch cost", () -> workspace.view().show(form)));
    }
}
