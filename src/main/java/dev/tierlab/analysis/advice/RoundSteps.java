package dev.tierlab.analysis.advice;

import dev.tierlab.analysis.ResolvedScenario;
import dev.tierlab.analysis.plan.TodaysPlans;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.menu.PriceRange;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.scenario.model.DesignLimits;
import dev.tierlab.scenario.model.Scenario;
import dev.tierlab.scenario.model.TierOffer;
import dev.tierlab.scenario.model.Units;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses the steps that a scenario leaves open: round numbers, in scale with its demand, that suit today's plans. */
public final class RoundSteps {
    private static final double CAP_STEPS_PER_MEAN_DEMAND = 10;
    private static final double SPEED_STEPS_PER_MEAN_DEMAND = 5;
    private static final double PRICE_STEPS_PER_TOP_PRICE = 40;

    /** In a long tail, caps fall on the few who make the traffic. The steps then suit this share of their demand. */
    private static final double SHARE_OF_HEAVY_DEMAND = 0.25;

    /** But on their account no step grows past this share of the lowest cap or speed that is sold today. */
    private static final double SHARE_OF_TODAYS = 0.2;

    /** A step may be this many times finer than wanted, if today's values are then multiples of it. */
    private static final double FINEST = 5;

    private static final double[] ROUND = {5, 2.5, 2, 1};

    /** Speeds are also sold as 64, 128, 256 and 512 kbit/s. */
    private static final double[] KILOBIT_SPEEDS = {0.512, 0.256, 0.128, 0.064, 0.032, 0.016};

    private RoundSteps() {}

    /** O(N). */
    public static Steps of(ResolvedScenario input) {
        Scenario scenario = input.scenario();
        Units units = input.units();
        DesignLimits given = scenario.design();
        double mean = meanOfActive(input.market().population());
        double heavy = SHARE_OF_HEAVY_DEMAND * demandOfMiddleByte(input.market().population());
        List<Plan> capped = TodaysPlans.of(input).plans().stream()
                .filter(plan -> !plan.isUnlimited())
                .toList();
        double thresholdStep = given.thresholdStep() > 0
                ? given.thresholdStep()
                : choose(
                        wanted(
                                mean,
                                heavy,
                                CAP_STEPS_PER_MEAN_DEMAND,
                                capped.stream().mapToDouble(Plan::threshold)),
                        new double[0],
                        step -> capped.stream().allMatch(plan -> isMultiple(plan.threshold(), step)));
        double rateStep = given.rateStep() > 0
                ? given.rateStep()
                : choose(
                        units.fromEngineRate(wanted(
                                mean,
                                heavy,
                                SPEED_STEPS_PER_MEAN_DEMAND,
                                capped.stream().mapToDouble(Plan::rate))),
                        units == Units.REAL ? KILOBIT_SPEEDS : new double[0],
                        step -> capped.stream().allMatch(plan -> isMultiple(units.fromEngineRate(plan.rate()), step)));
        // Someone who set no limit on speed has not asked for subscribers to be cut off.
        double minRate = given.rateStep() > 0 || given.minRate() > 0 ? given.minRate() : rateStep;
        Collection<PriceRange> ranges =
                AdviceSettings.of(scenario).freedPrices().values();
        return new Steps(
                thresholdStep,
                rateStep,
                minRate,
                scenario.priceStep() > 0 ? scenario.priceStep() : priceStep(scenario.tiers(), ranges),
                given.thresholdStep() == 0
                        || given.rateStep() == 0
                        || (scenario.priceStep() == 0 && !ranges.isEmpty()));
    }

    private static double wanted(double mean, double heavy, double steps, DoubleStream todays) {
        double lowest = todays.filter(value -> value > 0).min().orElse(Double.POSITIVE_INFINITY);
        return Math.max(mean / steps, Math.min(heavy / steps, SHARE_OF_TODAYS * lowest * (1 + 1e-9)));
    }

    /** Those who want this much or more make half of all the traffic. */
    private static double demandOfMiddleByte(Population population) {
        double heavier = 0;
        double demand = 0;
        for (int rank = population.size() - 1; rank >= 0 && heavier < population.totalDemand() / 2; rank--) {
            demand = population.demand(population.byDemand(rank));
            heavier += demand;
        }
        return demand;
    }

    private static double meanOfActive(Population population) {
        long active = IntStream.range(0, population.size())
                .filter(subscriber -> population.demand(subscriber) > 0)
                .count();
        return active == 0 ? 1 : population.totalDemand() / active;
    }

    /** A power of ten that leaves every range a price to take. */
    private static double priceStep(List<TierOffer> tiers, Collection<PriceRange> ranges) {
        double top = DoubleStream.concat(
                        tiers.stream().mapToDouble(TierOffer::price),
                        ranges.stream().mapToDouble(PriceRange::max))
                .max()
                .orElseThrow();
        int exponent = top == 0 ? 0 : (int) Math.floor(Math.log10(top / PRICE_STEPS_PER_TOP_PRICE));
        int finest = exponent - 3;
        while (exponent > finest && !suitsEveryRange(decimal(1, exponent), ranges)) {
            exponent--;
        }
        return decimal(1, exponent);
    }

    private static boolean suitsEveryRange(double step, Collection<PriceRange> ranges) {
        return ranges.stream()
                .allMatch(
                        range -> isMultiple(range.max(), step) || Math.floor(range.max() / step) * step >= range.min());
    }

    /** The largest round step up to the wanted one that suits, or if none near it does, the largest. */
    private static double choose(double wanted, double[] customary, DoublePredicate suits) {
        int exponent = (int) Math.floor(Math.log10(Math.max(wanted, Double.MIN_NORMAL)));
        double[] round = IntStream.of(exponent, exponent - 1)
                .boxed()
                .flatMapToDouble(power -> DoubleStream.of(ROUND).map(digits -> decimal(digits, power)))
                .filter(step -> step <= wanted)
                .toArray();
        return DoubleStream.concat(DoubleStream.of(round), DoubleStream.of(customary))
                .filter(step -> step <= wanted && step >= wanted / FINEST && suits.test(step))
                .findFirst()
                .orElse(round.length > 0 ? round[0] : Double.MIN_NORMAL);
    }

    private static double decimal(double digits, int exponent) {
        return BigDecimal.valueOf(digits).scaleByPowerOfTen(exponent).doubleValue();
    }

    private static boolean isMultiple(double value, double step) {
        return Math.abs(value / step - Math.rint(value / step)) < 1e-9;
    }
}
