package dev.tierlab.engine.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.Progress;
import dev.tierlab.engine.WorkedCase;
import dev.tierlab.engine.equilibria.internal.BestAssignment;
import dev.tierlab.engine.equilibria.internal.WalkPlan;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.PlanRule;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Split;
import dev.tierlab.testing.SeededCases;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitSearchTest {
    private static final SearchOptions ALL = SearchOptions.DEFAULTS.withLimit(0);
    private static final Split EVEN = Split.even(2);

    static List<WorkedCase> cases() {
        return WorkedCase.with("equilibria");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void findsTheWorkedEquilibria(WorkedCase worked) {
        for (JsonNode expected : worked.expected().get("equilibria")) {
            Map<Assignment, Double> regrets = expected.get("regretByAssignment")
                    .propertyStream()
                    .collect(Collectors.toMap(
                            each -> Assignment.parse(each.getKey()),
                            each -> each.getValue().asDouble()));
            Split split = Split.of(WorkedCase.numbers(expected.get("split")));
            assertFinds(search(worked.market(), split, ALL), regrets, worked + " at " + split);
        }
    }

    @ParameterizedTest
    @CsvSource({"BALANCED, false, 300, 9", "BALANCED, true, 300, 9", "OPTIMAL, false, 60, 6", "OPTIMAL, true, 60, 6"})
    void agreesWithThePlainSearch(PlanRule rule, boolean ties, int markets, int mostSubscribers) {
        for (int seed = 0; seed < SeededCases.of(markets); seed++) {
            Random random = new Random(seed * 7919L);
            int tiers = new int[] {1, 2, 2, 2, 3, 3, 4}[seed % 7];
            int size = 1 + random.nextInt(tiers <= 2 ? mostSubscribers : mostSubscribers * 2 / tiers);
            Market market = Markets.random(random, size, tiers, ties, rule);
            Split split = Markets.split(random, tiers, ties);

            SplitResult result = search(market, split, ALL);

            assertFinds(result, PlainSearch.equilibria(market, split), "seed " + seed);
            double least = PlainSearch.assignments(market)
                    .mapToDouble(assignment -> PlainSearch.totalRegret(market, split, assignment))
                    .min()
                    .orElseThrow();
            assertThat(result.optimum().proven()).isTrue();
            assertThat(result.optimum().regret()).as("seed " + seed).isCloseTo(least, within(1e-9));
        }
    }

    /** The smaller sizes are among the random markets above. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void subsetTablesShareTheirWorkAmongThreads(int seed) {
        Random random = new Random(seed * 7919L);
        Market market = Markets.random(random, 12, 2, seed == 0, PlanRule.BALANCED);
        Split split = Markets.split(random, 2, seed == 0);

        Findings found = new SubsetSearch(market, new Boxes(market), split).run(100_000, Progress.NONE);

        assertFinds(
                new SplitResult(found.summary(), found.equilibria(), null),
                PlainSearch.equilibria(market, split),
                "seed " + seed);
    }

    @Test
    void boxesProveTheSameBestAssignmentAsTheTree() {
        for (int seed = 0; seed < SeededCases.of(60); seed++) {
            Random random = new Random(seed * 7919L);
            int tiers = 2 + seed % 3;
            Market market =
                    Markets.random(random, 2 + random.nextInt(24 / tiers), tiers, seed % 2 == 0, PlanRule.BALANCED);
            Split split = Markets.split(random, tiers, seed % 2 == 0);
            BestAssignment best = new Boxes(market).bestAssignment(split, 2.0 * market.size());

            assertThat(best.search(1e8, Progress.NONE)).as("seed " + seed).isTrue();
            assertThat(best.regret())
                    .as("seed " + seed)
                    .isCloseTo(search(market, split, ALL.withLimit(1)).optimum().regret(), within(1e-9));
        }
    }

    @Test
    void searchesThePapersThreeHundredInFull() {
        Market market = Markets.logNormal(300, 2, 0.95, 0.05, 1);

        SplitResult result = search(market, EVEN, ALL.withMaxWork(1e8));

        assertThat(result.summary().coverage()).isEqualTo(Coverage.EXHAUSTIVE);
        List<Equilibrium> sampled =
                Sampling.of(market, 1, 1e9, 60).run(EVEN, 60, Progress.NONE).equilibria();
        assertThat(sampled).hasSizeGreaterThan(5);
        assertThat(assignments(result.equilibria())).containsAll(assignments(sampled));
        assertThat(result.equilibria().subList(0, 5))
                .allMatch(found -> PlainSearch.isEquilibrium(market, EVEN, found.assignment()));
        assertThat(result.optimum().proven()).isFalse();
        assertThat(result.optimum().regret())
                .isLessThanOrEqualTo(result.summary().regret().min() + 1e-9);
    }

    static List<Arguments> largerMarkets() {
        return SeededCases.of(
                List.of(arguments(1000, 1), arguments(1000, 2), arguments(22, 1), arguments(22, 2), arguments(22, 3)));
    }

    @ParameterizedTest
    @MethodSource("largerMarkets")
    void boxesLoseNothingInLargerMarkets(int size, long seed) {
        Market market = Markets.logNormal(size, 2, 0.95, 0.05, seed);
        Findings sampled = Sampling.of(market, seed, 1e9, 20).run(EVEN, 20, Progress.NONE);

        SplitResult result = search(market, EVEN, ALL);

        assertThat(result.summary().coverage()).isEqualTo(Coverage.EXHAUSTIVE);
        assertThat(Equilibria.estimateAt(market, EVEN, ALL).coverage()).isEqualTo(Coverage.EXHAUSTIVE);
        assertThat(sampled.equilibria()).isNotEmpty();
        assertThat(assignments(result.equilibria())).containsAll(assignments(sampled.equilibria()));
    }

    @Test
    void countsEqualSubscribersPastAnyLong() {
        Population alike =
                Population.ofDemands(DoubleStream.generate(() -> 2).limit(100).toArray());
        Market market = Market.of(alike, 160, Markets.risingPrices(2), 0);

        SplitResult result = search(market, EVEN, ALL.withLimit(7));

        assertThat(result.summary().count())
                .as("100 choose 50")
                .isEqualTo(new BigInteger("100891344545564193334812497256"));
        assertThat(result.summary().regret().mean()).isCloseTo(100 * 0.2 * 0.2, within(1e-9));
        assertThat(result.summary().describe()).isEqualTo("Exactly 1.009 × 10^29 equilibria at this split.");
        assertThat(assignments(result.equilibria()))
                .hasSize(7)
                .allMatch(each -> PlainSearch.isEquilibrium(market, EVEN, each));
    }

    @Test
    void oneTierHasExactlyOneEquilibriumAtAnySize() {
        SplitResult result = search(Markets.mixed(200, 1, 0.5, 1), Split.even(1), ALL);
        assertThat(result.summary().describe()).isEqualTo("Exactly 1 equilibrium at this split.");
    }

    @Test
    void theLimitCutsOnlyTheList() {
        Market market = Markets.logNormal(14, 2, 0.8, 0.01, 1);
        SplitResult all = search(market, EVEN, ALL);

        SplitResult few = search(market, EVEN, ALL.withLimit(10));

        assertThat(few.summary()).isEqualTo(all.summary());
        assertThat(few.equilibria()).isEqualTo(all.equilibria().subList(0, 10));
    }

    @Test
    void pricesOfAnarchyAndStabilityAreAgainstTheBestAssignment() {
        Market market = Markets.logNormal(7, 2, 0.8, 0.05, 3);
        DoubleSummaryStatistics equilibria = PlainSearch.equilibria(market, EVEN).values().stream()
                .mapToDouble(each -> each)
                .summaryStatistics();
        double best = PlainSearch.assignments(market)
                .mapToDouble(each -> PlainSearch.totalRegret(market, EVEN, each))
                .min()
                .orElseThrow();

        SplitResult result = search(market, EVEN, ALL);

        assertThat(result.priceOfAnarchy()).hasValueCloseTo(equilibria.getMax() / best, within(1e-9));
        assertThat(result.priceOfStability()).hasValueCloseTo(equilibria.getMin() / best, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 20, 120})
    void givesTheSameBitsOnAnyThreadCount(int size) {
        Market market = Markets.logNormal(size, 2, 0.8, 0.001, 2);
        Supplier<SplitResult> search =
                () -> search(market, EVEN, ALL.withLimit(500).withMaxWork(2e7));
        assertThat(onThreads(5, search)).isEqualTo(onThreads(1, search));
    }

    @Test
    void samplesWhenAFullSearchIsTooLarge() {
        Market market = Markets.logNormal(80, 3, 0.8, 0.01, 1);
        SearchOptions options = ALL.withMaxWork(1e7);

        SplitResult result = search(market, Split.even(3), options);

        assertThat(Equilibria.estimateAt(market, Split.even(3), options).coverage())
                .isEqualTo(Coverage.SAMPLED);
        assertThat(result.summary().describe()).matches("At least \\d+ found by sampling; not exhaustive.");
        assertThat(result.equilibria())
                .hasSize(result.summary().count().intValue())
                .isSorted();
        assertThat(result.equilibria())
                .allMatch(found -> PlainSearch.isEquilibrium(market, Split.even(3), found.assignment()));
    }

    @Test
    void estimatesFromARepresentativeMarketWhenEvenSamplingIsTooLarge() {
        Market market = Markets.logNormal(5_000, 2, 0.8, 0.01, 1);
        double sampled = Sampling.of(market, 1, 1e8, 2)
                .run(EVEN, 0, Progress.NONE)
                .summary()
                .regret()
                .mean();

        SplitResult result = search(market, EVEN, ALL.withMaxWork(5e6));

        assertThat(result.summary().coverage()).isEqualTo(Coverage.ESTIMATED);
        assertThat(result.summary().count()).isZero();
        assertThat(result.equilibria()).isEmpty();
        assertThat(result.summary().regret().mean()).isCloseTo(sampled, within(0.03 * sampled));
    }

    @Test
    void aCancelledSearchIsCutShortAndKeepsItsFinds() {
        Market market = Markets.logNormal(24, 2, 0.8, 0.01, 1);

        SplitResult result = Equilibria.at(market, EVEN, ALL.withLimit(3), cancellingAt(0.05));

        assertThat(result.summary().coverage()).isEqualTo(Coverage.CUT_SHORT);
        assertThat(result.equilibria())
                .hasSize(3)
                .allMatch(found -> PlainSearch.isEquilibrium(market, EVEN, found.assignment()));
        assertThat(result.priceOfAnarchy()).isEmpty();
    }

    @Test
    void aSearchThatOverrunsItsWorkIsCutShort() {
        Market market = Markets.logNormal(26, 2, 0.8, 0.01, 1);
        Boxes boxes = new Boxes(market);
        WalkPlan plan = WalkPlan.of(boxes.survivors(EVEN, 1e8, Progress.NONE), 1e12, 1e6, Progress.NONE)
                .orElseThrow();

        Findings findings = new BoxSearch(new FullSearch(market), boxes, EVEN, plan, 1e4).run(0, Progress.NONE);

        assertThat(findings.summary().coverage()).isEqualTo(Coverage.CUT_SHORT);
        assertThat(findings.bounds()).isNull();
    }

    @Test
    void findingNoneReadsDifferentlyForEachCoverage() {
        assertThat(Arrays.stream(Coverage.values())
                        .map(each -> Findings.none(EVEN, each).summary().describe()))
                .doesNotHaveDuplicates()
                .filteredOn(text -> text.startsWith("No equilibrium exists"))
                .hasSize(1);
    }

    @Test
    void refusesASplitForOtherTiers() {
        assertThatThrownBy(() -> search(Markets.logNormal(4, 3, 0.8, 0.01, 1), EVEN, ALL))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("each of the 3 tiers");
    }

    static Progress cancellingAt(double fraction) {
        AtomicBoolean cancelled = new AtomicBoolean();
        return new Progress() {
            @Override
            public void report(double done, String activity) {
                cancelled.compareAndSet(false, done >= fraction);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        };
    }

    static <T> T onThreads(int threads, Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return CompletableFuture.supplyAsync(work, pool).join();
        } finally {
            pool.shutdown();
        }
    }

    private static SplitResult search(Market market, Split split, SearchOptions options) {
        return Equilibria.at(market, split, options, Progress.NONE);
    }

    private static Set<Assignment> assignments(List<Equilibrium> equilibria) {
        return equilibria.stream().map(Equilibrium::assignment).collect(Collectors.toSet());
    }

    private static void assertFinds(SplitResult result, Map<Assignment, Double> expected, String name) {
        assertThat(result.summary().coverage()).as(name).isEqualTo(Coverage.EXHAUSTIVE);
        assertThat(result.summary().count()).as(name).isEqualTo(expected.size());
        assertThat(assignments(result.equilibria())).as(name).isEqualTo(expected.keySet());
        assertThat(result.equilibria()).as(name).hasSize(expected.size()).isSorted();
        for (Equilibrium found : result.equilibria()) {
            assertThat(found.regret()).as(name).isCloseTo(expected.get(found.assignment()), within(1e-9));
        }
        if (expected.isEmpty()) {
            assertThat(result.summary().regret()).isNull();
            return;
        }
        DoubleSummaryStatistics regrets =
                expected.values().stream().mapToDouble(each -> each).summaryStatistics();
        assertThat(result.summary().regret().min()).as(name).isCloseTo(regrets.getMin(), within(1e-9));
        assertThat(result.summary().regret().mean()).as(name).isCloseTo(regrets.getAverage(), within(1e-9));
        assertThat(result.summary().regret().max()).as(name).isCloseTo(regrets.getMax(), within(1e-9));
    }
}
