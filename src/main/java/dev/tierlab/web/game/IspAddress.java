package dev.tierlab.web.game;

import dev.tierlab.analysis.game.Step;
import dev.tierlab.analysis.game.isp.IspMoves;
import dev.tierlab.analysis.game.isp.Shares;
import dev.tierlab.web.page.View;
import org.jspecify.annotations.Nullable;

/**
 * The Game tab's parameters while a person plays the ISP. {@code moves} is what turns that on.
 *
 * @param next the split on the bar, if it has been moved since the last round
 */
record IspAddress(IspMoves moves, @Nullable Shares next, boolean hint) {
    static final String MOVES = "moves";
    static final String NEXT = "next";
    static final String HINT = "hint";

    static IspAddress of(View view, int tiers) {
        String next = view.parameters().get(NEXT);
        return new IspAddress(
                IspMoves.parse(view.parameters().getOrDefault(MOVES, ""), tiers),
                next == null ? null : Shares.parse(NEXT, next, tiers),
                view.parameters().containsKey(HINT));
    }

    static boolean isPlaying(View view) {
        return view.parameters().containsKey(MOVES);
    }

    /** The ordinary game from the same start. Without a round, playback would write one over the address behind Back. */
    static View watching(View view) {
        return GameAddress.at(atStart(view), Step.FIRST);
    }

    private static View atStart(View view) {
        return view.onTab(GameAddress.TAB).with("start", view.parameters().get("start"));
    }

    static View beginning(View view) {
        return atStart(view).with(MOVES, IspMoves.NONE);
    }

    /** A position, with nothing left over from the round before. */
    static View after(View view, IspMoves moves) {
        return view.with(MOVES, moves).with(NEXT, null).with(HINT, null);
    }
}
