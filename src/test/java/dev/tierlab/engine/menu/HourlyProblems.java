package dev.tierlab.engine.menu;

import dev.tierlab.engine.game.Start;
import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Tier;
import dev.tierlab.engine.plan.Plan;
import dev.tierlab.engine.plan.SellingRules;
import dev.tierlab.engine.replay.CycleStarts;
import dev.tierlab.engine.replay.DailyShape;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Recording;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.replay.Traffic;
import dev.tierlab.engine.replay.Wants;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded markets with a link, and the definitions that their menus are judged by, with no thought for speed. */
public final class HourlyProblems {
    private HourlyProblems() {}

    /** The seed settles recorded or spread hours, the cycles, the percentile, and whether the capacity counts too. */
    public static MenuProblem withLink(MenuProblem problem, long seed, boolean staged) {
        Random random = new Random(seed * 31 + 5);
        MenuMarket market = problem.market();
        Population population = market.market().population();
        Wants wants = seed % 2 == 0
                ? Wants.spread(population, DailyShape.STAND_IN)
                : Wants.recorded(
                        population,
                        Recording.of(Recording.Step.HOUR, 7, population.size(), subscriber -> burstyWeek(random)),
                        DailyShape.STAND_IN);
        Replay replay = Replay.of(
                wants,
                market.market().exponents(),
                seed % 5 == 4 ? CycleStarts.SAME_DAY : CycleStarts.staggered(population));
        double percentile = seed % 3 == 2 ? 100 : 95;
        Link link = new Link(
                (0.7 + 0.3 * random.nextDouble()) * replay.unthrottled().percentileRate(percentile), percentile);
        List<Policy> today = market.todaysPlans().stream()
                .map(plan -> staged && !plan.isUnlimited()
                        ? PolicyForm.freeIn(List.of(2, 3, 4)).policy(plan)
                        : Policy.of(plan))
                .toList();
        return new MenuProblem(
                problem.name(),
                market.withHours(new MenuHours(replay, today, link, seed % 4 != 1, false)),
                problem.rules());
    }

    /**
     * A few subscribers make most of the traffic, in long bursts, and the steps are fine. The seed settles the percentile,
     * the goal, and how much of the load with no caps the link carries.
     */
    public static MenuProblem heavyTailed(long seed, int subscribers, int tiers, int days) {
        Random random = new Random(seed * 7907 + 11);
        double[] demands = new double[subscribers];
        Arrays.setAll(
                demands,
                rank -> 4000 * StrictMath.exp(0.4 * random.nextGaussian()) / StrictMath.pow(Math.max(1, rank), 1.6));
        Population population = Population.ofDemands(demands);
        Replay replay = Replay.of(
                Wants.recorded(
                        population,
                        Recording.of(Recording.Step.HOUR, days, subscribers, subscriber -> longBursts(random, days)),
                        DailyShape.STAND_IN),
                Exponents.SQUARES,
                CycleStarts.staggered(population));
        double percentile = seed % 3 == 2 ? 100 : 95;
        Link link = new Link(
                (0.4 + 0.5 * random.nextDouble()) * replay.unthrottled().percentileRate(percentile), percentile);
        List<Tier> offers = IntStream.range(0, tiers)
                .mapToObj(tier -> new Tier("Tier " + tier, 30 + 20 * tier))
                .toList();
        List<Plan> plans = IntStream.range(0, tiers)
                .mapToObj(tier -> new Plan(500 + 1000 * tier, 400 + 800 * tier))
                .toList();
        Market market = Market.of(population, population.totalDemand(), offers, 0.1);
        MenuHours hours = new MenuHours(replay, plans.stream().map(Policy::of).toList(), link, true, false);
        return new MenuProblem(
                "heavy-tailed " + seed + ", " + tiers + " tiers",
                new MenuMarket(market, Start.drawn(market, seed), plans, ChoiceModel.DEFAULT, hours),
                MenuRules.of(new SellingRules(10, 10, 10)).withRevenueGoal(seed % 4 == 3 ? 0.9 : 0));
    }

    private static float[] longBursts(Random random, int days) {
        float[] amounts = new float[days * 24];
        double level = 1;
        for (int hour = 0; hour < amounts.length; hour++) {
            level = random.nextInt(6) == 0 ? StrictMath.exp(1.3 * random.nextGaussian()) : level;
            amounts[hour] = (float) (level * DailyShape.STAND_IN.share(hour % 24) * (0.5 + random.nextDouble()));
        }
        return amounts;
    }

    private static float[] burstyWeek(Random random) {
        float[] amounts = new float[7 * 24];
        for (int hour = 0; hour < amounts.length; hour++) {
            amounts[hour] = (float) (DailyShape.STAND_IN.share(hour % 24) * StrictMath.exp(random.nextGaussian()));
        }
        return amounts;
    }

    /** Plays each subscriber's month at home and where it may move, and adds up the hours. */
    public static double linkLoad(MenuAdvisor advisor, Menu menu) {
        Replay replay = advisor.market().hours().replay();
        double[] before = new double[replay.wants().hours()];
        double[] after = new double[before.length];
        advisor.forEachOutcome(menu, outcome -> {
            Traffic home = replay.month(
                            outcome.subscriber(), menu.tier(outcome.home()).policy())
                    .received();
            Traffic moved = outcome.moveChance() == 0
                    ? home
                    : replay.month(
                                    outcome.subscriber(),
                                    menu.tier(outcome.best()).policy())
                            .received();
            for (int hour = 0; hour < before.length; hour++) {
                before[hour] += home.data(hour);
                after[hour] += (1 - outcome.moveChance()) * home.data(hour) + outcome.moveChance() * moved.data(hour);
            }
        });
        Link link = advisor.market().link();
        return Math.max(link.neededRate(Traffic.of(before)), link.neededRate(Traffic.of(after)));
    }
}
