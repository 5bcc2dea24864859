package dev.tierlab.analysis.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import dev.tierlab.engine.market.Tier;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlowGameTest {
    private static final Subscriber DOWNLOADER = Subscriber.downloader(1);
    private static final Subscriber STREAMER = Subscriber.streamer(1, 0.5, CodecLadder.of(1));

    @Test
    void withUsualExponentsOnlyTheLargestMarketsAreWarned() {
        assertThat(SlowGame.warning(market(100_000, DOWNLOADER, 2.5, PlanRule.OPTIMAL)))
                .isEmpty();
        assertThat(SlowGame.warning(market(200_001, DOWNLOADER, 3, PlanRule.OPTIMAL))
                        .orElseThrow())
                .contains("200,001 subscribers can take minutes");
    }

    @Test
    void otherExponentsAreSlowForDownloadersUnderTheOptimalRule() {
        assertThat(SlowGame.warning(market(5_000, DOWNLOADER, 1.5, PlanRule.OPTIMAL))
                        .orElseThrow())
                .contains("first round of 5,000 subscribers takes about 5 seconds");
        assertThat(SlowGame.warning(market(5_000, DOWNLOADER, 6, PlanRule.OPTIMAL)))
                .isPresent();
        assertThat(SlowGame.warning(market(5_000, DOWNLOADER, 1, PlanRule.OPTIMAL)))
                .isEmpty();
        assertThat(SlowGame.warning(market(2_000, DOWNLOADER, 1.5, PlanRule.OPTIMAL)))
                .isEmpty();
        assertThat(SlowGame.warning(market(5_000, STREAMER, 1.5, PlanRule.OPTIMAL)))
                .isEmpty();
        assertThat(SlowGame.warning(market(5_000, DOWNLOADER, 1.5, PlanRule.BALANCED)))
                .isEmpty();
    }

    private static Market market(int size, Subscriber each, double power, PlanRule rule) {
        List<Tier> tiers = List.of(new Tier("Basic", 1), new Tier("Plus", 2));
        return new Market(
                Population.of(Collections.nCopies(size, each)), 1, tiers, new Exponents(power, power), 0, 0, rule);
    }
}
