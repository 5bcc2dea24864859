package dev.tierlab.analysis.game.isp;

/** What the ISP does in one round: a split of the player's own, or the best move. */
public sealed interface IspMove permits Shares, IspMove.Best {
    IspMove BEST = new Best();

    /** The split of least total regret, unrounded. */
    record Best() implements IspMove {
        @Override
        public String toString() {
            return "best";
        }
    }
}
