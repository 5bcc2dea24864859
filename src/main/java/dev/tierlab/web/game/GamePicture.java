package dev.tierlab.web.game;

import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.analysis.game.isp.Rival;
import dev.tierlab.analysis.market.DemandScale;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Ui;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** A game's tier cards, subscribers and charts over the rounds. It fills the height that a flex column leaves it. */
@StyleSheet("context://static/game.css")
@JavaScript("context://static/steady-heights.js")
final class GamePicture extends Div {
    private static final long serialVersionUID = 1L;

    private final TierCards tiers;
    private final SubscriberChart subscribers;
    private final FollowBar follow;
    private final RoundCharts rounds;

    GamePicture(Workspace workspace, DemandScale scale, IntConsumer onPickRound, Consumer<OptionalInt> onFollow) {
        tiers = new TierCards(workspace.version());
        subscribers = new SubscriberChart(workspace, scale, subscriber -> onFollow.accept(OptionalInt.of(subscriber)));
        follow = new FollowBar(workspace.scenario(), onFollow);
        rounds = new RoundCharts(workspace, onPickRound);
        addClassName("game-picture");
        add(tiers, Ui.box("game-main", Ui.box("game-scatter", subscribers, follow), rounds));
        addAttachListener(attach -> getElement()
                .executeJs("window.tierLabSteadyHeights(this.parentElement.querySelectorAll('.answer, .game-tiers'))"));
    }

    /** From the next rounds on, draws another game's regret and revenue beside them. */
    void compareWith(Rival rival) {
        rounds.compareWith(rival);
    }

    /** The rounds so far, of which there must be one. */
    void show(GameRun run) {
        show(run, run);
    }

    /** The same, where the last round may await its answer, and so have no flows yet. */
    void show(GameRun run, GameRun answered) {
        rounds.show(run, answered);
    }

    /** Subscribers and caps glide there from the step before. */
    void show(StepDisplay display) {
        tiers.show(display.snapshot());
        subscribers.show(display);
        follow.show(display.following());
        rounds.moveTo(display.snapshot());
    }

    /** Lets the regret axis shrink to the next step shown. */
    void refitRegretAxis() {
        subscribers.refitRegretAxis();
    }

    /** Makes the regret axis at least so high. */
    void makeRoomFor(double regret) {
        subscribers.makeRoomFor(regret);
    }
}
