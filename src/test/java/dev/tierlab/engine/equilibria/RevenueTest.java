package dev.tierlab.engine.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.WorkedCase;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Split;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each search's revenue, against the plain search's equilibria and a sum of prices. */
class RevenueTest {
    private static double paid(Market market, Assignment assignment) {
        return IntStream.range(0, market.size())
                .mapToDouble(each -> market.tiers().get(assignment.tier(each)).price())
                .sum();
    }

    private static int assertRevenueOf(Map<Assignment, Double> regrets, Market market, RevenueRange revenue) {
        if (regrets.isEmpty()) {
            assertThat(revenue).isNull();
            return 0;
        }
        DoubleSummaryStatistics expected = regrets.keySet().stream()
                .mapToDouble(each -> paid(market, each))
                .summaryStatistics();
        assertThat(new double[] {revenue.min(), revenue.mean(), revenue.max()})
                .containsExactly(
                        new double[] {expected.getMin(), expected.getAverage(), expected.getMax()}, within(1e-9));
        double least = Collections.min(regrets.values());
        assertThat(regrets.entrySet())
                .anyMatch(found -> found.getValue() < least + 1e-9
                        && Math.abs(paid(market, found.getKey()) - revenue.atLeastRegret()) < 1e-9);
        return expected.getMax() > expected.getMin() ? 1 : 0;
    }

    /** The rows reach the pruned tree, the subset tables and the plan tables. */
    @ParameterizedTest
    @CsvSource({"BALANCED, 5, 3, 30", "BALANCED, 12, 2, 6", "OPTIMAL, 4, 3, 12"})
    void atOneSplit(PlanRule rule, int size, int tiers, int trials) {
        Random random = new Random(3);
        int spread = 0;
        for (int trial = 0; trial < trials; trial++) {
            boolean ties = size < 12 && trial % 2 == 0;
            Market market = Markets.random(random, size, tiers, ties, rule);
            Split split = Markets.split(random, tiers, ties);
            spread += assertRevenueOf(
                    PlainSearch.equilibria(market, split),
                    market,
                    Equilibria.atInDetail(market, split, SearchOptions.DEFAULTS, Progress.NONE)
                            .revenue());
        }
        assertThat(spread).isPositive();
    }

    @Test
    void atEverySplit() {
        Market market = Markets.logNormal(7, 2, 0.8, 0.01, 1);
        DetailedAtlas found = Equilibria.atlasInDetail(market, SearchOptions.DEFAULTS.withStep(0.1), Progress.NONE);
        Atlas atlas = found.atlas();
        assertThat(atlas.exactIntervals()).isTrue();
        assertThat(atlas.grid().stream()
                        .mapToInt(point -> assertRevenueOf(
                                PlainSearch.equilibria(market, point.split()), market, found.revenueAt(point.split())))
                        .sum())
                .isPositive();
    }

    @Test
    void atTheBestSplitsBetweenGridPoints() {
        Market market = WorkedCase.named("four-users").market();
        DetailedAtlas found = Equilibria.atlasInDetail(market, SearchOptions.DEFAULTS.withStep(0.25), Progress.NONE);
        Atlas atlas = found.atlas();
        List<Split> chosen = Stream.concat(atlas.best().values().stream(), atlas.rounded().values().stream())
                .map(BestSplit::split)
                .toList();
        assertThat(chosen).anyMatch(split -> split.share(0) % 0.25 != 0);
        chosen.forEach(split -> assertRevenueOf(PlainSearch.equilibria(market, split), market, found.revenueAt(split)));
    }

    @Test
    void onAGridOfThreeTiers() {
        Market market = Markets.logNormal(5, 3, 0.8, 0.01, 1);
        DetailedAtlas found = Equilibria.atlasInDetail(market, SearchOptions.DEFAULTS.withStep(0.25), Progress.NONE);
        assertThat(found.revenues()).isNotEmpty();
        found.atlas()
                .grid()
                .forEach(point -> assertRevenueOf(
                        PlainSearch.equilibria(market, point.split()), market, found.revenueAt(point.split())));
    }

    @Test
    void anEstimateIsScaledToTheWholeMarket() {
        Market market = Markets.logNormal(5_000, 2, 0.8, 0.01, 1);
        Findings found = Sampling.of(market, 1, 2e3, 10).run(Split.of(1, 0), 0, Progress.NONE);
        assertThat(found.summary().coverage()).isEqualTo(Coverage.ESTIMATED);
        assertThat(found.revenue().mean()).isCloseTo(5_000 * 0.5, within(1e-6));
    }
}
