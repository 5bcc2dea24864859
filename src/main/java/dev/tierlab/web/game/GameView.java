package dev.tierlab.web.game;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.game.GameTables;
import dev.tierlab.analysis.game.GameTimeline;
import dev.tierlab.analysis.game.LongTail;
import dev.tierlab.analysis.game.RegretScatter;
import dev.tierlab.analysis.game.Snapshot;
import dev.tierlab.analysis.game.Step;
import dev.tierlab.analysis.market.DemandScale;
import dev.tierlab.engine.market.Market;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.text.Formats;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.web.page.JobPanel;
import dev.tierlab.web.page.Pin;
import dev.tierlab.web.page.View;
import dev.tierlab.web.page.ViewState;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Downloads;
import dev.tierlab.web.parts.LatestTask;
import dev.tierlab.web.parts.Ui;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins a stored or running game to the player, the address and the pictures. */
@StyleSheet("context://static/game.css")
final class GameView extends Div {
    private static final long serialVersionUID = 1L;

    /** Subscribers times steps that may be spent on finding the regret axis's height in advance. */
    private static final int SURVEY_BUDGET = 1_000_000;

    private final Workspace workspace;
    private final DemandScale scale;
    private final JobPanel<GameSetup, GameRun> job;
    private final Player player = new Player(this, this::requestDisplay);
    private final PlaybackControls controls = new PlaybackControls(player);
    private final LatestTask displays = new LatestTask(this);
    private final LatestTask survey;
    private final Checkbox moveByMove = new Checkbox("One move a step");
    private final Paragraph story = Ui.answer("");
    private final GameNotes notes;
    private final GamePicture picture;
    private final Div content;
    private List<Pin> pins = List.of();
    private @Nullable GameSetup setup;
    private @Nullable Snapshot onScreen;
    private @Nullable List<Object> requested;

    GameView(Workspace workspace, AnalysisService analyses) {
        Scenario scenario = workspace.scenario();
        this.workspace = workspace;
        this.scale = DemandScale.of(workspace.market().population());
        this.job = new JobPanel<>(workspace, analyses, GameAnalysis.INSTANCE, this::showEnded);
        this.notes = new GameNotes(workspace);
        this.survey = LatestTask.forLongWork(controls);
        this.picture = new GamePicture(workspace, scale, round -> player.pauseAt(Step.isp(round)), this::follow);

        job.onPartial((run, state) -> show(run));
        moveByMove.setVisible(GameTimeline.canStepByMove(scenario));
        moveByMove.addValueChangeListener(change -> Optional.ofNullable(player.timeline())
                .ifPresent(timeline -> player.setTimeline(new GameTimeline(timeline.run(), change.getValue()))));
        controls.add(
                moveByMove,
                Ui.quietButton(
                        "Be the ISP",
                        () -> IspAddress.beginning(workspace.view().current()).open()),
                Ui.iconButton(VaadinIcon.DOWNLOAD_ALT, "Download the game's tables", this::openDownloads));
        content = Ui.box("game-content", controls, story, picture);
        addClassName("game");
        add(job, notes, content);

        workspace.onPins(this, all -> {
            pins = all;
            showPins();
        });
        workspace.view().onRestore(this, this::followAddress);
        followAddress();
    }

    private void followAddress() {
        ViewState view = workspace.view();
        boolean play = view.get("play").isPresent();
        Step step = GameAddress.step(view.current());
        GameSetup asked = GameAddress.setup(view, workspace.market());
        boolean another = !asked.equals(setup);
        if (another) {
            setup = asked;
            survey.cancel();
            displays.cancel();
            player.setTimeline(null);
            content.setVisible(false);
            notes.show(asked);
            showPins();
        }
        player.pauseAt(step);
        if (step.phase() == Step.Phase.ONE_MOVE && moveByMove.isVisible()) {
            moveByMove.setValue(true);
        }
        if (play) {
            player.toggle();
        }
        if (another) {
            job.run(asked);
        }
    }

    /** The regret axis gets its height before a finished game is shown. */
    private void showEnded(GameRun run) {
        Market market = workspace.market();
        survey.run(
                progress -> {
                    GameTimeline steps = new GameTimeline(run, false);
                    double highest = IntStream.range(
                                    0, Math.min(steps.size(), Math.max(2, SURVEY_BUDGET / (market.size() + 5_000))))
                            .mapToDouble(
                                    position -> RegretScatter.of(Snapshot.of(market, run, steps.at(position)), scale)
                                            .highestRegret())
                            .max()
                            .orElse(0);
                    return Map.entry(highest, LongTail.of(run.ending()));
                },
                found -> {
                    picture.makeRoomFor(found.getKey());
                    notes.addEnding(run.ending(), found.getValue());
                    show(run);
                });
    }

    private void showPins() {
        View here = workspace.view().current();
        controls.setPins(pins.stream()
                .filter(pin -> GameAddress.isSameGame(pin.view(), here))
                .toList());
    }

    private void show(GameRun run) {
        picture.show(run);
        player.setTimeline(new GameTimeline(run, moveByMove.getValue()));
    }

    private void follow(OptionalInt subscriber) {
        workspace.view().set("subscriber", subscriber.isPresent() ? subscriber.getAsInt() : null);
        requested = null;
        requestDisplay();
    }

    private void requestDisplay() {
        controls.refresh();
        GameTimeline timeline = player.timeline();
        GameSetup playedSetup = setup;
        if (timeline == null || playedSetup == null) {
            requested = null;
            return;
        }
        ViewState view = workspace.view();
        view.set(GameAddress.at(view.current(), player.wanted()));
        Step step = timeline.at(player.position());
        OptionalInt followed = GameAddress.subscriber(view, workspace.market());
        if (List.of(step, followed).equals(requested)) {
            if (onScreen != null && onScreen.step().equals(step)) {
                player.shown();
            }
            return;
        }
        requested = List.of(step, followed);
        Snapshot before = onScreen;
        displays.run(
                progress ->
                        StepDisplay.of(workspace.version(), playedSetup, timeline.run(), step, scale, followed, before),
                this::paint);
    }

    private void paint(StepDisplay display) {
        onScreen = display.snapshot();
        content.setVisible(true);
        story.setText(display.story());
        // A screen reader could not keep up with playback.
        story.getElement().setAttribute("aria-live", player.isPlaying() ? "off" : "polite");
        story.getElement().setAttribute("data-outcome", outcomeShown(display.snapshot()));
        picture.show(display);
        player.shown();
    }

    private String outcomeShown(Snapshot snapshot) {
        GameTimeline timeline = player.timeline();
        return timeline != null && snapshot.step().equals(Step.END)
                ? Formats.slug(timeline.run().ending().outcome())
                : "";
    }

    private void openDownloads() {
        GameRun run = Objects.requireNonNull(player.timeline()).run();
        Snapshot snapshot = Objects.requireNonNull(onScreen);
        GameSetup played = Objects.requireNonNull(setup);
        Scenario scenario = workspace.scenario();
        Dialog dialog = Ui.dialog("Download the game's tables");
        dialog.add(
                Ui.box(
                        "page-head",
                        new Span("Each tier in each round"),
                        Downloads.table(() -> GameTables.rounds(workspace.version(), run))),
                Ui.box(
                        "page-head",
                        new Span("Commentary on each round"),
                        Downloads.table(() -> GameTables.commentary(workspace.version(), played, run))),
                Ui.box("page-head", new Span("Every move"), Downloads.table(() -> GameTables.moves(scenario, run))),
                Ui.box(
                        "page-head",
                        new Span("Each subscriber at this step"),
                        Downloads.table(() -> GameTables.subscribers(scenario, snapshot))));
        dialog.open();
    }
}
