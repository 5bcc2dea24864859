package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.InvalidInputException;
import dev.tierlab.engine.market.Split;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Splits at a regular step. Shares are whole numbers of ticks, so that they print short and read back the same. */
final class SplitGrid {
    static final int TICKS = 1_000_000_000;
    static final int MAX_POINTS = 20_000;

    private static final int DEFAULT_POINTS = 300;
    private static final int[] ROUND_DIVISIONS = {100, 20, 10, 5, 4, 3};

    private SplitGrid() {}

    static double share(long ticks) {
        return (double) ticks / TICKS;
    }

    static int ticks(double share) {
        return (int) Math.round(share * TICKS);
    }

    static Split twoTiers(int ticks) {
        return Split.of(share(ticks), share(TICKS - ticks));
    }

    /** The grid for a step, or for 0 the finest round one of a few hundred points. It always holds the even split. */
    static List<Split> of(int tiers, double step) {
        double divisions = step > 0
                ? Math.rint(1 / step)
                : Arrays.stream(ROUND_DIVISIONS)
                        .filter(each -> points(tiers, each) <= DEFAULT_POINTS)
                        .findFirst()
                        .orElseThrow();
        if (points(tiers, divisions) > MAX_POINTS + 1) {
            throw new InvalidInputException(
                    "step",
                    String.format(
                            Locale.ROOT,
                            "%s gives %d tiers more than the limit of %,d splits. Use a larger step.",
                            InvalidInputException.show(step),
                            tiers,
                            MAX_POINTS));
        }
        List<Split> grid = new ArrayList<>();
        deal(new double[tiers], 0, (int) divisions, (int) divisions, grid);
        if ((int) divisions % tiers != 0) {
            grid.add(Split.even(tiers));
            grid.sort(Comparator.comparing(split -> split.shares().toArray(Double[]::new), Arrays::compare));
        }
        return grid;
    }

    private static double points(int tiers, double divisions) {
        double points = 1;
        for (int bar = 1; bar < tiers; bar++) {
            points = points * (divisions + bar) / bar;
        }
        return points;
    }

    private static void deal(double[] shares, int tier, int left, int divisions, List<Split> grid) {
        if (tier == shares.length - 1) {
            shares[tier] = (double) left / divisions;
            grid.add(Split.of(shares));
            return;
        }
        for (int taken = 0; taken <= left; taken++) {
            shares[tier] = (double) taken / divisions;
            deal(shares, tier + 1, left - taken, divisions, grid);
        }
    }
}
