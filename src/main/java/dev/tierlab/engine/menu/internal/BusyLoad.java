package dev.tierlab.engine.menu.internal;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.menu.Menu;
import dev.tierlab.engine.replay.Link;
import dev.tierlab.engine.replay.Policy;
import dev.tierlab.engine.replay.Replay;
import dev.tierlab.engine.replay.Traffic;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The mean load of many rows in some fixed busy hours. Unlike a percentile it is a sum over rows, so it costs no replay
 * for policies already seen. Safe for many threads.
 */
final class BusyLoad {
    /** At 8 bytes each. */
    private static final int KEPT_ROWS = 2_000_000;

    /** Enough to take in most days of the month, and few enough to stay near the percentile. */
    private static final int FEWEST_HOURS = 30;

    private static final int MOST_HOURS = 60;

    private final Replay rows;
    private final double[] weights;
    private final int[] hours;
    private final double[] unthrottled;

    /** Each row's mean rate under a policy, times its weight. */
    private final TierCache<double[]> rates;

    /** The load before the moves, and after them. */
    record Rates(double before, double after) {}

    /** A row of no weight is left out. */
    BusyLoad(Replay rows, double[] weights, int[] hours) {
        this.rows = rows;
        this.weights = weights;
        this.hours = hours;
        this.unthrottled = played(Policy.UNLIMITED, IntStream.range(0, weights.length), new double[weights.length]);
        this.rates =
                new TierCache<>(Math.max(Market.MAX_TIERS, KEPT_ROWS / weights.length), tier -> under(tier.policy()));
    }

    /** The hours that decide whether the link holds under a load, and under those that are like it. */
    static int[] busyHours(Traffic load, Link link) {
        int[] busiest = load.busiestHours(Math.min(link.percentile(), 100 - 100.0 * (FEWEST_HOURS - 1) / load.hours()));
        return Arrays.copyOfRange(busiest, Math.max(0, busiest.length - MOST_HOURS), busiest.length);
    }

    Rates under(Menu menu, Moves moves) {
        double[][] byTier = new double[menu.size()][];
        Arrays.setAll(byTier, tier -> rates.get(menu.tier(tier)));
        double before = 0;
        double shift = 0;
        for (int row = 0; row < weights.length; row++) {
            double atHome = byTier[moves.homes[row]][row];
            before += atHome;
            shift += moves.chances[row] * (byTier[moves.destinations[row]][row] - atHome);
        }
        return new Rates(before, before + shift);
    }

    private double[] under(Policy policy) {
        Population population = rows.wants().population();
        return played(
                policy,
                IntStream.range(0, weights.length).filter(row -> policy.maySlow(population.demand(row))),
                unthrottled.clone());
    }

    private double[] played(Policy policy, IntStream candidates, double[] byRow) {
        int[] played = candidates.filter(row -> weights[row] > 0).toArray();
        double[] means = rows.meanRates(policy, played, hours);
        for (int i = 0; i < played.length; i++) {
            byRow[played[i]] = weights[played[i]] * means[i];
        }
        return byRow;
    }
}
