package dev.tierlab.engine.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Tier;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.SellingRules;
import dev.tierlab.testing.SeededCases;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link MenuSearchTrial} runs the seeded checks on many more markets. */
class MenuSearchTest {
    @ParameterizedTest
    @ValueSource(ints = 60)
    void smallMarketsGetTheBestOfEveryMenu(int markets) {
        int dropped = 0;
        int kept = 0;
        int impossible = 0;
        for (int seed = 0; seed < markets; seed++) {
            MenuProblem drawn = MenuProblem.small(seed);
            // A high lowest speed is what makes the cap rule bind.
            MenuProblem problem = seed % 3 == 0 ? drawn.withMinRate(800) : drawn;
            PlainMenus plain = new PlainMenus(problem);
            List<MenuEffect> qualifying =
                    plain.everyMenu().stream().filter(plain::meetsLimits).toList();
            List<MenuEffect> preferred = qualifying.stream()
                    .filter(effect -> plain.keepsCapRule(effect.menu()))
                    .toList();
            double least = (preferred.isEmpty() ? qualifying : preferred)
                    .stream().mapToDouble(MenuEffect::loss).min().orElse(Double.POSITIVE_INFINITY);
            MenuEffect today = plain.effect(problem.market().today());

            MenuAdvice advice = problem.advice();

            assertThat(advice.complete()).as("%s", problem).isTrue();
            assertThat(loss(advice)).as("%s", problem).isCloseTo(least, within(1e-10));
            assertThat(advice.capRuleDropped()).isEqualTo(preferred.isEmpty() && !qualifying.isEmpty());
            assertThat(advice.keepToday()).isEqualTo(plain.meetsLimits(today) && today.loss() <= least + 1e-12);
            assertThat(advice.obstacles().isEmpty()).isEqualTo(!qualifying.isEmpty());
            assertIsSellableLadderThatFits(problem, advice);
            dropped += advice.capRuleDropped() ? 1 : 0;
            kept += advice.keepToday() ? 1 : 0;
            impossible += qualifying.isEmpty() ? 1 : 0;
        }
        assertThat(List.of(dropped, kept, impossible)).allMatch(count -> count > 0);
    }

    @Test
    void theCapRuleIsDroppedOnlyWhereNothingQualifiesWithIt() {
        Market market = Market.of(Population.ofDemands(100, 1000), 700, List.of(new Tier("A", 40)), 0.1);
        MenuMarket today = new MenuMarket(market, Assignment.parse("00"), List.of(Plan.UNLIMITED), ChoiceModel.DEFAULT);
        MenuProblem problem = new MenuProblem("two", today, MenuRules.of(new SellingRules(500, 100, 100)));

        MenuAdvice cramped = problem.advice();
        MenuAdvice roomier = problem.withCapacity(850).advice();

        assertThat(cramped.capRuleDropped()).isTrue();
        assertThat(cramped.recommended().menu().tier(0).plan()).isEqualTo(new Plan(200, 500));
        assertThat(roomier.capRuleDropped()).isFalse();
        assertThat(roomier.recommended().menu().tier(0).plan()).isEqualTo(new Plan(500, 500));
    }

    @ParameterizedTest
    @ValueSource(ints = 20)
    void noMenuBeatsOneOnTheFrontier(int markets) {
        for (int seed = 0; seed < SeededCases.of(markets); seed++) {
            MenuProblem drawn = MenuProblem.small(seed);
            MenuProblem problem = drawn.with(drawn.rules().withRevenueGoal(0));
            PlainMenus plain = new PlainMenus(problem);
            MenuAdvice advice = problem.advice();
            List<MenuEffect> fitting = plain.everyMenu().stream()
                    .filter(effect -> effect.fits() && (advice.capRuleDropped() || plain.keepsCapRule(effect.menu())))
                    .toList();

            for (MenuEffect point : advice.frontier()) {
                assertThat(fitting)
                        .noneMatch(other ->
                                other.revenue() > point.revenue() + 1e-9 && other.regret() < point.regret() - 1e-9);
            }
            assertThat(advice.frontier()).hasSizeLessThanOrEqualTo(30).allMatch(MenuEffect::fits);
            for (MenuEffect effect : fitting) {
                assertThat(effect.regret())
                        .isGreaterThan(advice.frontier().get(0).regret() - 1e-9);
                assertThat(effect.revenue())
                        .isLessThan(advice.frontier()
                                        .get(advice.frontier().size() - 1)
                                        .revenue()
                                + 1e-9);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = 20)
    void aLooserLimitNeverGivesMoreLoss(int markets) {
        for (int seed = 200; seed < 200 + SeededCases.of(markets); seed++) {
            MenuProblem problem = MenuProblem.small(seed);
            MenuAdvice strict = problem.advice();
            MenuRules rules = problem.rules();
            for (MenuProblem looser : List.of(
                    problem.withCapacity(1.1 * problem.market().market().capacity()),
                    problem.with(rules.withRevenueGoal(0.95 * rules.revenueGoal())),
                    problem.withMinRate(0))) {
                MenuAdvice loose = looser.advice();
                // A looser limit can bring the cap rule back, and that is a further limit.
                if (loose.capRuleDropped() == strict.capRuleDropped()) {
                    assertThat(loss(loose)).as("%s", problem).isLessThanOrEqualTo(loss(strict));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = 60)
    void eachObstaclesNearestValueWorksAndNoNearerOneDoes(int markets) {
        Set<Obstacle.Limit> seen = EnumSet.noneOf(Obstacle.Limit.class);
        int joint = 0;
        for (int seed = 0; seed < markets; seed++) {
            MenuProblem problem = MenuProblem.small(seed);
            List<Obstacle> obstacles = problem.advice().obstacles();
            MenuProblem allEased = problem;
            for (Obstacle obstacle : obstacles) {
                seen.add(obstacle.limit());
                allEased = eased(allEased, obstacle, 0);
                assertThat(eased(problem, obstacle, 0).advice().recommended() != null)
                        .as("%s %s", problem, obstacle)
                        .isEqualTo(obstacle.sufficient());
                assertThat(eased(problem, obstacle, 1e-6).advice().recommended())
                        .isNull();
                joint += obstacle.sufficient() ? 0 : 1;
            }
            assertThat(allEased.advice().recommended()).isNotNull();
        }
        // These markets have no link.
        assertThat(seen).isEqualTo(EnumSet.complementOf(EnumSet.of(Obstacle.Limit.LINK)));
        assertThat(joint).isPositive();
    }

    static List<Arguments> largeMarkets() {
        return SeededCases.of(List.of(
                arguments(3, 3000, 2),
                arguments(2, 20_000, 1),
                arguments(1, 9000, 3),
                arguments(6, 800, 3),
                arguments(4, 30, 10)));
    }

    @ParameterizedTest
    @MethodSource("largeMarkets")
    void noStepInOneOrTwoValuesImprovesALargeMarketsAnswer(long seed, int subscribers, int tiers) {
        MenuProblem problem = MenuProblem.large(seed, subscribers, tiers);
        MenuAdvisor advisor = MenuAdvisor.of(problem.market());
        PlainMenus plain = new PlainMenus(problem);

        MenuAdvice advice = advisor.recommendMenuOnly(problem.rules(), Progress.NONE);

        assertThat(advice.complete()).isFalse();
        assertIsSellableLadderThatFits(problem, advice);
        assertThat(advice.recommended())
                .isEqualTo(advisor.effect(advice.recommended().menu()));
        assertThat(plain.withinOneStep(advice.recommended().menu()).stream()
                        .map(advisor::effect)
                        .filter(plain::meetsLimits)
                        .map(MenuEffect::loss))
                .isNotEmpty()
                .allMatch(near -> near >= loss(advice) - 1e-10);
    }

    @Test
    void aLargeMarketsFrontierIsExactAndTheSameOnAnyNumberOfThreads() throws Exception {
        MenuProblem problem = MenuProblem.regional(13_000);
        List<MenuAdvice> answers = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            answers.add(pool.submit(problem::advice).get());
            pool.shutdown();
        }
        MenuAdvice advice = answers.get(0);

        assertThat(answers.get(1)).isEqualTo(advice);
        assertThat(advice.frontier()).hasSize(30).contains(advice.recommended());
        MenuAdvisor advisor = MenuAdvisor.of(problem.market());
        PlainMenus plain = new PlainMenus(problem);
        for (int i = 0; i < 30; i++) {
            MenuEffect point = advice.frontier().get(i);
            assertThat(point).isEqualTo(advisor.effect(point.menu()));
            assertThat(point.fits() && plain.isLadder(point.menu()) && plain.isSellable(point.menu()))
                    .isTrue();
            if (i > 0) {
                assertThat(point.revenue())
                        .isGreaterThan(advice.frontier().get(i - 1).revenue());
                assertThat(point.regret())
                        .isGreaterThan(advice.frontier().get(i - 1).regret());
            }
        }
    }

    @Test
    void aLargeMarketsNearestValuesWork() {
        MenuProblem regional = MenuProblem.regional(1500);
        MenuProblem greedy = regional.with(regional.rules().withRevenueGoal(1.6));
        MenuProblem cramped =
                regional.withCapacity(0.3 * regional.market().market().capacity());
        for (MenuProblem problem : List.of(greedy, cramped.with(cramped.rules().withRevenueGoal(0)))) {
            assertThat(problem.advice().obstacles()).isNotEmpty().allSatisfy(obstacle -> {
                MenuProblem eased = eased(problem, obstacle, 0);
                assertThat(MenuAdvisor.of(eased.market())
                                .recommendMenuOnly(eased.rules(), Progress.NONE)
                                .recommended())
                        .isNotNull();
            });
        }
    }

    @Test
    void whereAllDemandFitsNobodyIsCapped() {
        MenuProblem regional = MenuProblem.regional(1500);
        MenuProblem roomy =
                regional.withCapacity(regional.market().market().population().totalDemand());
        MenuMarket uncapped = new MenuMarket(
                roomy.market().market(),
                roomy.market().homes(),
                List.of(Plan.UNLIMITED, Plan.UNLIMITED, Plan.UNLIMITED),
                ChoiceModel.DEFAULT);

        MenuAdvice advice = MenuAdvisor.of(uncapped).recommend(roomy.rules(), Progress.NONE);

        assertThat(advice.recommended().menu()).isEqualTo(uncapped.today());
        assertThat(advice.keepToday()).isTrue();
    }

    @Test
    void aMarketThatWantsNothingKeepsTodaysMenu() {
        Market market = Market.of(Population.ofDemands(new double[2000]), 0, List.of(new Tier("A", 0)), 0.1);
        MenuMarket idle =
                new MenuMarket(market, Assignment.of(new byte[2000]), List.of(new Plan(5, 1)), ChoiceModel.DEFAULT);

        MenuAdvice advice = MenuAdvisor.of(idle).recommend(MenuRules.of(new SellingRules(1, 1, 1)), Progress.NONE);

        assertThat(advice.keepToday()).isTrue();
        assertThat(advice.recommended().menu().tier(0).plan()).isEqualTo(Plan.UNLIMITED);
    }

    @Test
    void pricesThatAllowNoLadderAreRefusedByName() {
        MenuProblem problem = MenuProblem.regional(50);
        MenuRules rules = problem.rules();
        assertThatThrownBy(problem.with(rules.withFreedPrices(Map.of(0, new PriceRange(41, 44)), 5))::advice)
                .hasMessageStartingWith("tiers[0].minPrice: no multiple of the price step, 5,");
        assertThatThrownBy(problem.with(rules.withFreedPrices(Map.of(2, new PriceRange(30, 50)), 5))::advice)
                .hasMessageStartingWith("tiers[2].maxPrice: tiers[2] is dearer than tiers[1] today");
        assertThatThrownBy(problem.with(rules.withSelling(new SellingRules(0, 1e-9, 1)))::advice)
                .hasMessageStartingWith("design.thresholdStep: is so small");
    }

    @Test
    void progressRisesAndCancellingStopsTheSearch() {
        List<Double> fractions = new ArrayList<>();
        MenuProblem small = MenuProblem.small(1);
        MenuAdvisor.of(small.market()).recommend(small.rules(), (fraction, stage) -> fractions.add(fraction));
        assertThat(fractions).isSorted().startsWith(0.0, 0.5);

        AtomicInteger checks = new AtomicInteger();
        Progress impatient = new Progress() {
            @Override
            public void report(double fraction, String stage) {}

            @Override
            public boolean isCancelled() {
                return checks.incrementAndGet() > 20;
            }
        };
        MenuProblem large = MenuProblem.regional(5000);
        assertThatThrownBy(() -> MenuAdvisor.of(large.market()).recommend(large.rules(), impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(checks.get()).isLessThan(60);
    }

    /** The problem with one limit at its nearest value, or by a share nearer to where it was. */
    private static MenuProblem eased(MenuProblem problem, Obstacle obstacle, double nearer) {
        return switch (obstacle.limit()) {
            case REVENUE_GOAL -> problem.with(problem.rules().withRevenueGoal(obstacle.nearest() * (1 + nearer)));
            case CAPACITY -> problem.withCapacity(obstacle.nearest() * (1 - nearer));
            case LINK -> throw new AssertionError("These markets have no link");
            case MIN_RATE -> problem.withMinRate(obstacle.nearest() * (1 + nearer) + nearer);
        };
    }

    private static double loss(MenuAdvice advice) {
        return advice.recommended() == null
                ? Double.POSITIVE_INFINITY
                : advice.recommended().loss();
    }

    private static void assertIsSellableLadderThatFits(MenuProblem problem, MenuAdvice advice) {
        if (advice.recommended() != null) {
            PlainMenus plain = new PlainMenus(problem);
            Menu menu = advice.recommended().menu();
            assertThat(plain.isLadder(menu)).as("ladder in %s", problem).isTrue();
            assertThat(plain.isSellable(menu)).as("sellable in %s", problem).isTrue();
            assertThat(plain.meetsLimits(plain.effect(menu)))
                    .as("limits in %s", problem)
                    .isTrue();
            assertThat(plain.keepsCapRule(menu)).isNotEqualTo(advice.capRuleDropped());
        }
    }
}
