package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the searches of one market share at every split.
 *
 * @param boxes null under the optimal rule, whose plans jump as members join and so give no bounds
 * @param full empty if the market is too large for any search in full
 */
record PreparedMarket(Market market, @Nullable Boxes boxes, Optional<FullSearch> full) {
    static PreparedMarket of(Market market) {
        return new PreparedMarket(
                market, market.planRule() == PlanRule.BALANCED ? new Boxes(market) : null, FullSearch.of(market));
    }
}
