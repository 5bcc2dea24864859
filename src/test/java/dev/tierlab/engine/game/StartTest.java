package dev.tierlab.engine.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import org.junit.jupiter.api.Test;

class StartTest {
    @Test
    void eachThirdFlipsItsOwnCoin() {
        Market market = SeededMarkets.paper(30_000, 1);
        Assignment start = Start.drawn(market, 1);
        double[] meanTier = new double[3];
        for (int rank = 0; rank < market.size(); rank++) {
            meanTier[rank / 10_000] += start.tier(market.population().byDemand(rank)) / 10_000.0;
        }
        assertThat(meanTier).containsExactly(new double[] {0.4, 1, 1.6}, within(0.03));
    }

    @Test
    void theSeedFixesTheDraw() {
        Market market = SeededMarkets.paper(50, 1);
        assertThat(Start.drawn(market, 7)).isEqualTo(Start.drawn(market, 7)).isNotEqualTo(Start.drawn(market, 8));
    }

    @Test
    void ownTiersStandAndLeaveTheOthersDrawAlone() {
        Market market = SeededMarkets.paper(4, 1);
        assertThat(Start.of(market, new byte[] {2, -1, 0, -1}, 3))
                .isEqualTo(Start.drawn(market, 3).with(0, 2).with(2, 0));
    }

    @Test
    void aTierThatDoesNotExistIsRefused() {
        assertThatThrownBy(() -> Start.of(SeededMarkets.paper(2, 1), new byte[] {-1, 3}, 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("subscriber 1 in tier 3");
    }
}
