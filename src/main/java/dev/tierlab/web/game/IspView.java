package dev.tierlab.web.game;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import dev.tierlab.analysis.game.GameAnalysis;
import dev.tierlab.analysis.game.GameRun;
import dev.tierlab.analysis.game.GameSetup;
import dev.tierlab.analysis.game.isp.IspGame;
import dev.tierlab.analysis.game.isp.IspMove;
import dev.tierlab.analysis.game.isp.IspMoves;
import dev.tierlab.analysis.game.isp.IspTables;
import dev.tierlab.analysis.game.isp.Rival;
import dev.tierlab.analysis.market.DemandScale;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.team.job.AnalysisService;
import dev.tierlab.web.page.JobPanel;
import dev.tierlab.web.page.View;
import dev.tierlab.web.page.ViewState;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.LatestTask;
import dev.tierlab.web.parts.Problems;
import dev.tierlab.web.parts.Pushes;
import dev.tierlab.web.parts.TableView;
import dev.tierlab.web.parts.TaskPanel;
import dev.tierlab.web.parts.Ui;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The Game tab with its reader as the ISP. It shows the position that the moves in the address lead to. */
@StyleSheet("context://static/be-the-isp.css")
final class IspView extends Div {
    private static final long serialVersionUID = 1L;

    /** A move that the player did not drag is left on screen this long before it is answered. */
    private static final Duration BEFORE_ANSWER = Duration.ofMillis(700);

    private final Workspace workspace;
    private final IspDisplay.Maker maker;
    private final IspControls controls;
    private final SplitBar bar;
    private final IspScore score = new IspScore();
    private final Paragraph story = Ui.answer("");
    private final Div limit = Ui.notice(
            "warning", "You have played " + IspMoves.MOST + " rounds, which is the limit. Undo, or start again.");
    private final GamePicture picture;
    private final Div content;
    private final TaskPanel playing;
    private final LatestTask displays = new LatestTask(this);

    private IspAddress address;
    private OptionalInt followed = OptionalInt.empty();
    private Rival rival;

    /** The latest position that was worked out. It lags behind the address while a round is played. */
    private @Nullable IspGame game;

    private @Nullable Dialog record;
    private int displaysAsked;

    /** The view, or else why this market or this address cannot be played. */
    static Component orRefusal(Workspace workspace, AnalysisService analyses) {
        View plain = workspace.view().current().onTab(GameAddress.TAB);
        Button watch = Ui.button("Watch the game", IspAddress.watching(plain)::open);
        try {
            IspGame.requirePlayable(workspace.market());
        } catch (InvalidInputException refusal) {
            return Ui.empty("You cannot be this market's ISP", refusal.problem(), watch);
        }
        try {
            return new IspView(workspace, analyses);
        } catch (InvalidInputException refusal) {
            return Ui.empty(
                    "This address holds no position of this game",
                    Problems.describe(refusal),
                    Ui.primaryButton("Start again", IspAddress.beginning(plain)::open),
                    watch);
        }
    }

    private IspView(Workspace workspace, AnalysisService analyses) {
        ViewState view = workspace.view();
        GameSetup setup =
                new GameSetup(GameAddress.setup(view, workspace.market()).start(), null, null);
        DemandScale scale = DemandScale.of(workspace.market().population());
        this.workspace = workspace;
        this.address = IspAddress.of(view.current(), workspace.market().tierCount());
        this.maker = new IspDisplay.Maker(workspace.version(), setup, scale);
        this.rival = Rival.of(
                workspace.scenario(),
                new GameRun(setup.startIn(workspace.scenario(), workspace.market()), List.of(), null));
        this.controls = new IspControls(workspace, this::change, this::openRecord);
        this.bar = new SplitBar(workspace.scenario().tiers(), controls::choose, controls::playShares);
        this.picture = new GamePicture(
                workspace,
                scale,
                round -> openRecord(),
                subscriber -> change(
                        view.current().with("subscriber", subscriber.isPresent() ? subscriber.getAsInt() : null)));
        this.content = Ui.box("game-content", Ui.box("card isp-move", bar, score), story, picture);
        this.playing =
                new TaskPanel("Playing your moves", LatestTask.forLongWork(controls), () -> content.setVisible(false));
        JobPanel<GameSetup, GameRun> rivalJob =
                new JobPanel<>(workspace, analyses, GameAnalysis.INSTANCE, this::showRival);
        rivalJob.onPartial((run, state) -> showRival(run));

        content.setVisible(false);
        addClassNames("game", "isp");
        add(controls, limit, playing, content, rivalJob);
        view.onRestore(this, this::followAddress);
        followed = GameAddress.subscriber(view, workspace.market());
        playMoves();
        rivalJob.run(setup);
    }

    private void change(View changed) {
        workspace.view().set(changed);
        followAddress();
    }

    private void followAddress() {
        ViewState view = workspace.view();
        IspAddress before = address;
        OptionalInt followedBefore = followed;
        address = IspAddress.of(view.current(), workspace.market().tierCount());
        followed = GameAddress.subscriber(view, workspace.market());
        if (!address.moves().equals(before.moves())) {
            playMoves();
        } else if (!address.equals(before) || !followed.equals(followedBefore)) {
            controls.refresh();
            showTurn();
        }
    }

    private void playMoves() {
        IspMoves moves = address.moves();
        IspGame known = game;
        displays.cancel();
        limit.setVisible(moves.isFull());
        controls.setPosition(null);
        playing.run(
                progress -> (known == null ? IspGame.begin(workspace.version(), maker.setup(), progress) : known)
                        .after(moves, progress),
                reached -> {
                    game = reached;
                    // One wild drag would otherwise flatten the picture for the rest of the game.
                    picture.refitRegretAxis();
                    controls.setPosition(reached);
                    if (known != null && address.next() == null && moves.equals(withBestMove(known.moves()))) {
                        showMoveThenTurn(reached);
                    } else {
                        showTurn();
                    }
                });
    }

    private static IspMoves withBestMove(IspMoves moves) {
        return moves.isFull() ? IspMoves.NONE : moves.then(IspMove.BEST);
    }

    private void showRival(GameRun run) {
        boolean matters = run.result() != null
                || rival.run().rounds().size() <= address.moves().size();
        rival = Rival.of(workspace.scenario(), run);
        if (matters) {
            showTurn();
        }
    }

    private void showMoveThenTurn(IspGame reached) {
        Rival against = rival;
        OptionalInt subscriber = followed;
        int asked = ++displaysAsked;
        displays.run(progress -> maker.lastMove(reached, against, subscriber), display -> {
            paint(display);
            Pushes.after(BEFORE_ANSWER, Pushes.signal(this, () -> {
                if (asked == displaysAsked) {
                    showTurn();
                }
            }));
        });
    }

    private void showTurn() {
        IspGame position = game;
        IspAddress asked = address;
        Rival against = rival;
        OptionalInt subscriber = followed;
        if (position != null && position.moves().equals(asked.moves())) {
            displaysAsked++;
            displays.run(progress -> maker.turn(position, asked, against, subscriber), this::paint);
        }
    }

    private void paint(IspDisplay display) {
        content.setVisible(true);
        bar.show(display.shares());
        bar.mark(display.hint());
        score.show(display.gap());
        story.setText(display.story());
        story.getElement().setAttribute("data-outcome", display.ended() ? "equilibrium" : "");
        picture.compareWith(rival);
        picture.show(display.run(), display.answered());
        picture.show(display.picture());
    }

    private void openRecord() {
        if (game == null || game.rounds().isEmpty() || (record != null && record.isOpened())) {
            return;
        }
        record = Ui.dialog("Your rounds");
        record.add(Ui.box(
                "stack isp-record",
                Ui.text(
                        "muted",
                        "The best move is the best that you could have made in that round. The " + rival.name()
                                + " plays a game of its own from the same start. Each regret is the total before subscribers answer."),
                new TableView(IspTables.rounds(game, rival))));
        record.open();
    }
}
