package dev.tierlab.analysis.market;

import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.plan.Group;
import dev.tierlab.scenario.model.Units;
import dev.tierlab.scenario.text.Formats;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A first look at a market, small enough to keep on a page.
 *
 * @param counts subscribers in equal steps of the scale; on a log scale, the idle are left out
 * @param heaviestTenthShare the share of all demand that the heaviest tenth of subscribers make
 */
public record MarketProfile(
        int subscribers,
        int idle,
        int streamers,
        double demand,
        double capacity,
        double median,
        double heaviest,
        double heaviestTenthShare,
        DemandScale scale,
        List<Integer> counts) {
    private static final int MOST_BINS = 40;

    public static MarketProfile of(Market market) {
        Population population = market.population();
        int size = population.size();
        IntToDoubleFunction ranked = rank -> population.demand(population.byDemand(rank));
        DemandScale scale = DemandScale.of(population);
        int[] counts = new int[Math.min(MOST_BINS, 12 + (int) Math.sqrt(size))];
        int idle = 0;
        int streamers = 0;
        for (int i = 0; i < size; i++) {
            double demand = population.demand(i);
            idle += demand == 0 ? 1 : 0;
            streamers += population.codecs(i) == null ? 0 : 1;
            if (demand > 0 || !scale.logarithmic()) {
                counts[Math.min(counts.length - 1, (int) (scale.position(demand) * counts.length))]++;
            }
        }
        double total = population.totalDemand();
        double heaviestTenth = IntStream.range(size - Math.max(1, size / 10), size)
                .mapToDouble(ranked)
                .sum();
        return new MarketProfile(
                size,
                idle,
                streamers,
                total,
                market.capacity(),
                median(population),
                ranked.applyAsDouble(size - 1),
                total == 0 ? 0 : heaviestTenth / total,
                scale,
                Arrays.stream(counts).boxed().toList());
    }

    /** Of an even number of demands, the mean of the middle two. */
    public static double median(Population population) {
        int size = population.size();
        return (population.demand(population.byDemand((size - 1) / 2))
                        + population.demand(population.byDemand(size / 2)))
                / 2;
    }

    public double mean() {
        return demand / subscribers;
    }

    public String sentence(Units units) {
        String wants = Formats.count(subscribers, "subscriber") + (subscribers == 1 ? " wants " : " want ")
                + units.data(demand) + " a cycle. ";
        return wants
                + (Group.fits(demand, capacity)
                        ? "Capacity covers it all, so one unlimited plan would do."
                        : "Capacity covers " + Formats.percent(capacity / demand) + " of it, and is "
                                + units.data(demand - capacity) + " short.");
    }
}
