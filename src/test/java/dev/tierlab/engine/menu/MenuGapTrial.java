package dev.tierlab.engine.menu;

import dev.tierlab.engine.Progress;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Measures how far the recommended menu is from the best that simulated annealing finds, on twenty markets of 5,000
 * subscribers. Two of its
 * runs start from nothing, and a third from the recommended menu. The argument is the number of moves in a run.
 */
public final class MenuGapTrial {
    private static final int[] TIERS = {3, 2, 3, 4, 1, 3, 5, 2, 3, 4, 6, 3, 2, 8, 3, 4, 5, 3, 7, 10};

    private final MenuProblem problem;
    private final MenuAdvisor advisor;
    private final PlainMenus plain;
    private final Annealing annealing;

    private MenuGapTrial(MenuProblem problem) {
        this.problem = problem;
        this.advisor = MenuAdvisor.of(problem.market());
        this.plain = new PlainMenus(problem);
        this.annealing = new Annealing(problem, plain, 12);
    }

    public static void main(String[] args) {
        int moves = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
        List<String> lines = IntStream.range(0, TIERS.length)
                .parallel()
                .mapToObj(seed -> new MenuGapTrial(MenuProblem.large(seed, 5000, TIERS[seed])).compare(moves))
                .toList();
        lines.forEach(System.out::println);
    }

    private String compare(int moves) {
        MenuEffect ours =
                advisor.recommendMenuOnly(problem.rules(), Progress.NONE).recommended();
        int[] lowest = new int[3 * problem.market().market().tierCount()];
        for (int tier = 0; tier < lowest.length / 3; tier++) {
            lowest[3 * tier] = plain.prices(tier).size() / 2;
            lowest[3 * tier + 1] = 16 + tier;
            lowest[3 * tier + 2] = 4;
        }
        double scale = advisor.effect(plain.allowedMenu(lowest)).loss();
        double fresh = Math.min(
                annealing.leastLoss(lowest, 0.1 * scale, moves, 1),
                annealing.leastLoss(lowest, 0.03 * scale, moves, 2));
        if (ours == null) {
            return problem + ": none qualifies; annealing found " + fresh;
        }
        double onward = annealing.leastLoss(plain.steps(ours.menu()), 0.003 * ours.loss(), moves, 3);
        return String.format(
                Locale.ROOT,
                "%-20s loss %9.4f   gap to fresh runs %+.4f%%   to a run from it %+.4f%%   %,d menus tried",
                problem,
                ours.loss(),
                100 * (ours.loss() / fresh - 1),
                100 * (ours.loss() / onward - 1),
                annealing.menusTried());
    }
}
