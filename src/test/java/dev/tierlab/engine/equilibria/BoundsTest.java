package dev.tierlab.engine.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Split;
import dev.tierlab.testing.SeededCases;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
    private static final SearchOptions FEW = SearchOptions.DEFAULTS.withLimit(20);

    /** {@link BoundsTrial} runs the same check on far more markets. */
    @ParameterizedTest
    @CsvSource({"2, 12, 40", "3, 8, 100", "4, 6, 50"})
    void boxesOfAnyWidthHoldEveryEquilibriumOnce(int tiers, int mostSubscribers, int markets) {
        long equilibria = 0;
        for (int seed = 0; seed < SeededCases.of(markets); seed++) {
            equilibria += BoundsTrial.check(tiers, mostSubscribers, seed).equilibria();
        }

        assertThat(equilibria).isGreaterThan(SeededCases.of(markets));
    }

    @ParameterizedTest
    @CsvSource({"300, 0.35, 0.15, 0.02", "300, 0.05, 0.85, 0.02", "5000, 0.3, 0.3, 0.005"})
    void largeMarketsAreBoundedCloselyRoundTheirSamples(int size, double first, double second, double width) {
        Market market = Markets.logNormal(size, 3, 0.95, 0.05, 1);
        Split split = Split.of(first, second, 1 - first - second);
        SplitPlan plan = new SplitPlan(PreparedMarket.of(market), split, 1e8, 0, Progress.NONE);

        Findings found = plan.sample(Sampling.of(market, 1, 1e7, size < 1000 ? 12 : 1), 12, Progress.NONE);

        assertThat(found.bounds().regret().relativeWidth()).isLessThan(width);
        assertThat(found.bounds().settled()).isGreaterThan(size / 2);
        assertThat(found.equilibria()).isNotEmpty();
        found.equilibria()
                .forEach(each -> BoundsTrial.assertHolds(found.bounds(), market, split, each.assignment(), "a sample"));
    }

    @Test
    void aMarketTooLargeForAnyWalkStillGetsBounds() {
        Market market = Markets.logNormal(FullSearch.MAX_SUBSCRIBERS + 1, 3, 0.95, 0.05, 1);

        DetailedSplit found = Equilibria.atInDetail(market, Split.even(3), FEW.withMaxWork(2e7), Progress.NONE);

        assertThat(found.result().summary().coverage()).isEqualTo(Coverage.ESTIMATED);
        assertThat(found.bounds().regret().relativeWidth()).isLessThan(0.02);
        assertThat(found.result().summary().regret().mean())
                .isBetween(
                        found.bounds().regret().min(), found.bounds().regret().max());
    }

    @Test
    void theOptimalRuleHasNone() {
        Market market = Markets.mixed(5, 2, 0.5, 1);

        assertThat(Equilibria.atInDetail(market, Split.even(2), FEW, Progress.NONE)
                        .bounds())
                .isNull();
    }

    @Test
    void theWorstCaseChoiceGoesByTheBoundAndNotByTheSamples() {
        Market market = Markets.logNormal(300, 3, 0.95, 0.05, 1);

        DetailedAtlas found =
                Equilibria.atlasInDetail(market, FEW.withStep(0.25).withMaxWork(6e7), Progress.NONE);

        List<SplitSummary> sampled = found.atlas().grid().stream()
                .filter(point -> point.coverage() == Coverage.SAMPLED && point.regret() != null)
                .toList();
        BestSplit safest = found.bestAmong(sampled).get(Criterion.WORST_CASE);
        assertThat(safest.regret())
                .isEqualTo(sampled.stream()
                        .mapToDouble(
                                point -> found.boundsAt(point.split()).regret().max())
                        .min()
                        .orElseThrow())
                .isGreaterThan(
                        Recommendations.among(sampled).get(Criterion.WORST_CASE).regret());
        assertThat(found.atlas().best()).isEqualTo(found.bestAmong(found.atlas().grid()));
        assertThat(found.revenueAt(safest.split(), Criterion.WORST_CASE))
                .isEqualTo(found.boundsAt(safest.split()).revenue().min());
    }
}
