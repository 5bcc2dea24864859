package dev.tierlab.engine.plan;

import dev.tierlab.engine.market.Exponents;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.internal.PlanRange;
import dev.tierlab.engine.plan.internal.QuickLayout;
import dev.tierlab.engine.plan.internal.QuickPlanner;
import dev.tierlab.engine.plan.internal.Roster;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Holds the quick planner's ranges against plans solved afresh, in seeded groups whose members come and go. Its bound on
 * curvature is a numerical test, so this program can try far more groups than {@link QuickPlannerTest} has time for.
 */
final class QuickPlannerTrial {
    private static final int[] SIZES = {4, 10, 40, 40, 300, 300, 3000};
    private static final int[] POWERS = {2, 2, 2, 3, 3, 4, 5};
    private static final double[] OTHER_POWERS = {1, 1.1, 1.5, 1.9, 2, 2.01, 2.3, 2.5, 3, 3.7, 4.9};
    private static final int MOVES = 25;

    final List<String> misses = new ArrayList<>();
    int estimated;
    int declined;

    /** Takes the number of groups. */
    public static void main(String[] args) {
        QuickPlannerTrial trial = run(Integer.parseInt(args[0]));
        trial.misses.stream().limit(20).forEach(System.out::println);
        System.out.printf(
                "%d ranges, of which %d missed the plan; %d more left to the full search%n",
                trial.estimated, trial.misses.size(), trial.declined);
    }

    static QuickPlannerTrial run(int groups) {
        QuickPlannerTrial trial = new QuickPlannerTrial();
        for (int seed = 0; seed < groups; seed++) {
            trial.follow(seed);
        }
        return trial;
    }

    private void follow(int seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        RandomGroup drawn = RandomGroup.draw(seed, SIZES[seed % SIZES.length]);
        Population population = drawn.population();
        Exponents exponents;
        QuickLayout layout;
        do {
            exponents = new Exponents(power(seed, random), power(seed, random));
            layout = QuickLayout.of(new Roster(population), exponents, 1);
        } while (layout == null);
        BitSet members = new BitSet();
        random.ints(population.size(), 0, population.size()).forEach(members::set);
        double capacity = drawn.capacity()
                / population.totalDemand()
                * Group.of(population, members::get).totalDemand();
        QuickPlanner quick = new QuickPlanner(layout, members::get);
        quick.reset(capacity);
        for (int move = 0; move < MOVES; move++) {
            int mover = random.nextInt(population.size());
            members.flip(mover);
            PlanRange range;
            if (members.get(mover)) {
                range = quick.planWith(mover);
                quick.add(mover);
            } else {
                quick.remove(mover);
                range = quick.plan();
            }
            if (range == null) {
                declined++;
            } else {
                estimated++;
                check(range, Group.of(population, members::get), capacity, exponents, seed);
            }
        }
    }

    private static double power(int seed, SplittableRandom random) {
        return seed % 2 == 0
                ? POWERS[random.nextInt(POWERS.length)]
                : OTHER_POWERS[random.nextInt(OTHER_POWERS.length)];
    }

    private void check(PlanRange range, Group group, double capacity, Exponents exponents, int seed) {
        Population population = group.population();
        Plan full = Planner.optimal(group, capacity, exponents);
        for (int rank = 0; rank < group.size(); rank++) {
            int member = group.member(rank);
            double error =
                    full.regret(population, member, exponents) - range.best().regret(population, member, exponents);
            double doubt = range.doubt(population, member, exponents);
            // A tenth of the least gain that counts.
            if (Math.abs(error) > doubt + 1e-13) {
                misses.add("seed %d, %d members, %s: %s against %s, off by %g with a doubt of %g"
                        .formatted(seed, group.size(), exponents, range.best(), full, error, doubt));
                return;
            }
        }
    }
}
