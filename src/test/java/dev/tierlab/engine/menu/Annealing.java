package dev.tierlab.engine.menu;

import dev.tierlab.engine.replay.Link;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** Simulated annealing over menus. It judges every menu by every subscriber, and shares only that with the search. */
public final class Annealing {
    private final MenuMarket market;
    private final MenuAdvisor advisor;
    private final Encoding encoding;
    private final double leastRevenue;
    private final int longestJump;
    private final Map<Menu, MenuEffect> tried = new HashMap<>();

    /** Menus as rows of whole numbers, with the same count of them for each tier. */
    public interface Encoding {
        int valuesPerTier();

        /** Null if these values make no menu that keeps the rules. */
        Menu allowedMenu(int[] steps);

        /** Where many rows make one menu, the one to walk on from. */
        default int[] steps(Menu menu, int[] made) {
            return made;
        }
    }

    /** Most moves are of one step, and the rest of up to {@code longestJump}. */
    public Annealing(MenuProblem problem, Encoding encoding, int longestJump) {
        this.market = problem.market();
        this.advisor = MenuAdvisor.of(market);
        this.encoding = encoding;
        this.leastRevenue =
                problem.rules().revenueGoal() * advisor.effect(market.today()).revenue();
        this.longestJump = longestJump;
    }

    public int menusTried() {
        return tried.size();
    }

    /** The least loss of any qualifying menu met on the way. The penalty on a limit adapts, to keep the walk near it. */
    public double leastLoss(int[] start, double temperature, int moves, long seed) {
        Random random = new Random(seed);
        int[] steps = start;
        MenuEffect present = advisor.effect(encoding.allowedMenu(steps));
        double least = violation(present) == 0 ? present.loss() : Double.POSITIVE_INFINITY;
        double penalty = 20 * present.loss();
        for (int move = 0; move < moves; move++) {
            int[] next = moved(steps, random);
            Menu menu = encoding.allowedMenu(next);
            if (menu == null) {
                continue;
            }
            MenuEffect effect = tried.computeIfAbsent(menu, advisor::effect);
            least = violation(effect) == 0 ? Math.min(least, effect.loss()) : least;
            double rise = effect.loss() - present.loss() + penalty * (violation(effect) - violation(present));
            if (rise < -temperature * Math.pow(0.01, (double) move / moves) * Math.log(random.nextDouble())) {
                steps = encoding.steps(menu, next);
                present = effect;
            }
            penalty = Math.min(1e6, Math.max(1, penalty * (violation(present) > 0 ? 1.002 : 0.998)));
        }
        return least;
    }

    private int[] moved(int[] steps, Random random) {
        int[] next = Arrays.copyOf(steps, steps.length);
        for (int change = random.nextInt(3); change >= 0; change--) {
            int value = random.nextInt(next.length);
            int size = (random.nextBoolean() ? 1 : -1) * (random.nextInt(4) == 0 ? 1 + random.nextInt(longestJump) : 1);
            int last = random.nextInt(4) == 0 ? value + random.nextInt(next.length - value) : value;
            for (int each = value; each <= last; each += encoding.valuesPerTier()) {
                next[each] += size;
            }
        }
        return next;
    }

    private double violation(MenuEffect effect) {
        Link link = market.link();
        double overload = (market.fitsVolume(effect.load())
                        ? 0
                        : effect.load() / market.market().capacity() - 1)
                + (market.holdsOnLink(effect.linkLoad()) ? 0 : effect.linkLoad() / link.rate() - 1);
        return overload + (effect.revenue() >= leastRevenue ? 0 : 1 - effect.revenue() / leastRevenue);
    }
}
