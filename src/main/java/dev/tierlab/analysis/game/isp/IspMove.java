package dev.tierlab.analysis.game.isp;

import dev.tierlab.scenario.text.Formats;

/** What the ISP does in one round. Its {@code toString} is its text in an address. */
public sealed interface IspMove permits Shares, IspMove.Unrounded {
    IspMove BEST = Unrounded.BEST;
    IspMove SAME = Unrounded.SAME;

    /** The moves whose shares are not written down. */
    enum Unrounded implements IspMove {
        /** The split of least total regret. */
        BEST,
        /** The split of the round before. */
        SAME;

        @Override
        public String toString() {
            return Formats.slug(this);
        }
    }
}
