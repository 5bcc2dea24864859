package dev.tierlab.engine.equilibria;

import dev.tierlab.engine.market.Assignment;
import dev.tierlab.engine.market.Market;
import dev.tierlab.engine.market.Population;
import dev.tierlab.engine.market.Split;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Assignments from which to look for better ones. Each loads the tiers about in proportion to their shares. */
final class Starts {
    private Starts() {}

    /** Fills the tiers from the cheapest up, with the lightest subscribers first or the heaviest. */
    static Assignment sorted(Market market, Split split, boolean lightestFirst) {
        Population population = market.population();
        int[] byPrice = IntStream.range(0, market.tierCount())
                .boxed()
                .sorted(Comparator.comparingDouble(market::priceRegret))
                .mapToInt(Integer::intValue)
                .toArray();
        byte[] tiers = new byte[market.size()];
        int filling = 0;
        double room = split.share(byPrice[0]) * population.totalDemand();
        for (int rank = 0; rank < tiers.length; rank++) {
            int subscriber = population.byDemand(lightestFirst ? rank : tiers.length - 1 - rank);
            while (room < population.demand(subscriber) / 2 && filling < byPrice.length - 1) {
                room += split.share(byPrice[++filling]) * population.totalDemand();
            }
            tiers[subscriber] = (byte) byPrice[filling];
            room -= population.demand(subscriber);
        }
        return Assignment.of(tiers);
    }

    /** The split with each share changed by up to about a fifth. */
    static Split near(Split split, SplittableRandom random) {
        double[] weights = split.shares().stream()
                .mapToDouble(share -> share * (0.8 + 0.4 * random.nextDouble()))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Split.of(Arrays.stream(weights).map(weight -> weight / sum).toArray());
    }

    static Assignment random(Market market, Split split, SplittableRandom random) {
        byte[] tiers = new byte[market.size()];
        for (int subscriber = 0; subscriber < tiers.length; subscriber++) {
            double draw = random.nextDouble() - split.share(0);
            while (draw >= 0 && tiers[subscriber] < market.tierCount() - 1) {
                draw -= split.share(++tiers[subscriber]);
            }
        }
        return Assignment.of(tiers);
    }
}
