package dev.tierlab.engine.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.equilibria.internal.Demands;
import dev.tierlab.engine.equilibria.internal.SplitGame;
import dev.tierlab.engine.equilibria.internal.SurvivingBoxes;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Split;
import dev.tierlab.engine.market.Tier;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded markets under the balanced rule all have an equilibrium, so this one is built round a cycle of moves. */
class NoEquilibriumTest {
    private static final double[] DEMANDS = {16, 63, 100, 230, 270, 310};
    private static final Split WITH_NONE = Split.of(0.2, 0.35, 0.45);
    private static final Split WITH_SOME = Split.of(0.45, 0.2, 0.35);

    @Test
    void noBoxSurvivesWhereBruteForceFindsNone() {
        assertThat(PlainSearch.equilibria(market(0), WITH_NONE)).isEmpty();
        assertThat(fineBoxes(WITH_NONE).isEmpty()).isTrue();

        assertThat(PlainSearch.equilibria(market(0), WITH_SOME)).isNotEmpty();
        assertThat(fineBoxes(WITH_SOME).isEmpty()).isFalse();
    }

    /** The last market is too large for any walk, so only its boxes can give the proof. */
    @ParameterizedTest
    @ValueSource(ints = {0, 20, FullSearch.MAX_SUBSCRIBERS})
    void theSearchProvesItWithAnyNumberOfIdleSubscribers(int idle) {
        DetailedSplit found = Equilibria.atInDetail(market(idle), WITH_NONE, SearchOptions.DEFAULTS, Progress.NONE);

        assertThat(found.result().summary().coverage()).isEqualTo(Coverage.EXHAUSTIVE);
        assertThat(found.result().summary().count()).isZero();
        assertThat(found.result().summary().regret()).isNull();
        assertThat(found.bounds()).isNull();
    }

    @Test
    void theAtlasCountsAsBruteForceDoesAndChoosesAnotherSplit() {
        Market market = market(0);

        DetailedAtlas found = Equilibria.atlasInDetail(market, SearchOptions.DEFAULTS, Progress.NONE);

        List<Split> withNone = found.atlas().grid().stream()
                .filter(point -> point.count().signum() == 0)
                .map(SplitSummary::split)
                .toList();
        assertThat(withNone).isNotEmpty().allMatch(split -> found.boundsAt(split) == null);
        assertThat(found.atlas().grid())
                .allSatisfy(point -> assertThat(point.count())
                        .isEqualTo(PlainSearch.equilibria(market, point.split()).size()));
        assertThat(found.atlas().best().values())
                .hasSize(Criterion.values().length)
                .noneMatch(best -> withNone.contains(best.split()));
    }

    private static SurvivingBoxes fineBoxes(Split split) {
        Market market = market(0);
        SurvivingBoxes boxes = new SurvivingBoxes(new SplitGame(market, new Demands(market.population()), split));
        boxes.refine(1.0 / 256, 1e7, Progress.NONE);
        return boxes;
    }

    private static Market market(int idle) {
        return new Market(
                Population.ofDemands(Arrays.copyOf(DEMANDS, DEMANDS.length + idle)),
                157,
                List.of(new Tier("Free", 0), new Tier("Basic", 14), new Tier("Premium", 130)),
                new Exponents(1, 1),
                0.13,
                0,
                PlanRule.BALANCED);
    }
}
