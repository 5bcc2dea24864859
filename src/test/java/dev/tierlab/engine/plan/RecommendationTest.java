package dev.tierlab.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tierlab.engine.WorkedCase;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecommendationTest {
    private static final Group FIVE = Group.everyone(Population.ofDemands(1, 2.5, 3, 6, 9));
    private static final Frontier CUT_OFF = Frontier.of(FIVE, 15.05, new Exponents(2, 3));

    @Test
    void aFloorTurnsACutOffIntoASlowerPlanAtACost() {
        Recommendation advice = Recommendation.of(CUT_OFF, new SellingRules(1, 0, 0));

        assertThat(advice.optimal().plan().rate()).isZero();
        assertThat(advice.beatsBalanced()).isTrue();
        assertThat(advice.recommended().plan().rate()).isEqualTo(1);
        assertThat(advice.recommended().plan().threshold()).isCloseTo(6.55 / (5 / 6.0 + 8 / 9.0), within(1e-12));
        assertThat(advice.costOf(advice.recommended())).isPositive();
    }

    @Test
    void rulesThatCannotBeMetAreGivenUpAndSaidSo() {
        Recommendation noFloor = Recommendation.of(CUT_OFF, new SellingRules(5, 0, 0));
        assertThat(noFloor.meetsRules()).isFalse();
        assertThat(noFloor.recommended()).isEqualTo(noFloor.optimal());

        Recommendation noStep = Recommendation.of(CUT_OFF, new SellingRules(1, 0, 5));
        assertThat(noStep.meetsRules()).isFalse();
        assertThat(noStep.recommended()).isEqualTo(noStep.floored());
    }

    @Test
    void theSellablePlanIsTheBestOfAllThatKeepToTheSteps() {
        for (int seed = 0; seed < 900; seed++) {
            RandomGroup drawn = RandomGroup.draw(seed, 10);
            Frontier frontier = drawn.frontier();
            double capStep = frontier.maxThreshold() / (0.7 + seed % 37);
            double rateStep = Math.max(0.1, frontier.maxRate()) / (0.7 + seed % 41);
            SellingRules rules = new SellingRules(
                    frontier.maxRate() * (seed % 5) / 11, seed % 3 == 1 ? 0 : capStep, seed % 3 == 2 ? 0 : rateStep);
            double least = sellablePlans(frontier, rules)
                    .filter(plan -> plan.rate() >= rules.minRate())
                    .map(drawn::outcome)
                    .filter(outcome -> Group.fits(outcome.consumed(), drawn.capacity()))
                    .mapToDouble(PlanOutcome::regret)
                    .min()
                    .orElse(Double.NaN);
            PlanOutcome sellable = Recommendation.of(frontier, rules).sellable();

            assertThat(sellable == null).as("%s", drawn).isEqualTo(Double.isNaN(least));
            if (sellable != null) {
                assertThat(sellable.regret()).as("%s", drawn).isCloseTo(least, within(1e-6 * least));
                assertThat(frontier.admits(sellable.plan())).isTrue();
            }
        }
    }

    private static Stream<Plan> sellablePlans(Frontier frontier, SellingRules rules) {
        if (rules.rateStep() == 0) {
            return multiples(rules.thresholdStep(), frontier.maxThreshold())
                    .flatMap(cap -> Stream.of(
                                    rules.minRate(), frontier.rateAt(cap).orElse(0))
                            .map(rate -> new Plan(cap, rate)));
        }
        return multiples(rules.rateStep(), frontier.maxRate() + (frontier.hasStreamers() ? 8 : 0))
                .flatMap(rate -> rules.thresholdStep() == 0
                        ? Stream.of(new Plan(frontier.thresholdAt(rate).orElse(0), rate))
                        : multiples(rules.thresholdStep(), frontier.maxThreshold())
                                .map(cap -> new Plan(cap, rate)));
    }

    private static Stream<Double> multiples(double step, double limit) {
        return IntStream.rangeClosed(0, (int) (limit / step)).mapToObj(count -> count * step);
    }

    @Test
    void roundsToFiftyGigabytesAnd256Kilobits() {
        Market market = WorkedCase.named("real-units").market();
        Frontier frontier = Frontier.of(Group.everyone(market.population()), market.capacity(), market.exponents());
        Plan plan = Recommendation.of(frontier, new SellingRules(0, 50, 0.256 * 324))
                .recommended()
                .plan();

        assertThat(plan.threshold() % 50).isZero();
        assertThat(Math.IEEEremainder(plan.rate() / 324, 0.256)).isCloseTo(0, within(1e-12));
        assertThat(frontier.outcome(plan).consumed()).isBetween(3780.0, 3800.0);
    }

    @Test
    void veryFineStepsCostNothing() {
        Frontier flat = Frontier.of(Group.everyone(Population.ofDemands(7, 7)), 9, Exponents.SQUARES);
        for (double step : new double[] {1e-9, 1e-300}) {
            Recommendation advice = Recommendation.of(flat, new SellingRules(0, step, step));
            assertThat(advice.costOf(advice.recommended())).isLessThan(1e-6);
        }
    }

    @Test
    void theCapacityNeededPutsTheCapAtTheLastSubscriberSpared() {
        Frontier frontier = Frontier.of(FIVE, 10, Exponents.SQUARES);
        CapacityNeed need = CapacityNeed.toSlowAtMost(0.4, frontier, SellingRules.NONE);

        double balancedAtThree = 1 + 2.5 + 3 + (6 - 9 / 6.0) + (6 - 9 / 9.0);
        assertThat(need.outcome().throttled()).isEqualTo(2);
        assertThat(need.capacity()).isCloseTo(balancedAtThree, within(1e-6));
        assertThat(CapacityNeed.toSlowAtMost(0, frontier, SellingRules.NONE).capacity())
                .isEqualTo(21.5);
        assertThat(CapacityNeed.toSlowAtMost(1, frontier, SellingRules.NONE).capacity())
                .isZero();
        assertThatThrownBy(() -> CapacityNeed.toSlowAtMost(1.5, frontier, SellingRules.NONE))
                .hasMessage("share slowed: must be from 0% to 100%, but is 150%.");
    }

    @Test
    void decilesSayWhoGainsAndWhoLoses() {
        Group group = Group.everyone(Population.ofDemands(
                IntStream.rangeClosed(1, 20).asDoubleStream().toArray()));
        List<DecileChange> changes =
                DecileChange.between(group, member -> new Plan(14, 0), member -> new Plan(10, 10), Exponents.SQUARES);

        assertThat(changes).extracting(DecileChange::worseOff).containsExactly(0, 0, 0, 0, 0, 2, 2, 2, 0, 0);
        assertThat(changes).extracting(DecileChange::betterOff).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 2, 2);
        Impact heaviest = changes.get(9).after();
        assertThat(heaviest.mostDaysSlowed()).isEqualTo(15);
        assertThat(Impact.firstSlowDay(heaviest.mostDaysSlowed())).isEqualTo(16);
        assertThat(heaviest.lightestSlowed()).isEqualTo(19);
        assertThat(changes.get(9).before().load()).isCloseTo(28, within(1e-12));
    }
}
