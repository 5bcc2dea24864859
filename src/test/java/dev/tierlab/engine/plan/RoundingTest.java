package dev.tierlab.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.market.CodecLadder;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Subscriber;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoundingTest {
    @Test
    void aDemandOnTheCapIsNotCountedAsSlowed() {
        CodecLadder codecs = CodecLadder.of(0.1, 0.2, 0.4);
        Group group = Group.everyone(Population.of(List.of(
                Subscriber.streamer(0.1, 0.5, codecs),
                Subscriber.streamer(0.1, 0.5, codecs),
                Subscriber.streamer(0.4, 1, codecs))));
        Frontier frontier = Frontier.of(group, 0.15, Exponents.SQUARES);
        PlanOutcome best = frontier.outcome(frontier.optimal());
        assertThat(best.throttled()).isEqualTo(1);
        assertThat(PlanOutcome.of(best.plan(), group, Exponents.SQUARES).throttled())
                .isEqualTo(1);
    }
}
