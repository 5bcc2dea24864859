package dev.tierlab.web.game;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.tierlab.analysis.game.isp.IspGame;
import dev.tierlab.analysis.game.isp.IspMove;
import dev.tierlab.analysis.game.isp.IspMoves;
import dev.tierlab.analysis.game.isp.Shares;
import dev.tierlab.web.page.View;
import dev.tierlab.web.page.ViewState;
import dev.tierlab.web.page.Workspace;
import dev.tierlab.web.parts.Ui;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The buttons of the person who plays the ISP. Each only changes the address, from which the position follows. */
final class IspControls extends Div {
    private static final long serialVersionUID = 1L;

    private final ViewState view;
    private final Consumer<View> change;
    private final int tiers;
    private final Span place = Ui.text("game-place", "");
    private final Button answer = Ui.primaryButton("Let subscribers answer", this::playShares);
    private final Button best = Ui.button("Play the best move", () -> play(IspMove.BEST));
    private final Button hint = Ui.quietButton("Hint", this::toggleHint);
    private final Button undo = Ui.quietButton("Undo", this::undo);
    private final Button again = Ui.quietButton("Start again", this::startAgain);
    private final Button record;

    /** Null while the position is being worked out. */
    private @Nullable IspGame position;

    IspControls(Workspace workspace, Consumer<View> change, Runnable openRecord) {
        this.change = change;
        this.view = workspace.view();
        this.tiers = workspace.market().tierCount();
        this.record = Ui.quietButton("Your rounds", openRecord);
        Button leave = Ui.quietButton(
                "Watch the game", () -> IspAddress.watching(view.current()).open());
        leave.addClassName("isp-leave");
        addClassNames("game-controls", "isp-controls");
        add(place, answer, best, hint, undo, again, record, leave);
    }

    /** Call when the address has other moves, and again with the position that they lead to. */
    void setPosition(@Nullable IspGame reached) {
        position = reached;
        refresh();
    }

    void refresh() {
        IspAddress address = address();
        IspMoves moves = address.moves();
        boolean atRest = position != null && position.isAtRest();
        boolean ended = atRest && address.next() == null;
        place.setText(ended || moves.isFull() ? "Game over" : "Round " + (moves.size() + 1));
        answer.setEnabled(!moves.isFull() && !ended);
        best.setEnabled(!moves.isFull()
                && !(atRest && moves.list().get(moves.size() - 1).equals(IspMove.BEST)));
        hint.getElement().setAttribute("aria-pressed", String.valueOf(address.hint()));
        undo.setEnabled(moves.size() > 0);
        again.setEnabled(moves.size() > 0);
        record.setEnabled(moves.size() > 0);
    }

    void choose(Shares shares) {
        boolean unmoved = position != null && shares.equals(position.standingShares());
        change.accept(view.current().with(IspAddress.NEXT, unmoved ? null : shares));
    }

    void playShares() {
        Shares next = address().next();
        IspMove move = next == null && position != null ? position.standingMove() : next;
        if (move != null && answer.isEnabled()) {
            play(move);
        }
    }

    private void play(IspMove move) {
        change.accept(IspAddress.after(view.current(), address().moves().then(move)));
    }

    private void toggleHint() {
        change.accept(view.current().with(IspAddress.HINT, address().hint() ? null : "on"));
    }

    /** The split that is taken back stays on the bar, to be mended. */
    private void undo() {
        IspMoves moves = address().moves();
        IspMove last = moves.list().get(moves.size() - 1);
        change.accept(IspAddress.after(view.current(), moves.first(moves.size() - 1))
                .with(IspAddress.NEXT, last instanceof Shares ? last : null));
    }

    private void startAgain() {
        View before = view.current();
        change.accept(IspAddress.after(before, IspMoves.NONE));
        Ui.toast("You are back at the start.", "Bring my moves back", before::open);
    }

    private IspAddress address() {
        return IspAddress.of(view.current(), tiers);
    }
}
