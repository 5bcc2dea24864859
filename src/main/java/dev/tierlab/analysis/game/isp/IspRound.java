package dev.tierlab.analysis.game.isp;

import dev.tierlab.engine.game.Offer;
import dev.tierlab.engine.game.Round;
import dev.tierlab.engine.game.Switches;

/**
 * A round with a person as the ISP.
 *
 * @param offer what their move gave
 * @param best what the best move would have given, for the same assignment
 */
public record IspRound(IspMove move, Offer offer, Offer best, Switches answer) {
    public RegretGap gap() {
        return new RegretGap(offer.regret(), best.regret());
    }

    Round round() {
        return new Round(offer.tiers(), offer.regret(), answer);
    }
}
