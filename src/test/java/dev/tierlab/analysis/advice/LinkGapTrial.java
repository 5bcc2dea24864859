package dev.tierlab.analysis.advice;

import dev.tierlab.engine.Progress;
import dev.tierlab.engine.menu.Annealing;
import dev.tierlab.engine.menu.EveryMenuOnLink;
import dev.tierlab.engine.menu.HourlyProblems;
import dev.tierlab.engine.menu.MenuAdvice;
import dev.tierlab.engine.menu.MenuAdvisor;
import dev.tierlab.engine.menu.MenuEffect;
import dev.tierlab.engine.menu.MenuMarket;
import dev.tierlab.engine.menu.MenuProblem;
import dev.tierlab.engine.menu.PlainMenus;
import dev.tierlab.engine.plan.SellingRules;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.scenario.model.Units;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Measures how far the advice on a link is from what an independent search finds, where a few subscribers make most of
 * the traffic. It also replays each answer subscriber by subscriber, and tries every change of one step.
 *
 * <ul>
 *   <li>{@code FILE}: the hours of a usage file, in bytes, on several links. Every menu in the default steps is tried.
 *       The advice in steps of 1 GB and 0.01 Mbit/s must do as well, since it has those menus among its own.
 *   <li>{@code seeded MARKETS MOVES}: made-up markets, against simulated annealing.
 * </ul>
 */
public final class LinkGapTrial {
    private static final List<Link> LINKS = List.of(
            link(20, 95),
            link(30, 95),
            link(40, 95),
            link(50, 95),
            link(58, 95),
            link(50, 100),
            link(65, 100),
            link(80, 100),
            link(100, 100));
    private static final SellingRules FINE_STEPS =
            new SellingRules(Units.REAL.toEngineRate(0.01), 1, Units.REAL.toEngineRate(0.01));

    private LinkGapTrial() {}

    public static void main(String[] args) {
        if (args[0].equals("seeded")) {
            for (int seed = 0; seed < Integer.parseInt(args[1]); seed++) {
                MenuProblem problem = HourlyProblems.heavyTailed(seed, seed % 2 == 0 ? 200 : 600, 1 + seed % 4, 14);
                report(problem, ours -> annealed(problem, ours, Integer.parseInt(args[2])));
            }
        } else {
            compareOnFile(Path.of(args[0]));
        }
    }

    private static void compareOnFile(Path usage) {
        MenuStudy study = MenuStudy.of(AdviceScenarios.ofHosts(usage, 50));
        EveryMenuOnLink every = new EveryMenuOnLink(new MenuProblem("", study.market(), study.rules()));
        System.out.printf(Locale.ROOT, "%s: %,d menus%n", study.steps(), every.size());
        for (Link link : LINKS) {
            double least = every.best(link).map(MenuEffect::loss).orElse(Double.POSITIVE_INFINITY);
            MenuMarket market = study.market().withHours(study.hours().withLink(link));
            String name = String.format(
                    Locale.ROOT, "%.0f Mbit/s at %.0f%%", Units.REAL.fromEngineRate(link.rate()), link.percentile());
            report(new MenuProblem(name, market, study.rules()), ours -> least);
            System.out.println(
                    "  the whole frontier has " + every.frontier(link).size());
            report(new MenuProblem("  in fine steps", market, study.rules().withSelling(FINE_STEPS)), ours -> least);
        }
    }

    /** Two runs from a plain ladder, and one from the advice. */
    private static double annealed(MenuProblem problem, MenuEffect ours, int moves) {
        PlainMenus plain = new PlainMenus(problem);
        Annealing annealing = new Annealing(problem, plain, 60);
        int[] ladder = new int[3 * problem.market().market().tierCount()];
        for (int tier = 0; tier < ladder.length / 3; tier++) {
            ladder[3 * tier + 1] = 80 + 20 * tier;
            ladder[3 * tier + 2] = 40;
        }
        double scale = ours == null ? 1 : ours.loss();
        double fresh = Math.min(
                annealing.leastLoss(ladder, 0.3 * scale, moves, 1), annealing.leastLoss(ladder, 0.1 * scale, moves, 2));
        System.out.printf(Locale.ROOT, "From a plain ladder, annealing reaches %.4f in%n", fresh);
        return ours == null || !plain.keepsCapRule(ours.menu())
                ? fresh
                : Math.min(fresh, annealing.leastLoss(plain.steps(ours.menu()), 0.02 * scale, moves, 3));
    }

    private static void report(MenuProblem problem, ToDoubleFunction<MenuEffect> rival) {
        long start = System.nanoTime();
        MenuAdvisor advisor = MenuAdvisor.of(problem.market());
        MenuAdvice advice = advisor.recommend(problem.rules(), Progress.NONE);
        double seconds = (System.nanoTime() - start) / 1e9;
        MenuEffect ours = advice.recommended();
        double least = rival.applyAsDouble(ours);
        if (ours == null) {
            System.out.printf(
                    Locale.ROOT, "%-24s %4.1f s  none qualifies; the rival has %.4f%n", problem, seconds, least);
            return;
        }
        double todaysRevenue = advice.today().revenue();
        long betterSteps = new PlainMenus(problem)
                .withinOneStep(ours.menu()).stream()
                        .map(advisor::effect)
                        .filter(near -> near.fits()
                                && problem.rules().meetsGoal(near.revenue(), todaysRevenue)
                                && near.loss() < ours.loss() - 1e-10)
                        .count();
        System.out.printf(
                Locale.ROOT,
                "%-24s %4.1f s  loss %7.4f  gap %8s  link %5.1f%%  better steps %d  frontier %2d  %s%n",
                problem,
                seconds,
                ours.loss(),
                Double.isFinite(least)
                        ? String.format(Locale.ROOT, "%+.2f%%", 100 * (ours.loss() / least - 1))
                        : "no rival",
                100
                        * HourlyProblems.linkLoad(advisor, ours.menu())
                        / problem.market().link().rate(),
                betterSteps,
                advice.frontier().size(),
                ours.menu().tiers().stream()
                        .map(tier -> String.format(
                                Locale.ROOT,
                                "%.0f/%.2f",
                                tier.plan().threshold(),
                                Units.REAL.fromEngineRate(tier.plan().rate())))
                        .collect(Collectors.joining(" ")));
    }

    private static Link link(double megabits, double percentile) {
        return new Link(Units.REAL.toEngineRate(megabits), percentile);
    }
}
